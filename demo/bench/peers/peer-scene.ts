import { Board, type Bounds, type Note, type Renderer } from 'inkfold'
import { getStroke } from 'inkfold/freehand'
import { NOTE_SIZE, type SceneCell, type SceneNote, type SceneStroke } from '../../scenes/seeded-board.js'
import { emptyBounds, include, NOTE_REACH } from '../view.js'

/** Below this zoom letters are under about 6 pixels tall, and the peers draw a stand-in for a note's text. */
export const DETAIL_ZOOM = 0.25

/** A note with all that a frame needs worked out beforehand. `x` and `y` are its centre. */
export interface PeerNote extends Bounds, SceneNote {
  cos: number
  sin: number
  /** −1 where the fold is on the right, else 1. */
  mirror: number
}

export interface PeerStroke extends Bounds {
  /** With its opacity. */
  color: string
  /** In board space. */
  outline: number[][]
  path: Path2D
}

/** Lines of text, by their left end and baseline, from the note's centre. */
export interface PeerText {
  fontSize: number
  lines: { text: string; x: number; y: number }[]
}

/** The closed curve through the midpoints of the outline's edges, which is the shape of a stroke. */
export function pathOf(outline: number[][]): Path2D {
  const path = new Path2D()
  let [x, y] = outline[outline.length - 1]
  path.moveTo((x + outline[0][0]) / 2, (y + outline[0][1]) / 2)
  for (let index = 0; index < outline.length; index++) {
    ;[x, y] = outline[index]
    const next = outline[(index + 1) % outline.length]
    path.quadraticCurveTo(x, y, (x + next[0]) / 2, (y + next[1]) / 2)
  }
  return path
}

function peerNote({ x: left, y: top, rotation, color, foldSide, text }: SceneNote): PeerNote {
  const [x, y] = [left + NOTE_SIZE / 2, top + NOTE_SIZE / 2]
  const [minX, minY, maxX, maxY] = [x - NOTE_REACH, y - NOTE_REACH, x + NOTE_REACH, y + NOTE_REACH]
  const [cos, sin, mirror] = [Math.cos(rotation), Math.sin(rotation), foldSide === 'right' ? -1 : 1]
  return { minX, minY, maxX, maxY, x, y, cos, sin, mirror, rotation, color, foldSide, text }
}

function peerStroke(stroke: SceneStroke, note: PeerNote | undefined): PeerStroke {
  const { points, size, simulatePressure, opacity = 1 } = stroke
  let outline: number[][] = getStroke(points, { size, simulatePressure, last: true })
  if (note) {
    outline = outline.map(([x, y]) => {
      const [dx, dy] = [x - NOTE_SIZE / 2, y - NOTE_SIZE / 2]
      return [note.x + note.cos * dx - note.sin * dy, note.y + note.sin * dx + note.cos * dy]
    })
  }
  const bounds = emptyBounds()
  for (const [x, y] of outline) include(bounds, x, y)
  const alpha =
    opacity < 1
      ? Math.round(255 * opacity)
          .toString(16)
          .padStart(2, '0')
      : ''
  return Object.assign(bounds, { color: stroke.color + alpha, outline, path: pathOf(outline) })
}

/**
 * A seeded scene as the peers draw it: all notes, then all ink, since the scenes' notes do not overlap.
 * The peers get inkfold's outlines, font and line breaks, so that all draw the same shapes.
 */
export class PeerScene {
  readonly notes: PeerNote[] = []
  readonly strokes: PeerStroke[] = []
  private readonly texts = new Map<string, PeerText>()
  private readonly scratch = new Board()

  constructor(
    cells: Iterable<SceneCell>,
    private readonly typesetter: Renderer,
    /** The device pixels that peers draw for each pixel of the view, each way. */
    readonly pixelRatio = 1,
  ) {
    for (const cell of cells) {
      const note = cell.note && peerNote(cell.note)
      if (note) this.notes.push(note)
      for (const stroke of cell.strokes) this.strokes.push(peerStroke(stroke, note))
    }
  }

  get fontFamily(): string {
    return this.typesetter.fontFamily
  }

  textOf({ text, foldSide }: PeerNote): PeerText {
    let laidOut = this.texts.get(text)
    if (!laidOut) {
      const note = this.scratch.get(this.scratch.addNote({ x: 0, y: 0, text, foldSide })) as Note
      const { fontSize, lines } = this.typesetter.textLayout(note)
      const half = NOTE_SIZE / 2
      laidOut = {
        fontSize,
        lines: lines.map((line) => ({ text: line.text, x: line.x - half, y: line.baseline - half })),
      }
      this.texts.set(text, laidOut)
    }
    return laidOut
  }
}
