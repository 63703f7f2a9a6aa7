/* global document, window, FileReader */
// A user's program, which reaches the shaders, the worker, the font and the lazy chunks through every entry point.
import { Board, createEditor, createRenderer, InkfoldError } from 'inkfold'
import { mountApp } from 'inkfold/app'
import { readBoard, toCsv, toExcalidraw, toJsonCanvas, toPng, toSvg, writeBoard } from 'inkfold/files'
import { getPointsFromSvgPath, getStroke, triangulateStroke } from 'inkfold/freehand'
import { autosave } from 'inkfold/storage'

// The renderer would carry on without its worker, so count what workers send.
let workerMessages = 0
window.Worker = class extends window.Worker {
  constructor(...options) {
    super(...options)
    this.addEventListener('message', () => workerMessages++)
  }
}

function dataUrlOf(blob) {
  const reader = new FileReader()
  reader.readAsDataURL(blob)
  return new Promise((resolve) => (reader.onload = () => resolve(reader.result)))
}

/** With no options, it opens the board that was saved, in the language of the page. */
async function useApp() {
  const container = Object.assign(document.createElement('div'), { lang: 'es' })
  container.style.height = '400px'
  const app = await mountApp(document.body.appendChild(container))
  const pen = app.element.shadowRoot.querySelector('[data-name=pen]')
  const outcome = { items: app.board.size, pen: pen.ariaLabel, height: pen.offsetHeight }
  app.destroy()
  return outcome
}

async function use() {
  const board = new Board()
  const saved = await autosave(board)
  const noteId = board.addNote({ x: 0, y: 0, text: 'Ship it, мир' })
  const points = Array.from({ length: 5000 }, (_, at) => [20 + at / 30, 175 + 8 * Math.sin(at / 150)])
  board.addStroke({ noteId, points, size: 10, color: 'red' })
  await saved.flush()

  const canvas = document.querySelector('canvas')
  const renderer = createRenderer(canvas, board)
  renderer.setCamera({ x: -50, y: -30, zoom: 1 })
  await renderer.settled()
  renderer.render()
  const picture = canvas.toDataURL()
  createEditor(document.body.appendChild(document.createElement('div')), board).destroy()

  const files = {
    inkfold: writeBoard(board),
    csv: toCsv(board),
    canvas: toJsonCanvas(board),
    excalidraw: toExcalidraw(board),
    svg: '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0L90 20" stroke="red"/></svg>',
    inkml: '<ink xmlns="http://www.w3.org/2003/InkML"><trace>0 0, 90 20</trace></ink>',
  }
  const read = {}
  for (const [extension, text] of Object.entries(files)) {
    const { board: copy } = await readBoard(text, { name: `board.${extension}` })
    read[extension] = copy.items().map((item) => item.text ?? item.type)
  }

  return {
    picture,
    app: await useApp(),
    workerMessages,
    read,
    png: await dataUrlOf(await toPng(board)),
    loadedFaces: [...document.fonts].filter(({ status }) => status === 'loaded').length,
    embeddedFaces: (await toSvg(board)).split(';base64,d09GM').length - 1,
    hasTriangles: triangulateStroke(getStroke(getPointsFromSvgPath('M0 0L90 20')[0])).indices.length > 0,
    sharesErrorClass: await readBoard('').catch((error) => error instanceof InkfoldError),
    saved: saved.status,
  }
}

window.outcome = use()
