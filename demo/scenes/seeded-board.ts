import type { Board } from 'inkfold'
import { generateDrawings, movedStroke } from './drawings.js'
import type { Drawing, PenStroke } from './pen.js'
import { phrase } from './phrases.js'
import { between, pick, seededRandom, type Random } from './random.js'
import { noteMark } from './sketches.js'

export interface SceneOptions {
  notes?: number
  strokes?: number
  seed?: number
  /** Whether the notes have text, each its own. They do by default. */
  text?: boolean
  /** The ink to repeat over the board, in place of generated handwriting and sketches. */
  drawings?: readonly Drawing[]
}

/** A note of the default size and fold. */
export interface SceneNote {
  x: number
  y: number
  rotation: number
  color: string
  foldSide: 'left' | 'right'
  text: string
}

export interface SceneStroke extends PenStroke {
  color: string
  opacity?: number
}

/** What lies in one cell of the board's grid. With a note, the strokes are written on it, in its space. */
export interface SceneCell {
  note?: SceneNote
  strokes: readonly SceneStroke[]
}

/** The distance between cells, in board units. */
const CELL_PITCH = 250
export const PAPER_COLORS = [
  '#fff176',
  '#ffd54f',
  '#ffab70',
  '#ff9cc2',
  '#d1b3ff',
  '#81d4fa',
  '#80e5cf',
  '#b5e878',
]

export const INK_COLORS = ['#1d1d24', '#1d1d24', '#1c4fc4', '#c62f3b', '#17794a', '#7038b8']
export const NOTE_SIZE = 200
/** At most this share of the strokes are marks on notes. */
const MARK_SHARE = 0.1
const NO_STROKES: readonly SceneStroke[] = []

/**
 * Walks the grid so that the cells visited always form a block of about 16:9, by adding a column or a row at a
 * time. A large board of notes therefore begins with the very notes of a small one.
 */
function* gridCentres(): Generator<[x: number, y: number], never> {
  const centre = (index: number): number => (index + 0.5) * CELL_PITCH
  for (let columns = 0, rows = 1; ;) {
    if (columns * 9 < rows * 16) {
      for (let row = 0; row < rows; row++) yield [centre(columns), centre(row)]
      columns++
    } else {
      for (let column = 0; column < columns; column++) yield [centre(column), centre(rows)]
      rows++
    }
  }
}

/** Deals the drawings in shuffled rounds until there are `strokes` strokes, so each is used about as often. */
function dealDrawings(random: Random, drawings: readonly Drawing[], strokes: number): Drawing[] {
  if (!drawings.some((drawing) => drawing.length > 0)) throw new RangeError('drawings holds no strokes')
  const dealt: Drawing[] = []
  let deck: Drawing[] = []
  for (let left = strokes; left > 0;) {
    if (deck.length === 0) deck = [...drawings]
    const [drawing] = deck.splice(Math.floor(random() * deck.length), 1)
    dealt.push(drawing.slice(0, left))
    left -= drawing.length
  }
  return dealt
}

/** The cells of a seeded board, back to front, with exactly the notes and strokes asked for. */
export function* sceneCells(options: SceneOptions): Generator<SceneCell, void> {
  const { notes = 0, strokes = 0, seed = 1, text = true } = options
  for (const [name, count] of Object.entries({ notes, strokes })) {
    if (!Number.isSafeInteger(count) || count < 0) {
      throw new RangeError(`${name} must be a whole number, 0 or more, not ${count}`)
    }
  }
  const random = seededRandom(seed)
  let marksLeft = Math.floor(Math.min(notes, strokes) * MARK_SHARE)
  const drawings =
    strokes > 0 ? dealDrawings(random, options.drawings ?? generateDrawings(seed), strokes - marksLeft) : []

  const centres = gridCentres()
  const sketched: SceneCell[] = []
  for (let notesLeft = notes; notesLeft + drawings.length > 0;) {
    const [centreX, centreY] = centres.next().value
    const x = centreX + between(random, -12, 12)
    const y = centreY + between(random, -12, 12)
    if (random() * (notesLeft + drawings.length) < drawings.length) {
      const color = pick(random, INK_COLORS)
      sketched.push({ strokes: drawings.pop()!.map((stroke) => ({ ...movedStroke(stroke, x, y), color })) })
      continue
    }
    const note: SceneNote = {
      x: x - NOTE_SIZE / 2,
      y: y - NOTE_SIZE / 2,
      rotation: between(random, -0.06, 0.06),
      color: pick(random, PAPER_COLORS),
      foldSide: random() < 0.75 ? 'left' : 'right',
      text: text ? phrase(notes - notesLeft, seed) : '',
    }
    const marked = random() * notesLeft-- < marksLeft
    if (marked) marksLeft--
    yield { note, strokes: marked ? [{ ...noteMark(random), color: pick(random, INK_COLORS) }] : NO_STROKES }
  }
  // Last, so that a large drawing lies over the notes beside it.
  yield* sketched
}

/** Adds the cells in one transaction. */
export function addCells(board: Board, cells: Iterable<SceneCell>): void {
  board.transact(() => {
    for (const { note, strokes } of cells) {
      const noteId = note && board.addNote(note)
      for (const stroke of strokes) board.addStroke(noteId ? { ...stroke, noteId } : stroke)
    }
  })
}

/** Adds a seeded scene: the same options always give the same notes and strokes. */
export function fillBoard(board: Board, options: SceneOptions): void {
  addCells(board, sceneCells(options))
}
