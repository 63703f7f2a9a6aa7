import { parseColor } from '../../fields/color.js'
import type { Note } from '../../kinds/item.js'
import { Palette } from '../../render/palette.js'
import type { EditorContext } from '../context.js'
import { isComposing } from '../input/composing.js'
import { startNextNote } from '../new-notes.js'
import { mergeTexts, spliceBetween } from './splices.js'
import { TextField } from './text-field.js'

/** A note that is smaller than this on screen, in CSS pixels, is zoomed in on for typing. */
const LEAST_SIZE = 64

/** One stay in an item, from the first keystroke to Escape. It ends up as one undo step. */
interface Spell {
  id: string
  field: TextField
  key: object
  /** The word being typed, which is an undo step of its own until the spell ends. */
  word: { key: object; inputType?: string; caret?: number }
  /** The field's value when it was last written to the board, or from it. */
  seen: string
  /** While an input method composes, a write to the field would make it commit its letters twice. */
  isComposing: boolean
  listening: AbortController
}

/** A text as a field holds it. */
const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n')

/** Typing in a note, in a real text field. Each keystroke goes to the board, so that autosave has it at once. */
export class Typing {
  /** What shows through a label, which decides the colour of its text. */
  background = '#ffffff'
  private spell: Spell | undefined

  constructor(private readonly context: EditorContext) {}

  /** `step` is the undo step that made the note, if it is new. */
  start(id: string, step?: object): void {
    const { board, renderer, root, select, store } = this.context
    this.finish()
    // First, since a listener may answer it by locking the board, changing the note or destroying the editor.
    select([id])
    const note = board.get(id)
    if (note?.type !== 'note' || store.state.readOnly || this.context.signal.aborted) return
    const field = new TextField(root, renderer)
    const { element } = field
    const listening = new AbortController()
    const { signal } = listening
    element.value = note.text
    element.addEventListener('beforeinput', (event) => this.noticeNewWord(event), { signal })
    element.addEventListener('compositionstart', () => this.setComposing(true), { signal })
    element.addEventListener('compositionend', () => this.setComposing(false), { signal })
    element.addEventListener('input', () => this.write(), { signal })
    element.addEventListener('keydown', (event) => this.press(event), { signal })
    // The field also blurs when the window does, and typing should then go on when the user comes back.
    element.addEventListener('blur', () => field.hasFocus || this.finish(), { signal })
    root.ownerDocument.defaultView?.visualViewport?.addEventListener('resize', () => this.reveal(), {
      signal,
    })

    this.spell = {
      id,
      field,
      key: step ?? {},
      word: { key: {} },
      seen: element.value,
      isComposing: false,
      listening,
    }
    renderer.hideText(id)
    this.sync()
    element.focus({ preventScroll: true })
    element.setSelectionRange(element.value.length, element.value.length)
    element.scrollTop = element.scrollHeight
    store.set({ editing: id })
    this.reveal()
  }

  finish(): void {
    const { board, history, renderer, root, store } = this.context
    if (!this.spell) return
    const { id, field, key, listening } = this.spell
    const note = this.note()
    this.spell = undefined
    listening.abort()
    if (field.hasFocus) root.focus({ preventScroll: true })
    field.remove()
    renderer.hideText(undefined)
    // A label with no words could never be seen or clicked again.
    if (note?.text === '' && parseColor(note.color)[3] === 0 && board.strokesOn(id).length === 0) {
      history.record(() => board.remove(id), {}, key)
    }
    history.join(key)
    store.set({ editing: undefined })
  }

  /** Follows the note and the camera. */
  sync(): void {
    const { spell } = this
    if (!spell) return
    const note = this.note()
    if (!note) return this.finish()
    const text = withPlainLineEnds(note.text)
    if (text !== spell.seen && !spell.isComposing) spell.field.replaceText((spell.seen = text))
    const { renderer } = this.context
    spell.field.place(note, new Palette(this.background, renderer.inkFilter).text(note))
  }

  /** The field, if an event was aimed at it. */
  fieldAt({ target }: Event): TextField | undefined {
    return this.spell?.field.element === target ? this.spell.field : undefined
  }

  /** Runs an undo or redo. If it changed the text, the caret goes to that place. */
  showTravel<Result>(travel: () => Result): Result {
    const before = this.spell?.seen ?? ''
    const result = travel()
    const { spell } = this
    if (!spell || spell.seen === before) return result
    const { start, text } = spliceBetween(before, spell.seen)
    spell.field.element.setSelectionRange(start + text.length, start + text.length)
    spell.word = { key: {} }
    return result
  }

  private note(): Note | undefined {
    const item = this.spell && this.context.board.get(this.spell.id)
    return item?.type === 'note' ? item : undefined
  }

  /** Brings the note into view, and above a phone's keyboard. */
  private reveal(): void {
    const { board, root, view } = this.context
    const bounds = this.spell && board.bounds(this.spell.id)
    const visible = root.ownerDocument.defaultView?.visualViewport
    const { bottom, height } = root.getBoundingClientRect()
    const covered = visible ? Math.max(0, bottom - visible.offsetTop - visible.height) : 0
    if (bounds) view.reveal(bounds, LEAST_SIZE, Math.min(covered, 0.75 * height))
  }

  private setComposing(isComposing: boolean): void {
    const spell = this.spell!
    if (isComposing) spell.word = { key: {} }
    else this.write()
    spell.isComposing = isComposing
    this.sync()
  }

  /** A word ends after a space, when the caret has been moved, and when typing turns to deleting or pasting. */
  private noticeNewWord({ data, inputType }: InputEvent): void {
    const spell = this.spell!
    const { selectionStart, value } = spell.field.element
    const followsSpace = /\s\S/.test((value[selectionStart - 1] ?? '') + (data?.[0] ?? ''))
    const goesOn = inputType === spell.word.inputType && selectionStart === spell.word.caret && !followsSpace
    if (!goesOn && !spell.isComposing) spell.word = { key: {}, inputType }
  }

  private write(): void {
    const { attempt, board, history } = this.context
    const spell = this.spell!
    const { id, field, key, seen, word } = spell
    if (field.element.value === seen) return
    spell.seen = field.element.value
    word.caret = field.element.selectionStart
    const text = mergeTexts(seen, spell.seen, withPlainLineEnds(this.note()!.text))
    if (attempt(() => history.record(() => board.update(id, { text }), word.key, key))) return
    field.replaceText((spell.seen = seen))
  }

  private press(event: KeyboardEvent): void {
    if (isComposing(event)) return
    const isCommand = event.ctrlKey || event.metaKey
    const note = this.note()!
    if (this.context.store.state.gesturing) return
    if (event.key === 'Escape') this.finish()
    else if (event.key === 'Enter' && isCommand) startNextNote(this.context, note, { x: 0, y: 1 })
    else if (event.key === 'Tab' && !isCommand && !event.altKey) {
      startNextNote(this.context, note, { x: event.shiftKey ? -1 : 1, y: 0 })
    } else return
    event.preventDefault()
  }
}
