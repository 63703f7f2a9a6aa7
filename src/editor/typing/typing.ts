import { wordsOf } from '../../board/place.js'
import { marksOf, marksOfAll, type Placed } from '../../board/placed.js'
import { boxOnBoard } from '../../geometry/box.js'
import type { Paper } from '../../marks/paper.js'
import { Palette } from '../../render/palette.js'
import { groundsUnder, isBare, middleOf } from '../../render/tones/on-grounds.js'
import type { BaseContext } from '../base-context.js'
import { isLabel, textOf } from '../item-traits.js'
import { mergeTexts, spliceBetween } from './splices.js'
import { TextField } from './text-field.js'

// In CSS pixels.
/** An item that is smaller than this on screen is zoomed in on for typing, unless its letters are large enough to read. */
const LEAST_SIZE = 64
const LEAST_FONT_SIZE = 12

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
  /** The item as it was last looked at, and the mark that showed its words then. */
  placed?: Placed | undefined
  mark?: Paper | undefined
}

/** A text as a field holds it. */
const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n')

/** Typing in an item, in a real text field. Each keystroke goes to the board, so that autosave has it at once. */
export class Typing {
  /** What shows through a label, which decides the colour of its text. */
  background = '#ffffff'
  private spell: Spell | undefined

  constructor(private readonly context: BaseContext) {}

  canType(placed: Placed | undefined): boolean {
    return this.wordsToType(placed) !== undefined
  }

  /** `key` is that of the undo step that made the item, if it is new. */
  start(id: string, key = this.context.history.openKey ?? {}): void {
    const { board, index, renderer, root, select, signal: life, store, words } = this.context
    const previous = this.stopListening()
    // First, since a listener may answer it by locking the board, changing the item or destroying the editor.
    select([id])
    if (!this.canType(index.get(id)) || store.state.readOnly || life.aborted) return this.close(previous)
    const field = new TextField(root, renderer, words.textField)
    const { element } = field
    const listening = new AbortController()
    const { signal } = listening
    element.value = textOf(board.get(id))!
    element.addEventListener('beforeinput', (event) => this.noticeNewWord(event), { signal })
    element.addEventListener('compositionstart', () => this.setComposing(true), { signal })
    element.addEventListener('compositionend', () => this.setComposing(false), { signal })
    element.addEventListener('input', () => this.write(), { signal })
    // The field also blurs when the window does, and typing should then go on when the user comes back.
    element.addEventListener('blur', () => field.hasFocus || this.finish(), { signal })
    root.ownerDocument.defaultView?.visualViewport?.addEventListener('resize', () => this.reveal(), {
      signal,
    })

    this.spell = {
      id,
      field,
      key,
      word: { key: {} },
      seen: element.value,
      isComposing: false,
      listening,
    }
    this.sync()
    element.focus({ preventScroll: true })
    element.setSelectionRange(element.value.length, element.value.length)
    element.scrollTop = element.scrollHeight
    // Only now, so that the focus goes from field to field, and a phone's keyboard stays up.
    this.close(previous)
    this.reveal()
  }

  finish(): void {
    this.close(this.stopListening())
  }

  /** Follows the item and the camera. */
  sync(): void {
    const { spell } = this
    if (!spell) return
    const { index } = this.context
    const placed = index.get(spell.id)
    if (placed !== spell.placed) {
      spell.placed = placed
      spell.mark = this.wordsToType(placed)
    }
    const { mark } = spell
    if (!placed || !mark) return this.finish()
    const text = withPlainLineEnds(mark.text)
    if (text !== spell.seen && !spell.isComposing) spell.field.replaceText((spell.seen = text))
    spell.field.place(mark, boxOnBoard(mark, placed.note), this.colorOf(placed, mark))
  }

  /** The colour that the words are drawn in, at their middle. */
  private colorOf(placed: Placed, mark: Paper): string {
    const { index, renderer } = this.context
    const palette = new Palette({
      background: this.background,
      look: renderer.look,
      inkFilter: renderer.inkFilter,
      minContrast: renderer.minContrast,
    })
    const words = marksOf(placed).findLast(({ markType }) => markType === 'paper' || markType === 'text')
    if (!words || !palette.adaptsAll || !isBare(mark)) return palette.text(mark)
    const grounds = groundsUnder(words, marksOfAll(index.search(words)), renderer.look)
    return palette.textOn(mark, grounds.findLast((ground) => ground.holds(middleOf(words)))?.placed)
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

  private wordsToType(placed: Placed | undefined): Paper | undefined {
    const { index, renderer } = this.context
    if (!placed || placed.item.locked || renderer.conceals(placed.item.id)) return undefined
    return wordsOf(placed.item, index)
  }

  private stopListening(): Spell | undefined {
    const { spell } = this
    this.spell = undefined
    spell?.listening.abort()
    return spell
  }

  /** Clears away a spell that has ended, and shows the state of the one that is on now, if any. */
  private close(ended: Spell | undefined): void {
    const { attempt, board, history, index, renderer, root, store } = this.context
    if (!ended && !this.spell) return
    renderer.hideText(this.spell?.id)
    if (ended) {
      const { id, field, key } = ended
      if (field.hasFocus) root.focus({ preventScroll: true })
      field.remove()
      // A label with no words could never be seen or clicked again.
      const isBlank = isLabel(index.get(id)) && textOf(board.get(id)) === '' && index.stuckTo(id).length === 0
      if (isBlank && id !== this.spell?.id && !board.get(id)!.locked)
        attempt(() => history.record(() => board.remove(id), {}, key))
      history.join(key)
    }
    store.set({ editing: this.spell?.id })
  }

  /** Brings the item into view, and above a phone's keyboard. */
  private reveal(): void {
    const { board, renderer, root, view } = this.context
    const bounds = this.spell && board.bounds(this.spell.id)
    const isReadable = Number(this.spell?.mark?.fontSize) * renderer.camera.zoom >= LEAST_FONT_SIZE
    const visible = root.ownerDocument.defaultView?.visualViewport
    const { bottom, height } = root.getBoundingClientRect()
    const covered = visible ? Math.max(0, bottom - visible.offsetTop - visible.height) : 0
    if (bounds) view.reveal(bounds, isReadable ? 0 : LEAST_SIZE, Math.min(covered, 0.75 * height))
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
    const text = mergeTexts(seen, spell.seen, withPlainLineEnds(textOf(board.get(id))!))
    const { width, height } = spell.mark!
    if (!attempt(() => history.record(() => board.update(id, { text }), word.key, key)))
      field.replaceText((spell.seen = seen))
    // A box that grows as it is typed in must not take the caret out of sight.
    else if (spell.mark && (spell.mark.width > width || spell.mark.height > height)) this.reveal()
  }
}
