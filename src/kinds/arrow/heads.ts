// Each head has its tip at the origin, the shaft along −x, and a length of about 1.
import type { Point } from '../../geometry/bounds.js'
import { arcCurves, mapPath, type PathData } from '../../geometry/path-data.js'

interface HeadShape {
  readonly d: PathData
  readonly isFilled?: boolean
  /** How far before the tip the shaft stops, so that it does not show inside the head. */
  readonly depth?: number
}

const bar = (x: number): PathData => ['M', x, -0.45, 'L', x, 0.45]
const ring = (x: number): PathData => [
  'M',
  x + 0.3,
  0,
  ...arcCurves({ x, y: 0 }, 0.3, 0.3, 0, 2 * Math.PI),
  'Z',
]
const CROWS_FOOT: PathData = ['M', 0, -0.4, 'L', -0.7, 0, 'L', 0, 0.4]
const TRIANGLE: HeadShape = { d: ['M', 0, 0, 'L', -0.8, -0.38, 'L', -0.8, 0.38, 'Z'], depth: 0.8 }
const DIAMOND: HeadShape = { d: ['M', 0, 0, 'L', -0.5, -0.3, 'L', -1, 0, 'L', -0.5, 0.3, 'Z'], depth: 1 }
const SQUARE: HeadShape = { d: ['M', 0, -0.3, 'L', 0, 0.3, 'L', -0.6, 0.3, 'L', -0.6, -0.3, 'Z'], depth: 0.6 }
const CIRCLE: HeadShape = { d: ring(-0.3), depth: 0.6 }

const SHAPES = {
  none: { d: [] },
  arrow: { d: ['M', -0.92, -0.4, 'L', 0, 0, 'L', -0.92, 0.4] },
  triangle: { ...TRIANGLE, isFilled: true },
  hollowTriangle: TRIANGLE,
  inverted: { d: ['M', -0.75, 0, 'L', 0, -0.4, 'L', 0, 0.4, 'Z'], depth: 0.75 },
  diamond: { ...DIAMOND, isFilled: true },
  hollowDiamond: DIAMOND,
  square: { ...SQUARE, isFilled: true },
  hollowSquare: SQUARE,
  circle: { ...CIRCLE, isFilled: true },
  hollowCircle: CIRCLE,
  bar: { d: bar(0) },
  // The ends of an entity-relationship diagram.
  one: { d: bar(-0.6) },
  many: { d: CROWS_FOOT },
  oneOrMany: { d: [...CROWS_FOOT, ...bar(-0.8)] },
  exactlyOne: { d: [...bar(-0.4), ...bar(-0.8)] },
  zeroOrOne: { d: [...bar(-0.4), 'M', 0, 0, 'L', -0.7, 0, ...ring(-1)], depth: 1.3 },
  zeroOrMany: { d: [...CROWS_FOOT, 'M', 0, 0, 'L', -0.7, 0, ...ring(-1)], depth: 1.3 },
} satisfies Record<string, HeadShape>

export type Head = keyof typeof SHAPES
export const HEADS: Readonly<Record<Head, HeadShape>> = SHAPES
export const HEAD_NAMES = Object.keys(SHAPES) as Head[]

/** A head of that length at `tip`, pointing away from `behind`. */
export function headPath(head: Head, tip: Point, behind: Point, length: number): PathData {
  const angle = Math.atan2(tip.y - behind.y, tip.x - behind.x)
  const [cos, sin] = [length * Math.cos(angle), length * Math.sin(angle)]
  return mapPath(HEADS[head].d, ({ x, y }) => ({
    x: tip.x + x * cos - y * sin,
    y: tip.y + x * sin + y * cos,
  }))
}
