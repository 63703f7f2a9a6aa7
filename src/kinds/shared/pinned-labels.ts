import type { Editor } from '../../editor/editor-api.js'
import { boundsOfCorners, type Bounds } from '../../geometry/bounds.js'

export interface Label {
  /** The item that it rides on. */
  readonly id: string
  readonly text: string
  /** CSS that places it in the item's box, which is scaled with the board. */
  readonly style: string
}

/** About as many as fit on a screen. */
const MOST_LABELS = 200

/** Keeps an element pinned for each label that `labelsIn` gives for the view. Returns the function that stops it. */
export function pinLabels(
  editor: Editor<string>,
  part: string,
  labelsIn: (view: Bounds, zoom: number) => Label[],
): () => void {
  const { board, renderer } = editor
  const pinned = new Map<string, { element: HTMLElement; unpin: () => void }>()

  function show(): void {
    const { camera, viewport } = renderer
    const view = boundsOfCorners(camera, renderer.toBoard({ x: viewport.width, y: viewport.height }))
    const labels = labelsIn(view, camera.zoom).slice(0, MOST_LABELS)
    const wanted = new Set(labels.map(({ id }) => id))
    for (const [id, { unpin }] of pinned) if (!wanted.has(id) && pinned.delete(id)) unpin()
    for (const { id, text, style } of labels) {
      if (!pinned.has(id)) {
        const element = renderer.canvas.ownerDocument.createElement('div')
        Object.assign(element, { dir: 'auto', ariaHidden: 'true' })
        element.dataset.inkfoldPart = part
        pinned.set(id, { element, unpin: editor.pin(id, element) })
      }
      const { element } = pinned.get(id)!
      if (element.textContent !== text) element.textContent = text
      element.style.cssText = `position:absolute;box-sizing:border-box;pointer-events:none;${style}`
    }
  }

  const stops = [renderer.subscribe('camera', show), board.subscribe(show)]
  show()
  return () => stops.forEach((stop) => stop())
}
