import { ownBoxOf } from '../../board/place.js'
import { expand, type Point } from '../../geometry/bounds.js'
import { centreOf, type Box } from '../../geometry/box.js'
import type { NoteFields } from '../../kinds/item.js'
import { pickFields } from '../../kinds/item-fields.js'
import { paper as paperMark, PAPER_DEFAULTS } from '../../marks/paper.js'
import { covers } from '../box-points.js'
import type { EditorContext } from '../context.js'
import { isLabel, paperOf } from '../item-traits.js'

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
  const { width = PAPER_DEFAULTS.width, height = PAPER_DEFAULTS.height, rotation = nextTilt() } = style
  return { ...style, x: centre.x - width / 2, y: centre.y - height / 2, width, height, rotation }
}

/** An item much larger than a note is there to put notes on. */
export function isBackdropFor(note: SizedFields, box: Box): boolean {
  return box.width >= 2 * note.width && box.height >= 2 * note.height
}

/** The same note, or the first place in that direction where it covers no other. */
export function inFreePlace(
  { board, index }: EditorContext,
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
  const isTaken = ({ x, y }: Point): boolean =>
    board
      .hitRectangle(expand({ minX: x, minY: y, maxX: x + width, maxY: y + height }, -gap))
      .flatMap(({ id }) => ownBoxOf(index.get(id)!) ?? [])
      .some((box) => !isBackdropFor(note, box))
  for (let steps = firstTry; steps < MOST_TRIES; steps++) {
    if (!isTaken(at(steps))) return { ...note, ...at(steps) }
  }
  return { ...note, ...at(firstTry) }
}

/** Adds a note and starts typing in it. The note and its first words are one undo step. */
export function startNote({ attempt, board, history, typing }: EditorContext, fields: NoteFields): void {
  const step = history.openKey ?? {}
  attempt(() =>
    typing.start(
      history.record(() => board.addNote(fields), step),
      step,
    ),
  )
}

/** Starts a blank note like the selected one, beside or below it. Returns false if no note is selected. */
export function startNextNote(context: EditorContext, direction: Point): boolean {
  const placed = context.selection.sole()
  const paper = paperOf(placed)
  if (!paper) return false
  // Only paper hangs askew.
  const rotation = isLabel(placed) ? paper.rotation : (context.store.state.styles.note.rotation ?? nextTilt())
  // It has the same look, but not the other's words, data, link or groups.
  const look = pickFields(paper, paperMark.names) as unknown as SizedFields
  const [next, below] = [direction, { x: 0, y: 1 }].map((way) =>
    inFreePlace(context, { ...look, text: '', rotation }, way, 1),
  )
  // In a frame with no more room to the side, such as a column, it goes below.
  const frame = context.index.get(paper.frameId ?? '')
  const room = frame && ownBoxOf(frame)
  const isInside = (note: SizedFields): boolean => covers(room!, centreOf({ ...note, rotation }))
  startNote(context, room && !isInside(next) && isInside(below) ? below : next)
  return true
}
