import type { Board } from '../../../board/board.js'
import { parseColor } from '../../../fields/color.js'
import type { Point } from '../../../geometry/bounds.js'
import type { Note } from '../../../kinds/item.js'
import { boxMatrix } from '../../../geometry/box.js'
import type { Placed } from '../../../board/placed.js'
import { BUNDLED_FAMILY, DEFAULT_FONT_FAMILY } from '../../../text/fonts.js'
import { chooseItems } from '../choose-items.js'
import type { PictureOptions } from '../options.js'
import { Progress } from '../progress.js'
import { framePicture, type Picture } from '../picture.js'
import { writeTextInSlices, type TextFormat } from '../text-format.js'
import { typeset, type Typesetting } from '../typeset.js'
import { fontMarkup } from './font.js'
import { inkMarkup } from './ink.js'
import { Definitions, escapeXml, fillAttributes } from './markup.js'
import { paperMarkup, roundingFor } from './paper.js'
import { textMarkup } from './text.js'

const ZERO: Point = { x: 0, y: 0 }

/** Viewers compute with 24 bits. This many picture sizes from the origin, 18 are left for the picture. */
const FARTHEST = 64

/** The board point that is written as (0, 0): the board's own origin, unless that is too far away. */
function originOf({ x, y, width, height, scale }: Picture): Point {
  const isNear = Math.max(Math.abs(x), Math.abs(y)) <= (FARTHEST * Math.max(width, height)) / scale
  return isNear ? ZERO : { x, y }
}

function noteTransform(note: Note, origin: Point): string {
  const [a, b, c, d, x, y] = boxMatrix(note)
  const turn = [a, b, c, d].map((value) => Number(value.toFixed(7)))
  const round = roundingFor(note)
  return `transform="matrix(${turn.join(' ')} ${round(x - origin.x)} ${round(y - origin.y)})"`
}

function headOf(picture: Picture, origin: Point, font: string): string {
  const { width, height, scale, fontFamily = DEFAULT_FONT_FAMILY } = picture
  const box = [picture.x - origin.x, picture.y - origin.y, width / scale, height / scale]
  const background = parseColor(picture.background)
  const rectangle = `x="${box[0]}" y="${box[1]}" width="${box[2]}" height="${box[3]}"`
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${box.join(' ')}" ` +
    `font-family="${escapeXml(fontFamily)}" text-rendering="geometricPrecision">\n` +
    font +
    (background[3] > 0 ? `<rect ${rectangle} ${fillAttributes(background)}/>\n` : '')
  )
}

function svgFormat(items: Placed[], picture: Picture, typesetting: Typesetting, font: string): TextFormat {
  const origin = originOf(picture)
  const definitions = new Definitions()
  return {
    mediaType: 'image/svg+xml',
    head: headOf(picture, origin, font),
    entry({ item, note }, position) {
      // A note's group stays open for the ink on it.
      const endsGroup = (item.type === 'note' || note) && !items[position + 1]?.note
      const end = endsGroup ? '</g>\n' : '\n'
      if (item.type === 'stroke') return inkMarkup(item, note ? ZERO : origin) + end
      const content =
        paperMarkup(item, definitions) + textMarkup(item, picture.background, typesetting, definitions)
      return `${definitions.take()}<g ${noteTransform(item, origin)}>${content}${end}`
    },
    separator: '',
    tail: '</svg>\n',
  }
}

export async function writeSvg<File>(
  board: Board,
  options: PictureOptions,
  write: (items: Placed[], format: TextFormat, progress: Progress) => Promise<File>,
): Promise<File> {
  const progress = new Progress(options)
  const items = chooseItems(board, options)
  const picture = framePicture(items, options)
  progress.stage(0.05)
  const typesetting = await typeset(items, picture.fontFamily, progress)
  try {
    const { characters } = typesetting
    const isBundled = picture.fontFamily?.includes(BUNDLED_FAMILY) ?? true
    const font = isBundled && characters !== '' ? await progress.wait(fontMarkup(characters)) : ''
    return await write(items, svgFormat(items, picture, typesetting, font), progress)
  } finally {
    typesetting.destroy()
  }
}

/** The board as an SVG that needs no other file: paper and ink as shapes, and text as text with its font. */
export function toSvg(board: Board, options: PictureOptions = {}): Promise<string> {
  return writeSvg(board, options, writeTextInSlices)
}
