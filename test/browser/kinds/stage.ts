// Runs in the page.
import { allKinds } from '../../../src/kinds.ts'
import { addEditor, Board, mount } from '../editor/stage.ts'

/** As `mount`, on a board with every kind. Items are put whole, under their own ids. */
export function mountKinds(items, options = {}) {
  mount()
  window.editor.destroy()
  const board = new Board({ kinds: allKinds })
  items.forEach((item, at) => board.put({ order: `a${at}`, ...item }))
  const onError = ({ message }) => window.refusals.push(message)
  const editor = addEditor(
    board,
    { grid: false, minimap: false, pixelRatio: 0.25, onError, ...options },
    'position:fixed;inset:0',
  )
  editor.focus()
  Object.assign(window, { board, editor })
}
