import type { Box } from '../../geometry/box.js'
import type { Paint } from '../../marks/paint.js'
import type { Paper } from '../../marks/paper.js'
import type { VerticalAlign } from '../../marks/text.js'
import type { BaseItem } from '../item.js'
import type { Pen } from '../shared/pen.js'
import type { Words } from '../shared/words.js'
import type { Form } from './forms.js'

export interface ShapeFields extends Box, Pen, Words {
  readonly form: Form
  /** For the form `'path'`: SVG path data, in which 0 to 1 spans the box each way. */
  readonly d?: string
  /** Of the corners. */
  readonly radius: number
  readonly fill: string
  readonly hatch: Paint['hatch']
  /** `'auto'` is a size that suits the shape, or smaller if the words need it. */
  readonly fontSize: number | 'auto'
  readonly align: Paper['align']
  readonly verticalAlign: VerticalAlign
}

export interface Shape extends BaseItem<'shape'>, ShapeFields {}

export const SHAPE_SIZE = { width: 160, height: 100 }
