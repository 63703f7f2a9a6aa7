// The board that a workshop leaves: heaps of overlapping worded notes, each over a handwritten caption.
import { handwrite } from './handwriting.js'
import type { Sample } from './pen.js'
import { phrase } from './phrases.js'
import { between, pick, seededRandom } from './random.js'
import type { SceneNote, SceneStroke } from './seeded-board.js'

/** Back to front, in board space. */
export interface Heap {
  notes: SceneNote[]
  strokes: SceneStroke[]
}

const NOTES = 14
const STROKES = 6
export const HEAP_ITEMS = NOTES + STROKES
/** In board units. 200 heaps then just fill 1280×720 at 10%, the furthest that Excalidraw zooms out. */
export const HEAP_PITCH = 620
export const HEAP_COLORS = ['#fff176', '#ffd54f', '#ffab70', '#b5e878']
export const CAPTION_COLOR = '#1c4fc4'
/** A caption is written with a marker, this many times the size of handwriting. */
const CAPTION_SCALE = 2.5

/** The heaps lie in a grid that is twice as wide as it is high, with its corner at the origin. */
export function workshopGrid(items: number): { heaps: number; columns: number; rows: number } {
  const heaps = Math.ceil(items / HEAP_ITEMS)
  const columns = Math.ceil(Math.sqrt(2 * heaps))
  return { heaps, columns, rows: Math.ceil(heaps / columns) }
}

export function workshopHeaps(items: number, seed = 1): Heap[] {
  const random = seededRandom(seed)
  const { heaps, columns } = workshopGrid(items)
  const rounded = (value: number): number => Math.round(value * 100) / 100
  return Array.from({ length: heaps }, (_, heap) => {
    const left = (heap % columns) * HEAP_PITCH + 60
    const top = Math.floor(heap / columns) * HEAP_PITCH + 30
    const notes = Array.from({ length: NOTES }, (_, at): SceneNote => ({
      x: rounded(left + between(random, 0, 300)),
      y: rounded(top + between(random, 0, 220)),
      rotation: between(random, -0.08, 0.08),
      color: pick(random, HEAP_COLORS),
      foldSide: 'left',
      text: phrase(heap * NOTES + at, seed),
    }))
    const letters = handwrite(random, phrase(heap, seed + 1).slice(0, 2 * STROKES), Infinity)
    const strokes = letters.slice(0, STROKES).map(({ size, simulatePressure, points }) => ({
      size: size * CAPTION_SCALE,
      simulatePressure,
      color: CAPTION_COLOR,
      points: points.map(([x, y, pressure]): Sample => [
        rounded(left + 100 + x * CAPTION_SCALE),
        rounded(top + 460 + y * CAPTION_SCALE),
        pressure,
      ]),
    }))
    return { notes, strokes }
  })
}
