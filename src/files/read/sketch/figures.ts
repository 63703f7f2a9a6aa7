// What every reader says about a thing in its file. A reader knows its format and no kinds: `addShape`, `addArrow`,
// `addFrame` and `addImage` make the item, or trace it in ink and labels on a board that lacks the kind.
import type { Head } from '../../../kinds/arrow/heads.js'
import type { Crop } from '../../../marks/picture.js'
import type { Pen } from './draw-line.js'
import type { Label, Words } from './label.js'
import type { Matrix, Vector } from './matrix.js'

/** Any value that stands for one thing in the file, such as its parsed record. */
export type Key = unknown

/** What a file may say about a thing of any sort. `link` and `meta` are as the file has them. */
export interface Tags {
  key?: Key
  /** It must have been added before. */
  frame?: Key
  /** Innermost first. */
  groups?: readonly Key[] | undefined
  locked?: boolean
  link?: unknown
  meta?: unknown
}

/** A box from the origin of `matrix`, which takes it to board space. */
export interface Placement {
  width: number
  height: number
  matrix: Matrix
}

export interface Look extends Pen {
  dash?: 'dashed' | 'dotted' | undefined
  fill?: string | undefined
  hatch?: 'lines' | 'cross' | undefined
}

export interface ShapeFigure extends Placement {
  /** Or its lines, in its own space. One that ends at its start is closed. */
  form: 'rectangle' | 'ellipse' | 'diamond' | readonly (readonly Vector[])[]
  radius?: number
  look: Look
  label?: Label | undefined
  /** Where the label lies in the shape. The default is the middle. */
  verticalAlign?: Label['vertical']
}

export interface ArrowTip {
  head: Head
  /** What it is attached to. That may be added later. */
  target?: Key
  /** For a route that the file leaves to the program, the point in board space that it makes for. */
  aim?: Vector | undefined
}

/** In board space. */
export interface ArrowFigure {
  /** The line as it is drawn, from tip to tip. */
  shaft: readonly Vector[]
  route: 'straight' | 'curved' | 'elbow'
  /** The points between the tips that give the route its shape. */
  via: readonly Vector[]
  start: ArrowTip
  end: ArrowTip
  headLength: number
  look: Look
  label?: (Words & Pick<Label, 'room'>) | undefined
  /** Where the label lies, as a share of the shaft. The default is the middle. */
  labelAt?: number
}

export interface FrameFigure extends Placement {
  title: string
  fontSize: number
  /** Absent for the colour that frames usually have. */
  color?: string | undefined
  /** How the file's own program draws it, for tracing. */
  border: Pen & { radius: number }
  titleColor?: string
}

export interface ImageFigure extends Placement {
  /** Absent for a placeholder. */
  assetId: string | undefined
  /** Its description, or the name of its file. */
  text?: string
  crop?: Crop | undefined
  flipX?: boolean
  flipY?: boolean
  opacity?: number
}

export function dashOf(name: unknown): Look['dash'] {
  return name === 'dashed' || name === 'dotted' ? name : undefined
}
