import type { Editor } from '../../editor/editor-api.js'
import { boundsOfCorners, intersects } from '../../geometry/bounds.js'
import { boundsOfBox } from '../../geometry/box.js'
import { isFrame, type Frame } from './fields.js'

// In CSS pixels.
const SMALLEST_READABLE = 10
/** A narrower frame has no room for a word. */
const NARROWEST = 32
/** About as many as fit on a screen. */
const MOST_TITLES = 200

const STYLE =
  'position:absolute;left:0;bottom:100%;transform-origin:0 100%;box-sizing:border-box;padding:1px 5px;border-radius:4px;' +
  'font:600 12px/1.4 system-ui,sans-serif;color:#fff;background:#4a4f59;white-space:nowrap;overflow:hidden;' +
  'text-overflow:ellipsis;pointer-events:none'

/** Where a frame's title is drawn too small to read, lays a label of a fixed size over it. */
export function showFarTitles(editor: Editor<string>): () => void {
  const { board, renderer } = editor
  const frames = new Map(
    board
      .items()
      .filter(isFrame)
      .map((frame) => [frame.id, frame]),
  )
  const labels = new Map<string, { element: HTMLElement; unpin: () => void }>()

  function show(): void {
    const { zoom } = renderer.camera
    const view = boundsOfCorners(
      renderer.camera,
      renderer.toBoard({ x: renderer.viewport.width, y: renderer.viewport.height }),
    )
    const needsLabel = (frame: Frame): boolean =>
      frame.text !== '' &&
      frame.fontSize * zoom < SMALLEST_READABLE &&
      frame.width * zoom >= NARROWEST &&
      intersects(view, boundsOfBox(frame))
    const wanted = new Set([...frames.values()].filter(needsLabel).slice(0, MOST_TITLES))
    for (const [id, { unpin }] of labels) if (!wanted.has(frames.get(id)!) && labels.delete(id)) unpin()
    for (const { id, text, width } of wanted) {
      if (!labels.has(id)) {
        const element = renderer.canvas.ownerDocument.createElement('div')
        element.style.cssText = STYLE
        Object.assign(element, { dir: 'auto', ariaHidden: 'true' })
        element.dataset.inkfoldPart = 'frame-title'
        labels.set(id, { element, unpin: editor.pin(id, element) })
      }
      const { element } = labels.get(id)!
      element.textContent = text
      // A pin is scaled with the board.
      Object.assign(element.style, { transform: `scale(${1 / zoom})`, maxWidth: `${width * zoom}px` })
    }
  }

  const stops = [
    renderer.subscribe('camera', show),
    board.subscribe(({ added, updated, removed }) => {
      const gone = [...removed, ...updated.map(({ before }) => before)].filter(isFrame)
      const come = [...added, ...updated.map(({ after }) => after)].filter(isFrame)
      for (const { id } of gone) frames.delete(id)
      for (const frame of come) frames.set(frame.id, frame)
      if (gone.length + come.length > 0) show()
    }),
  ]
  show()
  return () => stops.forEach((stop) => stop())
}
