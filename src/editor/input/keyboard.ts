import type { Point } from '../../geometry/bounds.js'
import type { EditorContext } from '../context.js'
import type { Command, Editor, Tool } from '../editor-api.js'
import type { Find } from '../find.js'
import { startNextNote } from '../new-notes.js'
import { TOOLS } from '../tools/tools.js'
import { ItemFocus } from './item-focus.js'
import { nextColor, nudge, stretch, turn } from './key-edits.js'
import type { Pointers } from './pointers.js'
import { modifiersOf } from './read-pointer.js'
import { chordOf } from './chords.js'
import { bindingGroups, type Binding, type KeyAction } from './shortcuts.js'

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}
const MODIFIER_KEYS = ['Shift', 'Alt', 'Control', 'Meta']
// In CSS pixels.
const PAN_STEP = 40
const LONG_NUDGE = 10

/** The keys of one editor. It listens on that editor's element only, and leaves alone the keys it has no use for. */
export class Keyboard {
  readonly itemFocus: ItemFocus
  private readonly bindings = new Map<string, Binding>()
  /** The keys that some chord ends in. */
  private readonly keys: Set<string>
  /** The undo step of the key that is down: holding a key is one gesture. */
  private step = {}
  /** After Escape, Tab leaves the board instead of stepping through it. */
  private letsTabOut = false

  constructor(
    private readonly context: EditorContext,
    private readonly editor: Editor,
    private readonly pointers: Pointers,
    private readonly find: Find,
  ) {
    const { root, signal } = context
    this.itemFocus = new ItemFocus(context)
    for (const binding of Object.values(bindingGroups()).flat()) {
      if (!binding.isListedOnly) for (const chord of binding.keys) this.bindings.set(chord, binding)
    }
    this.keys = new Set([...this.bindings.keys()].map((chord) => chord.split(' ').at(-1)!))
    root.addEventListener('keydown', (event) => this.press(event), { signal })
    // The browser's own Undo, from its menu or a shake, would go on into the page's other fields.
    const onBeforeInput = (event: InputEvent): void => {
      if (!event.inputType.startsWith('history') || !context.typing.fieldAt(event)) return
      event.preventDefault()
      editor[event.inputType === 'historyUndo' ? 'undo' : 'redo']()
    }
    root.addEventListener('beforeinput', onBeforeInput, { signal })
    root.addEventListener('keyup', (event) => this.release(event), { signal })
    root.addEventListener('pointerdown', () => (this.letsTabOut = false), { signal })
    const onBlur = (): void => {
      pointers.holdSpace(false)
      this.letsTabOut = false
    }
    root.addEventListener('blur', onBlur, { signal })
  }

  private press(event: KeyboardEvent): void {
    const { attempt, root } = this.context
    // Autofill sends a keydown with no key.
    if (event.defaultPrevented || event.isComposing || !event.key) return
    if (MODIFIER_KEYS.includes(event.key)) return this.pointers.runner.repeat(modifiersOf(event))
    // Whatever keys the gesture has held down, and also in a text field.
    if (event.key === 'Escape' && this.pointers.isBusy) {
      this.pointers.cancel()
      return event.preventDefault()
    }
    const binding = this.bindings.get(chordOf(event, this.keys))
    const isFinding = binding?.action === 'find' || binding?.keyAction?.startsWith('find')
    const isTravel = binding?.action === 'undo' || binding?.action === 'redo'
    if (event.target !== root && !isFinding && !(isTravel && this.context.typing.fieldAt(event))) return
    if (event.key === ' ') {
      this.pointers.holdSpace(true)
      return event.preventDefault()
    }
    if (!binding) return
    if (this.pointers.isBusy) {
      if (binding.action === 'undo') this.pointers.cancel()
      return event.preventDefault()
    }
    if (!event.repeat) this.step = {}
    let isUsed = true
    attempt(() => (isUsed = this.perform(binding, event)))
    if (isUsed) event.preventDefault()
    this.letsTabOut = binding.keyAction === 'escape'
  }

  private release(event: KeyboardEvent): void {
    if (event.key === ' ') this.pointers.holdSpace(false)
    else if (MODIFIER_KEYS.includes(event.key)) this.pointers.runner.repeat(modifiersOf(event))
  }

  /** Returns false if the key is left to the page. */
  private perform({ action, keyAction }: Binding, event: KeyboardEvent): boolean {
    const { editor } = this
    if (keyAction) return this.performKeyAction(keyAction, event)
    if (action === 'undo' || action === 'redo') editor[action]()
    else if (action! in TOOLS) editor.setTool(action as Tool)
    else editor.run(action as Command)
    return true
  }

  private performKeyAction(action: KeyAction, event: KeyboardEvent): boolean {
    const { context, editor, step } = this
    const { options, selection, store, view } = context
    const direction = ARROWS[event.key]
    const canEdit = !store.state.readOnly && selection.ids.length > 0
    const note = canEdit ? selection.soleNote() : undefined

    switch (action) {
      case 'escape':
        return this.escape()
      case 'step':
        return !this.letsTabOut && this.itemFocus.step(event.shiftKey ? -1 : 1)
      case 'help':
        options.onHelp?.()
        return options.onHelp !== undefined
      case 'enter':
        if (!event.repeat) editor.run(selection.ids.length > 0 ? 'editText' : 'addNote')
        break
      case 'findNext':
      case 'findPrevious':
        this.find.step(action === 'findNext' ? 1 : -1)
        break
      case 'goToNeighbour':
        this.itemFocus.goToNeighbour(direction, event.shiftKey)
        break
      case 'nudge': {
        const length = canEdit ? (event.shiftKey ? LONG_NUDGE : 1) : PAN_STEP * (event.shiftKey ? -5 : -1)
        if (canEdit) nudge(context, { x: direction.x * length, y: direction.y * length }, step)
        else view.panBy(direction.x * length, direction.y * length)
        break
      }
      case 'stretch':
        if (canEdit) stretch(context, direction, step)
        return canEdit
      case 'turnLeft':
      case 'turnRight':
        if (canEdit) turn(context, action === 'turnRight' ? 1 : -1, step)
        break
      case 'nextColor':
        if (canEdit) nextColor(context)
        break
      case 'noteBelow':
        if (note) startNextNote(context, note, ARROWS.ArrowDown)
    }
    return true
  }

  /** Steps back one level at a time. With nothing left to step back from, the key is the page's. */
  private escape(): boolean {
    const { selection, store } = this.context
    if (this.find.isOpen) this.find.close()
    else if (selection.ids.length > 0) selection.set([])
    else if (store.state.tool !== 'select') this.editor.setTool('select')
    else return false
    return true
  }
}
