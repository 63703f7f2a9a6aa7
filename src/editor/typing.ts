import { parseColor } from '../fields/color.js'
import type { Note } from '../kinds/item.js'
import { Palette } from '../render/palette.js'
import type { EditorContext } from './context.js'
import { isComposing } from './input/composing.js'
import { startNextNote } from './new-notes.js'
import { TextField } from './overlay/text-field.js'

/** A note that is smaller than this on screen, in CSS pixels, is zoomed in on for typing. */
const LEAST_SIZE = 64

interface Session {
  id: string
  field: TextField
  /** All the typing is one undo step. */
  step: object
  /** The note's text as the field last saw it. The field's own value has its line ends changed. */
  text: string
  listening: AbortController
}

/** Typing in a note, in a real text field. Each keystroke goes to the board, so that autosave has it at once. */
export class Typing {
  /** What shows through a label, which decides the colour of its text. */
  background = '#ffffff'
  private session: Session | undefined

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
    element.addEventListener('input', () => this.write(), { signal })
    element.addEventListener('keydown', (event) => this.press(event), { signal })
    // The field also blurs when the window does, and typing should then go on when the user comes back.
    element.addEventListener('blur', () => field.hasFocus || this.finish(), { signal })
    root.ownerDocument.defaultView?.visualViewport?.addEventListener('resize', () => this.reveal(), {
      signal,
    })

    this.session = { id, field, step: step ?? {}, text: note.text, listening }
    renderer.hideText(id)
    this.sync()
    element.focus({ preventScroll: true })
    element.setSelectionRange(element.value.length, element.value.length)
    store.set({ editing: id })
    this.reveal()
  }

  finish(): void {
    const { board, history, renderer, root, store } = this.context
    if (!this.session) return
    const { id, field, step, listening } = this.session
    const note = this.note()
    this.session = undefined
    listening.abort()
    if (field.hasFocus) root.focus({ preventScroll: true })
    field.remove()
    renderer.hideText(undefined)
    // A label with no words could never be seen or clicked again.
    if (note?.text === '' && parseColor(note.color)[3] === 0 && board.strokesOn(id).length === 0) {
      history.record(() => board.remove(id), step)
    }
    store.set({ editing: undefined })
  }

  /** Follows the note and the camera. */
  sync(): void {
    const { session } = this
    if (!session) return
    const note = this.note()
    if (!note) return this.finish()
    if (note.text !== session.text) session.field.replaceText((session.text = note.text))
    const { renderer } = this.context
    session.field.place(note, new Palette(this.background, renderer.inkFilter).text(note))
  }

  private note(): Note | undefined {
    const item = this.session && this.context.board.get(this.session.id)
    return item?.type === 'note' ? item : undefined
  }

  /** Brings the note into view, and above a phone's keyboard. */
  private reveal(): void {
    const { board, root, view } = this.context
    const bounds = this.session && board.bounds(this.session.id)
    const visible = root.ownerDocument.defaultView?.visualViewport
    const { bottom, height } = root.getBoundingClientRect()
    const covered = visible ? Math.max(0, bottom - visible.offsetTop - visible.height) : 0
    if (bounds) view.reveal(bounds, LEAST_SIZE, Math.min(covered, 0.75 * height))
  }

  private write(): void {
    const { attempt, board, history } = this.context
    const session = this.session!
    const { id, field, step, text: before } = session
    const text = (session.text = field.element.value)
    if (attempt(() => history.record(() => board.update(id, { text }), step))) return
    field.replaceText((session.text = before))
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
