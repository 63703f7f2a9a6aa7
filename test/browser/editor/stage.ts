// Runs in the page.
import { Board, createEditor } from '../../../src/index.ts'

export { Board, createEditor }
export { clickOrDrag, defineKind, editorWords, InkfoldError, LIMITS, textTool } from '../../../src/index.ts'

const editors = []

/** Adds an editor in a box of its own. */
export function addEditor(board, options, style) {
  const container = document.body.appendChild(document.createElement('div'))
  container.style.cssText = style
  const editor = createEditor(container, board, options)
  editors.push(editor)
  return editor
}

/**
 * Replaces the page's editors by one that fills it, as `editor` on `board`, and returns the ids of `items`.
 * A stroke's `on` is the position of its note among them. What the editor refuses is listed in `refusals`.
 */
export function mount(items = [], { kinds, ...options } = {}) {
  for (const editor of editors.splice(0)) editor.destroy()
  document.body.replaceChildren()
  const board = new Board({ kinds })
  const ids = []
  for (const { on, ...fields } of items) {
    ids.push(
      fields.type
        ? board.add(fields)
        : fields.points
          ? board.addStroke({ ...fields, noteId: ids[on] })
          : board.addNote({ width: 80, height: 80, rotation: 0, ...fields }),
    )
  }
  const refusals = []
  const onError = ({ message }) => refusals.push(message)
  // Few pixels make for quick frames on a software rasteriser.
  const settings = { grid: false, minimap: false, pixelRatio: 0.25, onError, ...options }
  const editor = addEditor(board, settings, 'position:fixed;inset:0')
  // It still draws and takes input, but the browser need not copy frames that nobody looks at to the screen.
  if (!options.pixelRatio) editor.renderer.canvas.style.opacity = '0'
  editor.focus()
  Object.assign(window, { board, editor, ids, refusals })
  return ids
}

export const nextFrame = () => new Promise(requestAnimationFrame)

export const part = (name) => document.querySelector(`[data-inkfold-part="${name}"]`)
