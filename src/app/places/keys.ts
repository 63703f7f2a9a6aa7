// The keys of actions. The editor handles those of its own tools and commands.
import type { Action } from '../app-api.js'
import type { AppContext } from '../context.js'
import { closestTo } from '../ui/element.js'

const isApple = (): boolean => /Mac|iPhone|iPad/.test(navigator.platform)

/** 'Mod S' → ['Ctrl', 'S'], or ['⌘', 'S'] on an Apple keyboard. */
export function keyCaps(keys: string): string[] {
  const caps: Record<string, string> = isApple() ? { Mod: '⌘', Alt: '⌥' } : { Mod: 'Ctrl' }
  return keys.split(' ').map((name) => caps[name] ?? name)
}

/** What to show beside an action: its own keys, or those of the editor's tool or command of that name. */
export function keysOf({ editor }: AppContext, { keys, name }: Action): string | undefined {
  const caps = keys ? keyCaps(keys) : name && editor.shortcuts.find((row) => row.name === name)?.keys[0]
  return caps ? caps.join(isApple() ? ' ' : '+') : undefined
}

export const actionsWithKeys = ({ places }: AppContext): Action[] =>
  places.all().filter((entry): entry is Action => 'keys' in entry && Boolean(entry.keys && entry.run))

function matches(keys: string, event: KeyboardEvent): boolean {
  const names = keys.split(' ')
  const key = names.pop()!.toUpperCase()
  // A layout without Latin letters goes by the key's place.
  const pressed = /^[a-z]+\d*$/i.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, '')
  // On a Mac, Control+E and Control+O belong to text fields.
  const [mod, other] = isApple() ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey]
  const held = { Mod: mod, Alt: event.altKey, Shift: event.shiftKey }
  return (
    pressed.toUpperCase() === key &&
    !other &&
    Object.entries(held).every(([name, isHeld]) => isHeld === names.includes(name))
  )
}

/** Keys count only while the focus is in the app, unless the app is the whole page. */
export function listenForKeys(app: AppContext): void {
  const { options, places, root, signal, window } = app
  function press(event: KeyboardEvent): void {
    const action = actionsWithKeys(app).find((one) => matches(one.keys!, event) && places.isShown(one))
    if (!action || event.isComposing) return
    if (!action.keys!.includes('Mod') && closestTo(event, 'input, textarea, select, [contenteditable]'))
      return
    event.preventDefault()
    event.stopPropagation()
    if (event.repeat || root.querySelector('dialog[open]') || action.available?.() === false) return
    action.run!()
    app.refresh()
  }
  const target: GlobalEventHandlers = options.page ? window : root
  target.addEventListener('keydown', press, { capture: true, signal })
}
