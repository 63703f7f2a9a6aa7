import type { Point } from '../../geometry/bounds.js'
import type { Find } from '../commands/find.js'
import { ItemFocus } from '../commands/item-focus.js'
import { nextColor, nudge, stretch, turn } from '../commands/key-edits.js'
import { startNextNote } from '../commands/new-notes.js'
import type { EditorContext } from '../context.js'
import type { Extensions } from '../extensions.js'
import { leaveGroup } from '../selection/groups.js'
import { isResizable } from '../selection/handles.js'
import { chordOf } from './chords.js'
import { isComposing } from './composing.js'
import { modifiersOf } from './pointer.js'
import type { Pointers } from './pointers.js'
import { addedBindings, bindingGroups, type Binding, type KeyAction } from './shortcuts.js'

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}
const MODIFIER_KEYS = ['Shift', 'Alt', 'Control', 'Meta']
const FINDING = ['find', 'nextMatch', 'previousMatch']
// In CSS pixels.
const PAN_STEP = 40
const LONG_NUDGE = 10

/** The keys of one editor. It listens on that editor's element only, and leaves alone the keys it has no use for. */
export class Keyboard {
  readonly itemFocus: ItemFocus
  /** A chord goes to the first of its bindings that can use it. */
  private readonly bindings: Binding[]
  /** The keys that some chord ends in. */
  private readonly keys: Set<string>
  /** The undo step of the key that is down: holding a key is one gesture. */
  private step = {}
  /** After Escape, Tab leaves the board instead of stepping through it. */
  private letsTabOut = false

  constructor(
    private readonly context: EditorContext,
    extensions: Extensions,
    private readonly pointers: Pointers,
    private readonly find: Find,
  ) {
    const { editor, root, signal, typing } = context
    this.itemFocus = new ItemFocus(context)
    this.bindings = [...addedBindings(extensions), ...Object.values(bindingGroups()).flat()].filter(
      ({ runs }) => runs,
    )
    this.keys = new Set(this.bindings.flatMap(({ keys }) => keys.map((chord) => chord.split(' ').at(-1)!)))
    root.addEventListener('keydown', (event) => this.press(event), { signal })
    root.addEventListener('keyup', (event) => this.release(event), { signal })
    root.addEventListener('pointerdown', () => (this.letsTabOut = false), { signal })
    // The browser's own Undo, from its menu or a shake, would go on into the page's other fields.
    const onBeforeInput = (event: InputEvent): void => {
      if (!event.inputType.startsWith('history') || !typing.fieldAt(event)) return
      event.preventDefault()
      editor[event.inputType === 'historyUndo' ? 'undo' : 'redo']()
    }
    root.addEventListener('beforeinput', onBeforeInput, { signal })
    const onBlur = (): void => {
      pointers.holdSpace(false)
      this.letsTabOut = false
    }
    root.addEventListener('blur', onBlur, { signal })
  }

  private press(event: KeyboardEvent): void {
    const { attempt, history, root, typing } = this.context
    const isTyping = typing.fieldAt(event) !== undefined
    // Autofill sends a keydown with no key.
    if (event.defaultPrevented || !event.key || (isTyping ? isComposing(event) : event.isComposing)) return
    if (MODIFIER_KEYS.includes(event.key)) return this.pointers.runner.repeat(modifiersOf(event))
    // Whatever keys the gesture has held down, and also in a text field.
    if (event.key === 'Escape' && this.pointers.isBusy) {
      this.pointers.cancel()
      return event.preventDefault()
    }
    const chord = chordOf(event, this.keys)
    if (isTyping && !this.pointers.isBusy && this.pressWhileTyping(chord)) return event.preventDefault()
    if (event.key === ' ' && event.target === root) {
      this.pointers.holdSpace(true)
      return event.preventDefault()
    }
    const chords = [chord, chord.replace('Arrows', event.key)]
    let bindings = this.bindings.filter(({ keys }) => keys.some((one) => chords.includes(one)))
    const finding = bindings.filter(({ name }) => FINDING.includes(name))
    if (event.target !== root) bindings = isTyping && bindings[0]?.runs === 'history' ? bindings : finding
    else if (this.find.isOpen && finding.length > 0) bindings = finding
    if (bindings.length === 0) return
    if (this.pointers.isBusy) {
      if (bindings[0].name === 'undo') this.pointers.cancel()
      return event.preventDefault()
    }
    if (!event.repeat) this.step = {}
    let isUsed = true
    attempt(() =>
      history.within(this.step, () => (isUsed = bindings.some((binding) => this.perform(binding, event)))),
    )
    if (isUsed) event.preventDefault()
    this.letsTabOut = chord === 'Escape'
  }

