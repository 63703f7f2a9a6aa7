import type { Board } from 'inkfold'
import 'inkfold/kinds'
import { seededRandom } from './random.js'

export const SHAPE = { width: 160, height: 100, fontSize: 20 }
/** The outline's width, of shapes and of arrows. */
export const PEN_SIZE = 2
const PITCH = { x: 260, y: 200 }
const FORMS = ['rectangle', 'rectangle', 'ellipse', 'diamond'] as const
const FILLS = ['#ffec99', '#a5d8ff', '#b2f2bb', '#ffc9c9']
const LABELS = ['Sign in', 'Pay', 'Check stock', 'Send mail', 'Retry?', 'Ship order']

export interface DiagramShape {
  x: number
  y: number
  form: (typeof FORMS)[number]
  fill: string
  text: string
  /** The number of the shape whose arrow points here: an earlier one, or for the first the second. */
  from: number
}

/** A flow chart of about 16:9. Each shape has one arrow, from its neighbour to the left or above. */
export function diagramShapes(count: number): DiagramShape[] {
  const random = seededRandom(1)
  const any = <Value>(list: readonly Value[]): Value => list[Math.floor(random() * list.length)]
  const columns = Math.ceil(Math.sqrt((count * 16 * PITCH.y) / (9 * PITCH.x)))
  return Array.from({ length: count }, (_, at) => ({
    x: (at % columns) * PITCH.x + 30 * random(),
    y: Math.floor(at / columns) * PITCH.y + 30 * random(),
    form: any(FORMS),
    fill: any(FILLS),
    text: any(LABELS),
    from: at >= columns && (at % columns === 0 || random() < 0.4) ? at - columns : Math.abs(at - 1),
  }))
}

/** Adds each shape and then its arrow, as a person would, so that the two alternate in the stack. */
export function addDiagram(board: Board, shapes: DiagramShape[]): void {
  board.transact(() => {
    const ids: string[] = []
    const addArrow = (at: number): string =>
      board.add({
        type: 'arrow',
        from: { x: 0, y: 0, itemId: ids[shapes[at].from] },
        to: { x: 0, y: 0, itemId: ids[at] },
        size: PEN_SIZE,
      })
    shapes.forEach(({ x, y, form, fill, text }, at) => {
      ids.push(board.add({ type: 'shape', ...SHAPE, x, y, form, fill, text, size: PEN_SIZE }))
      if (at > 0) addArrow(at)
    })
    addArrow(0)
  })
}
