// The two promises to people who use a release: their programs keep working, and what they stored opens whole.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as vite from 'vite'
import { beforeAll, expect, inject, test } from 'vitest'
import { bundleRelease, extractRelease, RELEASE } from '../support/release.ts'
import { serveFolder } from './bundlers.ts'
import { CHECKOUT, npm, run } from './commands.ts'
import { createProject, linkPackages } from './project.ts'
import { countColors, useVisitor } from './visit.ts'

const visit = useVisitor()
const PAGES = ['index', 'bench', 'playground']
let project, site

beforeAll(async () => {
  project = await createProject(inject('tarball'))
  extractRelease(RELEASE, project, 'demo', 'tsconfig.json')
  linkPackages(project, 'lucide', 'perfect-freehand', 'pixi.js', 'vite')
  site = join(project, 'site')
  const input = PAGES.map((page) => join(project, `demo/${page}.html`))
  await vite.build({
    root: join(project, 'demo'),
    logLevel: 'error',
    build: { outDir: site, minify: false, rolldownOptions: { input } },
  })
  writeFileSync(join(site, 'release.js'), await bundleRelease())
  writeFileSync(join(site, 'blank.html'), '<!doctype html><link rel="icon" href="data:,">')
})

async function open(path) {
  const { url, close } = await serveFolder(site)
  return visit({ url: url + path, close })
}

const itemsOf = (page) => page.evaluate(() => JSON.parse(JSON.stringify(editor.board.items())))

test(`the demo of ${RELEASE} compiles against today's types`, async () => {
  const settings = { extends: './tsconfig.json', compilerOptions: { paths: {} }, include: ['demo'] }
  writeFileSync(join(project, 'installed.json'), JSON.stringify(settings))
  expect(await npm(CHECKOUT, 'exec', '--no', '--', 'tsc', '--project', join(project, 'installed.json'))).toBe(
    '',
  )
})

test("that app opens the release's own database and file whole, and takes a stroke that outlives a reload", async () => {
  const page = await open('blank.html')
  await page.evaluate(`import('./release.js').then((release) => void Object.assign(window, release))`)
  const { items, file } = await page.evaluate(async () => {
    const board = new Board()
    const saved = await autosave(board)
    const noteId = board.addNote({ x: 0, y: 0, text: 'Ship it, мир', foldSide: 'left', align: 'right' })
    const points = Array.from({ length: 40 }, (_, at) => [20 + 4 * at, 150 + 9 * Math.sin(at), at / 40])
    board.addStroke({ noteId, points, size: 9, color: 'red', simulatePressure: false, end: { taper: 20 } })
    board.addStroke({
      points: [
        [260, 40],
        [300, 190],
      ],
      opacity: 0.5,
      easing: 'easeOutSine',
    })
    board.addNote({ x: 220, y: 0, text: 'Label', color: 'transparent', fontSize: 30 })
    await saved.destroy()
    return { items: JSON.parse(JSON.stringify(board.items())), file: writeBoard(board) }
  })
  await page.goto(page.url().replace('blank.html', ''))
  await page.waitForFunction('window.editor')
  expect(await itemsOf(page)).toEqual(items)
  await page.evaluate(() => editor.renderer.settled())
  const { yellow, red } = countColors(await page.screenshot())
  expect(Math.min(yellow / 5000, red / 100)).toBeGreaterThan(1)

  await page.keyboard.press('p')
  await page.mouse.move(200, 200)
  await page.mouse.down()
  await page.mouse.move(400, 260, { steps: 5 })
  await page.mouse.up()
  const drawn = await itemsOf(page)
  expect(drawn).toHaveLength(items.length + 1)
  await page.waitForSelector('.save-status[data-status=saved]')
  await page.reload()
  await page.waitForFunction('window.editor')
  expect(await itemsOf(page)).toEqual(drawn)

  writeFileSync(join(project, 'old.inkfold'), file)
  const program = `import { readFileSync } from 'node:fs'
    import { readBoard } from 'inkfold/files'
    console.log(JSON.stringify((await readBoard(readFileSync('old.inkfold'))).board.items()))`
  const read = await run(project, process.execPath, '--input-type=module', '--eval', program)
  expect(JSON.parse(read)).toEqual(items)
})

test('its playground draws, and its benchmark page runs a case with a right picture', async () => {
  const page = await open('playground.html')
  await expect
    .poll(async () => countColors(await page.screenshot()).black, { timeout: 60_000 })
    .toBeGreaterThan(300)
  await page.goto(page.url().replace('playground', 'bench'))
  const { rows } = await page.evaluate(() => {
    const { CASES, runCase } = window.inkfoldBench
    return runCase(
      CASES.find(({ name }) => name === 'move-note'),
      { quick: true, scale: 0.01 },
    )
  })
  expect(rows.map(({ faults }) => faults)).toEqual([[], []])
})
