import type { Entry } from './app-api.js'
import type { AppContext } from './context.js'
import { placeBar, showPlace } from './places/show-place.js'
import { selectionBar } from './selection/selection-bar.js'
import { attach, closestTo, element } from './ui/element.js'

/** Lays the bars over the board, in the order that Tab goes through them. Other parts fill them. */
export function layOut(app: AppContext): void {
  const { editor, places, root, signal, words } = app
  // The host's children that name no bar come here.
  const overlay = element('div', { class: 'overlay' }, element('slot'))
  places.onRefresh(showPlace(app, 'overlay', overlay, 'bar'))
  const corner = placeBar(app, 'corner', words.cornerBar)
  // A narrow app drops this bar's buttons that are also in the menu, and the bar too if that is all of them.
  places.onRefresh(() => {
    const inMenu = new Set(places.entriesOf('menu').flatMap(({ name }) => name ?? []))
    for (const button of corner.querySelectorAll<HTMLElement>(':scope > [data-name]')) {
      button.classList.toggle('spare', inMenu.has(button.dataset.name!))
    }
    const isNeeded = (entry: Entry): boolean => !inMenu.has(entry.name!) && places.isShown(entry)
    const hasHostsOwn = corner.querySelector('slot')!.assignedNodes().length > 0
    corner.classList.toggle('spare', !hasHostsOwn && !places.entriesOf('corner').some(isNeeded))
  })
  attach(
    app,
    selectionBar(app),
    element(
      'div',
      { class: 'dock' },
      placeBar(app, 'tools', words.tools),
      placeBar(app, 'toolOptions', words.toolOptions),
    ),
    element(
      'div',
      { class: 'edge-bars' },
      placeBar(app, 'main', words.board),
      placeBar(app, 'history', words.history),
      placeBar(app, 'zoom', words.view),
      corner,
    ),
    overlay,
  )

  // Otherwise a pan would stall over a bar or a notice, and a pinch there would zoom the page.
  function passWheelOn(event: WheelEvent): void {
    if (!closestTo(event, '.bar, .notice, .popover')?.matches('.bar, .notice')) return
    const { clientX, clientY, ctrlKey, deltaMode, deltaX, deltaY, metaKey, shiftKey } = event
    const fields = { clientX, clientY, ctrlKey, deltaMode, deltaX, deltaY, metaKey, shiftKey }
    const copy = new WheelEvent('wheel', { ...fields, bubbles: true, cancelable: true })
    if (!editor.renderer.canvas.dispatchEvent(copy)) event.preventDefault()
  }
  root.addEventListener('wheel', passWheelOn, { passive: false, signal })
}
