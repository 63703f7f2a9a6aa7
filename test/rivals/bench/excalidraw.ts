// Excalidraw as a subject of the benchmark. It has no notes, so each is its cheapest likeness: a rectangle with a
// solid fill, no outline and no roughness, and its words bound to it.
import { convertToExcalidrawElements, Excalidraw, restoreElements } from '@excalidraw/excalidraw'
import '@excalidraw/excalidraw/index.css'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'

/** Excalidraw draws a stroke this many times its `strokeWidth`. */
const INK_WIDTH = 4.25

let api
const appStateOf = ({ x, y, zoom }) => ({ scrollX: -x, scrollY: -y, zoom: { value: zoom } })

const fromNote = ({ x, y, rotation, color, text }) => ({
  ...{ type: 'rectangle', x, y, width: 200, height: 200, angle: (rotation + 2 * Math.PI) % (2 * Math.PI) },
  ...{ backgroundColor: color, fillStyle: 'solid', strokeColor: 'transparent', roughness: 0 },
  label: { text, fontSize: 20, strokeColor: '#1e1e1e' },
})

function fromStroke({ points, size, color }) {
  const [[x, y]] = points
  const span = (axis) => Math.max(...points.map((at) => at[axis])) - Math.min(...points.map((at) => at[axis]))
  return {
    ...{ type: 'freedraw', id: crypto.randomUUID(), x, y, width: span(0), height: span(1) },
    ...{ strokeColor: color, strokeWidth: size / INK_WIDTH, roughness: 0, simulatePressure: false },
    points: points.map((at) => [at[0] - x, at[1] - y]),
    pressures: points.map((at) => at[2]),
  }
}

window.subject = {
  convert(heaps) {
    const elements = heaps.flatMap(({ notes, strokes }) => [
      // Converted one at a time, the words come right after their rectangle.
      ...notes.flatMap((note) => convertToExcalidrawElements([fromNote(note)])),
      ...strokes.map(fromStroke),
    ])
    // With every field and a valid order, as in a file, so that opening has nothing to mend.
    return restoreElements(
      elements.map((element) => ({ ...element, index: null })),
      null,
    )
  },
  async open(container, elements, camera) {
    api = await new Promise((excalidrawAPI) => {
      const initialData = { elements, appState: appStateOf(camera) }
      createRoot(container).render(
        createElement(Excalidraw, { initialData, excalidrawAPI, handleKeyboardGlobally: true }),
      )
    })
    while (api.getSceneElements().length === 0 || api.getAppState().isLoading)
      await new Promise(requestAnimationFrame)
  },
  settled: () => document.fonts.ready,
  camera() {
    const { scrollX, scrollY, zoom } = api.getAppState()
    return { x: -scrollX, y: -scrollY, zoom: zoom.value }
  },
  setCamera: (camera) => api.updateScene({ appState: appStateOf(camera) }),
  deselect: () => api.updateScene({ appState: { selectedElementIds: {} } }),
  places: () =>
    api.getSceneElements().flatMap(({ type, x, y, width }) => (type === 'text' ? [] : { x, y, width })),
}
