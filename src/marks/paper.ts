// The paper mark: a sticky note's shadow, paper and words, which are drawn as one.
import { parseColor, readColor } from '../fields/color.js'
import {
  readBoolean,
  readChoice,
  readCoordinate,
  readLength,
  readNumber,
  readText,
  refuse,
  type Fields,
} from '../fields/readers.js'
import { boundsOfBox, boxOnBoard, type Box } from '../geometry/box.js'
import { silhouetteOfRectangle } from '../geometry/silhouette.js'
import type { MarkGeometry, Optional } from './mark-type.js'
import { PAPER_SHAPE, paperPolygon } from './paper-shape.js'

export const RULINGS = ['lined', 'squared', 'dotted'] as const
export type Ruling = (typeof RULINGS)[number]

export interface Paper extends Box {
  /** Any CSS colour in sRGB. `'transparent'` makes a label, with no paper or shadow. */
  readonly color: string
  /** How far the bottom corner curls away, from 0 to 0.3. */
  readonly fold: number
  readonly foldSide: 'left' | 'right'
  readonly text: string
  /** Its text is drawn as Markdown. Absent unless true. */
  readonly markdown?: boolean
  /** Absent for a colour that is readable on the paper. */
  readonly textColor?: string
  /** `'auto'` fits the text to the paper. */
  readonly fontSize: number | 'auto'
  readonly align: 'left' | 'center' | 'right'
  /** What is printed on the paper. Absent for plain paper. */
  readonly ruling?: Ruling
  /** It shows its back, and not its words. Absent unless true. */
  readonly faceDown?: boolean
}

export interface PaperFields extends Optional<Paper> {
  x: number
  y: number
}

// V8 stores a fraction in a small object of its own. Read straight from these constants, a default is one such object
// that all notes share. Read from an object's field, it would be a new one each time.
const ROTATION = 0.01 * Math.PI
const FOLD = 0.12

export const PAPER_DEFAULTS = {
  width: 200,
  height: 200,
  rotation: ROTATION,
  color: '#ffff00',
  fold: FOLD,
  foldSide: 'left',
  text: '',
  fontSize: 'auto',
  align: 'center',
} as const

const LARGEST_FOLD = 0.3
const FOLD_SIDES = ['left', 'right'] as const
export const ALIGNMENTS = ['left', 'center', 'right'] as const

/** An item that is its own mark passes its identity, so that all its fields are stored in one compact object. */
export function readPaper(fields: Fields, id?: string, type?: string, order?: string): Paper {
  // Where a field has only ever held numbers, V8 spends 16 bytes on each note's value, even a whole number or a
  // default. Starting from null keeps whole numbers inline and lets defaults be shared.
  // prettier-ignore
  const paper: Partial<Record<keyof Paper | 'id' | 'type' | 'order', unknown>> = {
    id, type, order, x: null, y: null, width: null, height: null, rotation: null,
    color: null, fold: null, foldSide: null, text: null, fontSize: null, align: null,
  }
  paper.x = readCoordinate('x', fields.x)
  paper.y = readCoordinate('y', fields.y)
  paper.width = readLength('width', fields.width, PAPER_DEFAULTS.width)
  paper.height = readLength('height', fields.height, PAPER_DEFAULTS.height)
  paper.rotation = readNumber('rotation', fields.rotation, -Infinity, Infinity, ROTATION)
  paper.color = readColor('color', fields.color, PAPER_DEFAULTS.color)
  paper.fold = readNumber('fold', fields.fold, 0, LARGEST_FOLD, FOLD)
  paper.foldSide = readChoice('foldSide', fields.foldSide, FOLD_SIDES, PAPER_DEFAULTS.foldSide)
  paper.text = readText('text', fields.text)
  paper.fontSize = readFontSize('fontSize', fields.fontSize)
  paper.align = readChoice('align', fields.align, ALIGNMENTS, PAPER_DEFAULTS.align)
  if (fields.textColor !== undefined) paper.textColor = readColor('textColor', fields.textColor)
  if (readBoolean('markdown', fields.markdown, false)) paper.markdown = true
  if (fields.ruling !== undefined) paper.ruling = readChoice('ruling', fields.ruling, RULINGS)
  if (readBoolean('faceDown', fields.faceDown, false)) paper.faceDown = true
  return paper as Paper
}

export function readFontSize(field: string, value: unknown): number | 'auto' {
  if (value === undefined || value === 'auto') return 'auto'
  return typeof value === 'number' ? readLength(field, value) : refuse(field, 'a number or "auto"', value)
}

/** Most notes share one of a few shapes, and every arrow on a dragged note asks for its outline at each move. */
let recentShapes: (Pick<Paper, 'width' | 'height' | 'fold' | 'foldSide'> & { rings: Float64Array[] })[] = []

export const paper: MarkGeometry<Paper> = {
  names: ['x', 'y', 'markdown', 'textColor', 'ruling', 'faceDown', ...Object.keys(PAPER_DEFAULTS)],
  read: (fields) => [readPaper(fields)],
  bounds: (mark, host) =>
    boundsOfBox(boxOnBoard(mark, host), PAPER_SHAPE.shadowReach * Math.min(mark.width, mark.height)),
  silhouette({ width, height, fold, foldSide, color }) {
    // A label has no paper to curl, and is its rectangle.
    if (fold === 0 || parseColor(color)[3] === 0)
      return silhouetteOfRectangle({ minX: 0, minY: 0, maxX: width, maxY: height })
    const known = recentShapes.find(
      (shape) =>
        shape.width === width &&
        shape.height === height &&
        shape.fold === fold &&
        shape.foldSide === foldSide,
    )
    const rings = known?.rings ?? [paperPolygon(width, height, fold, foldSide)]
    if (!known) recentShapes = [{ width, height, fold, foldSide, rings }, ...recentShapes.slice(0, 3)]
    return { rings, reach: 0 }
  },
}