  private release(event: KeyboardEvent): void {
    if (event.key === ' ') this.pointers.holdSpace(false)
    else if (MODIFIER_KEYS.includes(event.key)) this.pointers.runner.repeat(modifiersOf(event))
  }

  /** Returns false if the key is the field's. */
  private pressWhileTyping(chord: string): boolean {
    const direction = {
      Tab: ARROWS.ArrowRight,
      'Shift Tab': ARROWS.ArrowLeft,
      'Mod Enter': ARROWS.ArrowDown,
    }[chord]
    if (direction ? !startNextNote(this.context, direction) : chord === 'Escape') this.context.typing.finish()
    return direction !== undefined || chord === 'Escape'
  }

  /** Returns false if the key is left to the next binding, or to the page. */
  private perform({ name, runs, action }: Binding, event: KeyboardEvent): boolean {
    const { editor } = this.context
    if (runs === 'keyAction') return this.performKeyAction(name as KeyAction, event)
    if (runs === 'history') editor[name as 'undo' | 'redo']()
    else if (runs === 'tool') editor.setTool(name)
    else if (editor.canRun(name)) editor.run(name)
    // Keys such as Ctrl+D never reach the browser, or they would do one thing with a selection and another without.
    else return action !== undefined
    return true
  }

  private performKeyAction(action: KeyAction, event: KeyboardEvent): boolean {
    const { context } = this
    const { editor, options, selection, store, view } = context
    const direction = ARROWS[event.key]
    const canEdit = !store.state.readOnly && selection.unlocked.length > 0

    switch (action) {
      case 'stepBack':
        return this.stepBack()
      case 'nextItem':
        return !this.letsTabOut && this.itemFocus.step(event.shiftKey ? -1 : 1)
      case 'listShortcuts':
        options.onHelp?.()
        return options.onHelp !== undefined
      case 'typeOrAdd':
        if (event.repeat) break
        editor.run(
          selection.ids.length === 0 ? 'addNote' : editor.canRun('openItem') ? 'openItem' : 'editText',
        )
        break
      case 'nextMatch':
      case 'previousMatch':
        this.find.step(action === 'nextMatch' ? 1 : -1)
        break
      case 'goToNeighbour':
      case 'addNeighbour':
        this.itemFocus.goToNeighbour(direction, action === 'addNeighbour')
        break
      case 'nudge': {
        const length = canEdit ? (event.shiftKey ? LONG_NUDGE : 1) : PAN_STEP * (event.shiftKey ? -5 : -1)
        if (canEdit) nudge(context, { x: direction.x * length, y: direction.y * length })
        else view.panBy(direction.x * length, direction.y * length)
        break
      }
      case 'resize':
        if (canEdit && isResizable(context)) stretch(context, direction)
        return canEdit
      case 'rotateLeft':
      case 'rotateRight':
        if (canEdit) turn(context, action === 'rotateRight' ? 1 : -1)
        break
      case 'nextColor':
        if (canEdit) nextColor(context)
        break
      case 'noteBelow':
        if (canEdit) startNextNote(context, ARROWS.ArrowDown)
    }
    return true
  }

  /** Steps back one level at a time. With nothing left to step back from, the key is the page's. */
  private stepBack(): boolean {
    const { editor, overlay, selection, store } = this.context
    if (this.find.isOpen) this.find.close()
    else if (selection.isOpen) {
      selection.isOpen = false
      overlay.invalidate()
    } else if (selection.ids.length > 0) {
      if (!leaveGroup(selection)) selection.set([])
    } else if (store.state.tool !== 'select') editor.setTool('select')
    else return false
    return true
  }
}
