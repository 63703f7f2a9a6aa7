// Each scenes/NAME.json is drawn and compared with scenes/NAME.png. INKFOLD_UPDATE=1 writes the pictures instead.

import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import pixelmatch from 'pixelmatch'
import { PNG } from 'pngjs'
import { beforeAll, expect, test } from 'vitest'
import { hasPinnedChromium } from '../support/chromium.ts'
import { check } from '../support/figures.ts'
import { engine } from '../support/page.ts'
import { useStage } from './use-stage.ts'

const FOLDER = fileURLToPath(new URL('scenes/', import.meta.url))

/** On pixelmatch's scale of colour difference. A missing shadow is well above it. */
const THRESHOLD = 0.02
/** The share of pixels that may differ, for rounding that varies between processors. */
const ALLOWED = 0.0005

const isPinned = hasPinnedChromium && engine === 'chromium'
const inPage = useStage()

beforeAll(() => inPage(() => declareScriptFonts()))

async function draw({ camera, items, scriptFonts, ...options }) {
  const stage = stageOf({
    width: 320,
    height: 240,
    ...options,
    ...(scriptFonts && { fontFamily: SCRIPT_FONT_FAMILY }),
  })
  stage.show(items, camera)
  return toDataUrl(await stage.picture())
}

const names = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.json') ? [file.slice(0, -5)] : []))

test.for(names)('%s', async (name, { skip }) => {
  const path = (ending) => `${FOLDER}${name}.${ending}`
  const scene = JSON.parse(readFileSync(path('json'), 'utf8'))
  skip(!isPinned && scene.items.some((item) => item.text), 'Each system draws letters in its own way.')
  for (const ending of ['actual.png', 'diff.png']) rmSync(path(ending), { force: true })

  const actual = PNG.sync.read(Buffer.from((await inPage(draw, scene)).split(',')[1], 'base64'))
  if (process.env.INKFOLD_UPDATE) return writeFileSync(path('png'), PNG.sync.write(actual))

  const { width, height } = actual
  const expected = existsSync(path('png')) ? PNG.sync.read(readFileSync(path('png'))) : undefined
  const isComparable = expected?.width === width && expected.height === height
  const diff = new PNG({ width, height })
  const options = { threshold: THRESHOLD, includeAA: isPinned }
  const differing = isComparable
    ? pixelmatch(actual.data, expected.data, diff.data, width, height, options)
    : Infinity
  const share = differing / (width * height)
  if (share > ALLOWED) {
    writeFileSync(path('actual.png'), PNG.sync.write(actual))
    if (isComparable) writeFileSync(path('diff.png'), PNG.sync.write(diff))
  }
  expect(isComparable, `${name}.png is missing or of another size. INKFOLD_UPDATE=1 writes it.`).toBe(true)
  check(`${name}: share of pixels that differ from ${name}.png`, share, ALLOWED)
})
