// Loose text becomes a note with no paper. The board's font is not the source's, so each label is measured anew:
// its box is made to hold the text, and the text is made smaller where it would outgrow the room it had.
import { expand, type Bounds } from '../../../geometry/bounds.js'
import type { NoteFields } from '../../../kinds/item.js'
import { LIMITS } from '../../../fields/limits.js'
import { approximateFont } from '../../../text/approximate-font.js'
import { plainBlocks } from '../../../text/blocks.js'
import { LINE_HEIGHT } from '../../../text/fit-size.js'
import { ALIGNMENT } from '../../../text/layout.js'
import { paragraphOf } from '../../../text/paragraphs.js'
import { wrap } from '../../../text/wrap.js'
import type { BoardBuilder } from '../board-builder.js'
import { ifLegible, isClear } from './colors.js'
import { angleOf, apply, compose, IDENTITY, scaleOf, translation, type Matrix } from './matrix.js'

export interface Words {
  text: string
  fontSize: number
  color?: string | undefined
  align?: 'left' | 'center' | 'right'
}

export interface Label extends Words {
  /** The point that the text is aligned to, as `align` and `vertical` say. Both default to the middle. */
  x: number
  y: number
  vertical?: 'top' | 'middle' | 'bottom'
  /** What the text took up, or was allowed, in its source. */
  room?: { width: number; height: number; wraps: boolean } | undefined
  /** The label's space → board space. */
  matrix?: Matrix | undefined
}

/** Widths come from a table, which is close for ASCII and a guess for the rest. */
const SLACK = { ascii: 1.04, other: 1.2 }
/** Around the text, in ems: letters reach past their lines. */
const PADDING = 0.15
/** A label's own margins take up to this share of its shorter side. */
const MARGINS = 0.045
/** Text shrinks by steps to at most this share of its size. */
const SHRINK_STEP = 0.95
const SMALLEST = 0.6

export interface Measured {
  width: number
  height: number
  lines: number
  widestWord: number
}

/** The size of text that wraps at `limit`. */
export function measureLabel(text: string, fontSize: number, limit = Infinity): Measured {
  const em = fontSize * (/^[\0-\x7f]*$/.test(text) ? SLACK.ascii : SLACK.other)
  const measured = { width: 0, height: 0, lines: 0, widestWord: 0 }
  // The board refuses longer text, so there is no need to measure it all.
  for (const block of plainBlocks(text.slice(0, 2 * LIMITS.noteCharacters))) {
    const paragraph = paragraphOf(block, approximateFont)
    for (const { width } of paragraph.words) measured.widestWord = Math.max(measured.widestWord, width * em)
    for (const { start, end } of wrap(paragraph, Math.max(1, limit / em || 0), approximateFont, false)) {
      const line = paragraph.text.slice(start, end).replaceAll('\t', ' '.repeat(8))
      measured.width = Math.max(measured.width, approximateFont.width(line) * em)
      measured.lines++
    }
  }
  return { ...measured, height: measured.lines * LINE_HEIGHT * fontSize }
}

/** The size at which text fits the room that it had in its source, or the smallest that it may shrink to. */
export function shrinkToFit(text: string, fontSize: number, room: Label['room']): number {
  const fits = (size: number): boolean => {
    if (!room) return true
    const { width, height, widestWord } = measureLabel(text, size, room.wraps ? room.width : Infinity)
    return room.wraps ? widestWord <= room.width && height <= 1.1 * room.height : width <= 1.1 * room.width
  }
  let size = fontSize
  for (let share = SHRINK_STEP; share >= SMALLEST && !fits(size); share *= SHRINK_STEP) {
    size = Number((fontSize * share).toPrecision(4))
  }
  return size
}

/** The note for a label, and the board-space box of its text were it upright. */
export function placeLabel(label: Label): { note: NoteFields; bounds: Bounds } {
  const { text, room, align = 'center', vertical = 'middle', matrix = IDENTITY } = label
  const limit = room?.wraps ? room.width : Infinity
  const fontSize = shrinkToFit(text, label.fontSize, room)
  let size = measureLabel(text, fontSize, limit)
  if (size.widestWord > limit && size.widestWord < 2 * limit)
    size = measureLabel(text, fontSize, size.widestWord)

  const padding = PADDING * fontSize + (MARGINS / 2) * Math.min(size.width, size.height)
  const [width, height] = [size.width + 2 * padding, size.height + 2 * padding]
  const left = label.x - size.width * ALIGNMENT[align] - padding
  const top = label.y - size.height * { top: 0, middle: 0.5, bottom: 1 }[vertical] - padding
  const frame = boxOf(width, height, compose(matrix, translation(left, top)))
  const note = {
    ...frame,
    color: 'transparent',
    text,
    fontSize: fontSize * scaleOf(matrix),
    align,
  }
  const box = { minX: frame.x, minY: frame.y, maxX: frame.x + frame.width, maxY: frame.y + frame.height }
  return { note, bounds: expand(box, 2) }
}

/** Blank text draws nothing. A label that the board refuses is counted by itself, and its shape stays. */
export function drawLabel(builder: BoardBuilder, label: Label): void {
  if (!label.text.trim()) return
  // With shapes, the fill that pale words lay on is still there.
  const { color } = label
  const textColor = builder.has('shape') && color && !isClear(color) ? color : ifLegible(color)
  builder.attempt(() => builder.note({ ...placeLabel(label).note, textColor }))
}

/** In board space, a box from the origin of `matrix`. */
export function boxOf(
  width: number,
  height: number,
  matrix: Matrix,
): Record<'x' | 'y' | 'width' | 'height' | 'rotation', number> {
  const rotation = angleOf(matrix)
  const scale = Math.abs(scaleOf(matrix) - 1) < 1e-12 ? 1 : scaleOf(matrix)
  const size = { width: Math.abs(width) * scale, height: Math.abs(height) * scale }
  if (matrix[0] === 1 && matrix[3] === 1 && rotation === 0 && width > 0 && height > 0) {
    return { x: matrix[4], y: matrix[5], ...size, rotation: 0 }
  }
  const [x, y] = apply(matrix, [width / 2, height / 2])
  return { x: x - size.width / 2, y: y - size.height / 2, ...size, rotation }
}
