// The text mark: words with no paper. It is laid out and drawn as a label is, which is paper that cannot be seen.
import { readColor } from '../fields/color.js'
import { readBoolean, readChoice, readText } from '../fields/readers.js'
import { boundsOfBox, boxOnBoard } from '../geometry/box.js'
import { silhouetteOfRectangle } from '../geometry/silhouette.js'
import { BOX_NAMES, readBox, type BoxFields } from './box-fields.js'
import type { MarkGeometry } from './mark-type.js'
import { ALIGNMENTS, readFontSize, type Paper } from './paper.js'

export const VERTICAL_ALIGNMENTS = ['top', 'middle', 'bottom'] as const
export type VerticalAlign = (typeof VERTICAL_ALIGNMENTS)[number]

/** The words wrap in the box, and are cut off at its bottom. */
export interface TextFields extends BoxFields {
  text: string
  markdown?: boolean | undefined
  /** By default, one that is readable on the backdrop. */
  color?: string | undefined
  /** The colour that the words lie on, where that is not the board. */
  backdrop?: string | undefined
  /** `'auto'`, the default, is the largest that fits. */
  fontSize?: number | 'auto' | undefined
  align?: Paper['align'] | undefined
  verticalAlign?: VerticalAlign | undefined
}

export interface Text extends Paper {
  readonly verticalAlign: VerticalAlign
  readonly backdrop?: string
  /** The margin on every side of the words. */
  readonly padding: number
}

/** Letters overhang their lines a little, so the box grows by this many ems before they are cut off. */
const OVERHANG = 0.25
/** The same, as a share of the shorter side, where the size of the letters is not known yet. */
const AUTO_OVERHANG = 0.04

export const text: MarkGeometry<Text> = {
  names: [...BOX_NAMES, 'text', 'markdown', 'color', 'backdrop', 'fontSize', 'align', 'verticalAlign'],
  read(fields) {
    const { x, y, width, height, rotation } = readBox(fields)
    const fontSize = readFontSize('fontSize', fields.fontSize)
    const padding = fontSize === 'auto' ? AUTO_OVERHANG * Math.min(width, height) : OVERHANG * fontSize
    const mark: Text = {
      x: x - padding,
      y: y - padding,
      width: width + 2 * padding,
      height: height + 2 * padding,
      rotation,
      color: 'transparent',
      fold: 0,
      foldSide: 'left',
      text: readText('text', fields.text),
      markdown: readBoolean('markdown', fields.markdown, false) || undefined,
      textColor: fields.color === undefined ? undefined : readColor('color', fields.color),
      fontSize,
      align: readChoice('align', fields.align, ALIGNMENTS, 'center'),
      verticalAlign: readChoice('verticalAlign', fields.verticalAlign, VERTICAL_ALIGNMENTS, 'middle'),
      backdrop: fields.backdrop === undefined ? undefined : readColor('backdrop', fields.backdrop),
      padding,
    }
    return mark.text === '' ? [] : [mark]
  },
  bounds: (mark, host) => boundsOfBox(boxOnBoard(mark, host)),
  silhouette: ({ width, height }) => silhouetteOfRectangle({ minX: 0, minY: 0, maxX: width, maxY: height }),
}
