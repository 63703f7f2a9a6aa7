import type { AppContext } from '../context.js'
import { placeBar } from '../places/show-place.js'
import { placeBySelection } from './place-bar.js'

/** The bar that follows the selection, with what can be done to it. */
export function selectionBar(app: AppContext): HTMLElement {
  const { board, editor, notices, places, signal, words } = app

  function isWanted(): boolean {
    const { editing, gesturing, selection, tool } = editor.state
    return selection.length > 0 && !gesturing && (tool === 'select' || tool === 'lasso' || Boolean(editing))
  }
  const row = placeBar(app, 'selection', words.selection, isWanted)

  function place(): void {
    // The bar holds still under an open panel, whose choices may change the selection's bounds.
    if (row.hidden || row.querySelector(':popover-open')) return
    const bounds = board.bounds(editor.state.selection)
    row.classList.remove('away')
    if (!bounds || !placeBySelection(row, bounds, app)) row.classList.add('away')
  }

  places.onRefresh(place)
  editor.renderer.subscribe('camera', place)
  notices.element.addEventListener('resize', places.refreshSoon, { signal })
  row.addEventListener('toggle', place, true)
  return row
}
