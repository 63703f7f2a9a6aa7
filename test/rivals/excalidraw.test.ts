// What `toExcalidraw` writes, in the real Excalidraw.
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { readBoard, toExcalidraw } from 'inkfold/files'
import { allKinds } from 'inkfold/kinds'
import { beforeAll, expect, test } from 'vitest'
import { corpusFiles } from '../support/corpus.ts'
import { useBrowser } from '../support/page.ts'
import { boardOfAllKinds } from '../unit/writers/board-of-all-kinds.ts'

const PROGRAM = `
  import { Excalidraw, loadFromBlob } from '@excalidraw/excalidraw'
  import '@excalidraw/excalidraw/index.css'
  import { createElement } from 'react'
  import { createRoot } from 'react-dom/client'
  window.load = (file) => loadFromBlob(new Blob([file]), null, null)
  window.mount = (initialData) => new Promise((excalidrawAPI) => {
    const container = document.body.appendChild(document.createElement('div'))
    container.style = 'position: fixed; inset: 0'
    createRoot(container).render(createElement(Excalidraw, { initialData, excalidrawAPI, handleKeyboardGlobally: true }))
  })`

const { open } = useBrowser()
let page

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    ...{ bundle: true, write: false, outdir: 'unused', conditions: ['production'] },
    external: ['@excalidraw/mermaid-to-excalidraw', '*.woff2'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  })
  page = await open()
  // Excalidraw falls back on a public server for its fonts.
  await page.setRequestInterception(true)
  page.on('request', (request) => (/^https:/.test(request.url()) ? request.abort() : request.continue()))
  await page.evaluate(
    () => (window.EXCALIDRAW_ASSET_PATH = '/test/rivals/node_modules/@excalidraw/excalidraw/dist/prod/'),
  )
  await page.addStyleTag({ content: outputFiles[1].text })
  await page.addScriptTag({ content: outputFiles[0].text })
})

/** What ties the elements of a file together. Excalidraw mends or drops a tie that it finds wrong. */
const tiesOf = ({ elements, files }) =>
  elements.map((element) => ({
    ...{ id: element.id, type: element.type, isDeleted: element.isDeleted, text: element.originalText },
    ends: [element.startBinding?.elementId, element.endBinding?.elementId],
    bound: (element.boundElements ?? []).map(({ id }) => id),
    ...{ containerId: element.containerId, frameId: element.frameId, groupIds: element.groupIds },
    picture: files[element.fileId]?.dataURL,
  }))

const boards = [
  { name: 'a board of all kinds', open: boardOfAllKinds },
  ...[...corpusFiles('diagrams'), ...corpusFiles('boards')].map(({ name, bytes }) => ({
    name,
    open: async () => (await readBoard(bytes, { name, kinds: allKinds })).board,
  })),
]

test.each(boards)('$name loads whole, with its arrows attached', async ({ open }) => {
  const file = toExcalidraw(await open())
  const loaded = await page.evaluate(
    (file) => load(file).then(({ elements, files }) => JSON.stringify({ elements, files })),
    file,
  )
  const byId = (a, b) => (a.id < b.id ? -1 : 1)
  expect(tiesOf(JSON.parse(loaded)).sort(byId)).toEqual(tiesOf(JSON.parse(file)).sort(byId))
})

test('when a shape is moved in Excalidraw, its arrows follow, and their other ends stay', async () => {
  const board = await boardOfAllKinds()
  const file = toExcalidraw(board)
  const { id } = board.items().find(({ text }) => text === 'Ship')
  const tips = () =>
    page.evaluate(() =>
      api
        .getSceneElements()
        .filter(({ type }) => type === 'arrow')
        .map(({ x, y, points }) => [points[0], points.at(-1)].map((point) => [x + point[0], y + point[1]])),
    )
  await page.evaluate(async (file) => (window.api = await mount(await load(file))), file)
  await page.waitForFunction(() => api.getSceneElements().length > 0 && !api.getAppState().isLoading)
  const before = await tips()
  await page.evaluate(
    (id) => api.updateScene({ appState: { selectedElementIds: { [id]: true } } }),
    `body-${id}`,
  )
  await page.waitForFunction((id) => api.getAppState().selectedElementIds[id], {}, `body-${id}`)
  await page.keyboard.down('Shift')
  for (let step = 0; step < 8; step++) await page.keyboard.press('ArrowDown')
  await page.keyboard.up('Shift')
  const after = await tips()
  const moved = after.map((ends, at) =>
    ends.map(([x, y], end) => Math.hypot(x - before[at][end][0], y - before[at][end][1]) > 20),
  )
  // prettier-ignore
  expect(moved).toEqual([[false, false], [false, true], [false, false], [false, false], [true, false]])
})
