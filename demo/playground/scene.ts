import type { Bounds, Editor, Note, NoteFields, Stroke } from 'inkfold'
import { defaultStrokeOptions, getPointsFromSvgPath } from 'inkfold/freehand'
import { INKS, PAPERS } from '../../src/app/palettes.js'
import { SIGNATURE } from '../../src/app/welcome/letters.js'
import { drawnByHand, type Line } from './drawn-by-hand.js'

/** Every option of a stroke. */
export type Pen = Omit<Stroke, 'id' | 'order' | 'type' | 'points' | 'noteId'> & { last: boolean }

export const FIRST_PEN: Pen = { ...defaultStrokeOptions, size: 12, last: true, color: INKS.black, opacity: 1 }

const FIRST_NOTE: NoteFields = {
  x: 40,
  y: 350,
  width: 260,
  height: 260,
  color: PAPERS.yellow,
  text: 'Move a slider, or draw something',
}

export const SCENE_BOUNDS: Bounds = { minX: 0, minY: 0, maxX: 960, maxY: 700 }
const SIGNATURE_BOX: Bounds = { minX: 120, minY: 20, maxX: 840, maxY: 310 }
const ZIGZAG_BOX: Bounds = { minX: 360, minY: 370, maxX: 600, maxY: 600 }
const ICON_BOX: Bounds = { minX: 670, minY: 355, maxX: 920, maxY: 605 }

/** Sharp corners, then a spiral that crosses them. */
const ZIGZAG = 'M0 70L18 0L34 70L52 0L68 70L86 6C104 40 96 100 48 100C10 100 8 46 44 42C72 40 74 80 48 80'

/** What the playground shows. All ink on it, the user's too, follows one pen. */
export interface Scene {
  readonly pen: Pen
  /** The note that the sliders act on. If the user deleted it, it comes back at their next change. */
  readonly note: Note
  setPen(patch: Partial<Pen>): void
  setNote(patch: Partial<NoteFields>): void
  /** Replaces the icon, at any scale. If it throws, the old one stays. */
  setIcon(lines: Line[]): void
  /** Calls `listener` now, and after each change. */
  follow(listener: () => void): void
}

export function createScene({ board, renderer, setStyle }: Editor): Scene {
  const listeners: (() => void)[] = []
  let pen = FIRST_PEN
  let note = board.get(board.addNote(FIRST_NOTE)) as Note
  let iconIds: string[] = []

  const ink = (lines: Line[], box: Bounds): string[] =>
    drawnByHand(lines, box).map((points) => board.addStroke({ ...pen, points }))

  /** The editor measures its pen in CSS pixels, and this one is in board units. */
  function handOverPen(): void {
    const { zoom } = renderer.camera
    const onScreen = (end: Pen['end']): Pen['end'] =>
      typeof end.taper === 'number' ? { ...end, taper: end.taper * zoom } : end
    const { size, thinning, smoothing, streamline, simulatePressure, easing, color, opacity } = pen
    const shape = { size: size * zoom, start: onScreen(pen.start), end: onScreen(pen.end) }
    setStyle('pen', { ...shape, thinning, smoothing, streamline, simulatePressure, easing, color, opacity })
  }

  function notify(): void {
    note = (board.get(note.id) as Note | undefined) ?? note
    for (const listener of listeners) listener()
  }

  ink(getPointsFromSvgPath(SIGNATURE, { spacing: 1 }), SIGNATURE_BOX)
  ink(getPointsFromSvgPath(ZIGZAG), ZIGZAG_BOX)
  handOverPen()
  renderer.subscribe('camera', handOverPen)
  board.subscribe(notify)

  return {
    get pen() {
      return pen
    },
    get note() {
      return note
    },
    setPen(patch) {
      pen = { ...pen, ...patch }
      board.transact(() => {
        for (const { id, type } of board.items()) if (type === 'stroke') board.update(id, pen)
      })
      handOverPen()
      notify()
    },
    setNote: (patch) => board.put({ ...note, ...patch }),
    setIcon(lines) {
      iconIds = board.transact(() => {
        for (const id of iconIds) board.remove(id)
        return ink(lines, ICON_BOX)
      })
    },
    follow(listener) {
      listeners.push(listener)
      listener()
    },
  }
}
