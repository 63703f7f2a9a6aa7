import type { Crop } from '../../../marks/picture.js'
import type { BoardBuilder } from '../board-builder.js'
import type { ImageFigure } from './figures.js'
import { boxOf } from './label.js'

/** A file may hold the picture itself in place of its name. */
const LONGEST_NAME = 500

export function addImage(builder: BoardBuilder, { width, height, matrix, text, ...rest }: ImageFigure): void {
  if (!builder.has('image')) return builder.skip('image')
  builder.item({
    type: 'image',
    ...boxOf(width, height, matrix),
    text: text?.slice(0, LONGEST_NAME),
    ...rest,
  })
}

/** The part between those shares of a picture's width and height. Rounding takes them a little past 0 and 1. */
export function cropBetween(left: number, top: number, right: number, bottom: number): Crop | undefined {
  const [x, y, maxX, maxY] = [left, top, right, bottom].map((share) => Math.min(1, Math.max(0, share)))
  return x < maxX && y < maxY ? { x, y, width: maxX - x, height: maxY - y } : undefined
}
