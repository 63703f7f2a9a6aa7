import { parseColor } from '../fields/color.js'
import { expand, type Point } from '../geometry/bounds.js'
import type { Note, NoteFields } from '../kinds/item.js'
import { NOTE_DEFAULTS } from '../kinds/note/note.js'
import type { EditorContext } from './context.js'

type SizedFields = NoteFields & { width: number; height: number }

/** The space between neighbours, as a share of a note's shorter side. */
export const GAP = 0.12
/** In radians: about 2°. */
export const MOST_TILT = 0.035
const MOST_TRIES = 64

let tilts = 0

/** A slight angle. Steps of the golden ratio look random, and keep each one well apart from the last. */
export function nextTilt(): number {
  return (((++tilts * 0.618034) % 1) * 2 - 1) * MOST_TILT
}

/** A note in the current style, centred on a board point. */
export function noteAround({ store }: EditorContext, centre: Point): SizedFields {
  const style = store.state.styles.note
  const { width = NOTE_DEFAULTS.width, height = NOTE_DEFAULTS.height, rotation = nextTilt() } = style
  return { ...style, x: centre.x - width / 2, y: centre.y - height / 2, width, height, rotation }
}

/** The same note, or the first place in that direction where it covers no other. */
export function inFreePlace(
  { board }: EditorContext,
  note: SizedFields,
  direction: Point,
  firstTry = 0,
): SizedFields {
  const { width, height } = note
  const gap = GAP * Math.min(width, height)
  const at = (steps: number): Point => ({
    x: note.x + steps * direction.x * (width + gap),
    y: note.y + steps * direction.y * (height + gap),
  })
  // A note much larger than this one is a backdrop to put notes on.
  const isTaken = ({ x, y }: Point): boolean =>
    board
      .hitRectangle(expand({ minX: x, minY: y, maxX: x + width, maxY: y + height }, -gap))
      .some((item) => item.type === 'note' && (item.width < 2 * width || item.height < 2 * height))
  for (let steps = firstTry; steps < MOST_TRIES; steps++) {
    if (!isTaken(at(steps))) return { ...note, ...at(steps) }
  }
  return { ...note, ...at(firstTry) }
}

/** Adds a note and starts typing in it. The note and its first words are one undo step. */
export function startNote(context: EditorContext, fields: NoteFields): void {
  const { board, history, typing } = context
  typing.finish()
  context.attempt(() => {
    const step = {}
    const id = history.record(() => board.addNote(fields), step)
    typing.start(id, step)
  })
}

/** Starts a blank note like `note`, beside or below it. Only paper hangs askew. */
export function startNextNote(context: EditorContext, note: Note, direction: Point): void {
  const isLabel = parseColor(note.color)[3] === 0
  const rotation = isLabel ? note.rotation : (context.store.state.styles.note.rotation ?? nextTilt())
  startNote(context, inFreePlace(context, { ...note, text: '', rotation }, direction, 1))
}
