// A board of frames, each with a note, ink, a vote, two shapes, two arrows and a picture.
import type { Board } from 'inkfold'
import 'inkfold/kinds'
import { SHAPE } from './diagram.js'
import { phrase } from './phrases.js'
import { pick, seededRandom } from './random.js'
import { INK_COLORS, PAPER_COLORS, type SceneCell } from './seeded-board.js'
import { noteMark } from './sketches.js'

const PITCH = { x: 530, y: 480 }
const COLUMNS = 8

/** Where each part lies from its note's corner. */
export const PANEL = {
  frame: { x: -20, y: -20, width: 500, height: 420, text: 'Checkout' },
  sticker: { x: 170, y: 170, size: 22, color: '#e03131' },
  image: { x: 0, y: 230, width: 200, height: 150 },
  shapes: [
    { ...SHAPE, x: 290, y: 50, form: 'rectangle', fill: '#a5d8ff', text: 'Check stock' },
    { ...SHAPE, x: 290, y: 260, form: 'diamond', fill: '#ffec99', text: 'Retry?' },
  ],
} as const

/** The note and the ink of each frame. */
export function panelCells(count: number): Required<SceneCell>[] {
  const random = seededRandom(1)
  return Array.from({ length: count }, (_, at) => ({
    note: {
      x: 40 + PITCH.x * (at % COLUMNS),
      y: 70 + PITCH.y * Math.floor(at / COLUMNS),
      rotation: 0,
      color: pick(random, PAPER_COLORS),
      foldSide: 'left',
      text: phrase(at, 1),
    },
    strokes: [{ ...noteMark(random), color: pick(random, INK_COLORS) }],
  }))
}

export function addPanels(board: Board, cells: Required<SceneCell>[], assetId: string): void {
  for (const { note, strokes } of cells) {
    const placed = <Part extends { x: number; y: number }>(part: Part): Part => ({
      ...part,
      x: note.x + part.x,
      y: note.y + part.y,
    })
    const frameId = board.add({ type: 'frame', ...placed(PANEL.frame) })
    const noteId = board.addNote({ ...note, frameId })
    for (const stroke of strokes) board.addStroke({ ...stroke, noteId })
    board.add({ type: 'sticker', ...PANEL.sticker, noteId })
    board.add({ type: 'image', ...placed(PANEL.image), assetId, frameId })
    let previous = noteId
    for (const shape of PANEL.shapes) {
      const itemId = board.add({ type: 'shape', ...placed(shape), frameId })
      board.add({
        type: 'arrow',
        from: { x: 0, y: 0, itemId: previous },
        to: { x: 0, y: 0, itemId },
        frameId,
      })
      previous = itemId
    }
  }
}
