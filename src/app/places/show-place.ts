// Turns the entries of a place into elements, and keeps them up to date.
import { Check } from 'lucide'
import type { Action, Entry, Place } from '../app-api.js'
import type { AppContext } from '../context.js'
import { moveFocusWithArrows } from '../ui/arrow-keys.js'
import { divider, iconButton, setAvailable, setPressed } from '../ui/buttons.js'
import { element, icon } from '../ui/element.js'
import { popover } from '../ui/popover.js'
import { keysOf } from './keys.js'
import { groupOf } from './places.js'

/** Buttons side by side, or rows one under another. */
export type Look = 'bar' | 'menu'

interface EntryView {
  /** Stands before the entry, where it is the first shown of a later group. */
  line: HTMLElement
  control: HTMLElement
  panel?: HTMLElement
}

function barButton({ label, icon, href }: Action, keys?: string): HTMLElement {
  if (icon) return iconButton({ label, icon, keys, href })
  return element(href ? 'a' : 'button', { type: !href && 'button', class: 'label-button', href }, label)
}

function menuRow({ label, icon: shape, href, checked }: Action, keys?: string): HTMLElement {
  return element(
    href ? 'a' : 'button',
    { type: !href && 'button', class: 'menu-item', href },
    icon(shape ?? []),
    label,
    keys && element('kbd', { 'aria-hidden': 'true' }, keys),
    checked && element('span', { class: 'tick' }, icon(Check)),
  )
}

function viewOf(app: AppContext, entry: Entry, look: Look): EntryView {
  const line = look === 'bar' ? divider() : element('hr')
  if ('element' in entry) return { line, control: entry.element }

  const control = (look === 'bar' ? barButton : menuRow)(entry, keysOf(app, entry))
  if (entry.name) control.dataset.name = entry.name
  control.addEventListener('click', () => {
    if (entry.available?.() === false) return
    // A switch leaves its menu open, to be tried both ways.
    if (!entry.checked && !entry.opens) control.closest<HTMLElement>(':popover-open')?.hidePopover()
    entry.run?.()
    app.refresh()
  })
  if (!entry.opens) return { line, control }

  const panel = popover(app, control, { label: entry.label, className: 'menu', onOpen: () => update() })
  const update = showPlace(app, entry.opens, panel, 'menu')
  app.places.onRefresh(() => panel.matches(':popover-open') && update())
  return { line, control, panel }
}

/** Shows a place in `parent`. Returns the function that brings it up to date, and says whether it shows anything. */
export function showPlace(app: AppContext, place: Place, parent: HTMLElement, look: Look): () => boolean {
  const views = new Map<Entry, EntryView>()
  const end = parent.insertBefore(new Comment(), parent.firstChild)
  let entries: readonly Entry[] = []
  parent.dataset.place = place
  moveFocusWithArrows(parent)

  // Elements that stay are not moved, which would take the focus from them and close their panels.
  function rebuild(): void {
    entries = app.places.entriesOf(place)
    for (const [entry, view] of views) {
      if (!entries.includes(entry) && views.delete(entry))
        Object.values(view).forEach((node) => node.remove())
    }
    let next: ChildNode = end
    for (const entry of [...entries].reverse()) {
      if (!views.has(entry))
        next.before(...Object.values(views.set(entry, viewOf(app, entry, look)).get(entry)!))
      next = views.get(entry)!.line
    }
  }

  return () => {
    if (entries !== app.places.entriesOf(place)) rebuild()
    let lastGroup: number | undefined
    for (const entry of entries) {
      const { line, control, panel } = views.get(entry)!
      const isShown = app.places.isShown(entry)
      control.hidden = !isShown
      line.hidden = !isShown || lastGroup === undefined || lastGroup === groupOf(entry)
      if (!isShown) {
        if (panel?.matches(':popover-open')) panel.hidePopover()
        continue
      }
      lastGroup = groupOf(entry)
      if ('available' in entry && entry.available) setAvailable(control, entry.available())
      if ('checked' in entry && entry.checked) setPressed(control, entry.checked())
      entry.refresh?.(control)
    }
    return lastGroup !== undefined
  }
}

/** A floating row that shows a place, and after it the host's own children with that slot. Hidden while empty. */
export function placeBar(
  app: AppContext,
  place: Place,
  label: string,
  when = (): boolean => true,
): HTMLElement {
  const slot = element('slot', { name: place })
  const row = element('div', { class: 'panel bar', role: 'toolbar', 'aria-label': label, hidden: true }, slot)
  const update = showPlace(app, place, row, 'bar')
  if (app.options.hide?.includes(place)) return row
  slot.addEventListener('slotchange', app.refresh)
  app.places.onRefresh(() => {
    row.hidden = !(when() && (update() || slot.assignedNodes().length > 0))
    if (row.hidden) row.querySelector<HTMLElement>(':popover-open')?.hidePopover()
  })
  return row
}
