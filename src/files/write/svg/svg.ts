import type { Board } from '../../../board/board.js'
import { BoundsTree } from '../../../board/bounds-tree.js'
import { parseColor } from '../../../fields/color.js'
import type { Point } from '../../../geometry/bounds.js'
import type { CheckedMarks, MarkType } from '../../../marks/mark.js'
import { boxMatrix, type Box } from '../../../geometry/box.js'
import { marksOf, marksOfAll, type Placed, type PlacedMark } from '../../../board/placed.js'
import { Palette } from '../../../render/palette.js'
import { followsGround, groundsUnder, onGrounds } from '../../../render/tones/on-grounds.js'
import { BUNDLED_FAMILY, DEFAULT_FONT_FAMILY } from '../../../text/fonts.js'
import type { Patch, Words } from '../../../text/text-box.js'
import { loadPictures } from '../../pdf/page-pictures.js'
import { contentsOf } from '../contents.js'
import type { PictureOptions } from '../options.js'
import { Progress } from '../progress.js'
import { exportAreaOf, type ExportArea } from '../export-area.js'
import { writeTextInSlices, type TextFile } from '../text-file.js'
import { typeset } from '../typeset.js'
import { boxMarkup } from './box.js'
import { fontMarkup } from './font.js'
import { inkMarkup } from './ink.js'
import { Definitions, escapeXml, fillAttributes, ZERO, type Page } from './markup.js'
import { paperMarkup, roundingFor } from './paper.js'
import { pathMarkup } from './path.js'
import { pictureMarkup } from './picture.js'
import { textMarkup } from './text.js'

/** A mark that is a box is written in its own space. For the others, `origin` is the point written as (0, 0). */
type MarkWriter<Mark> = (mark: Mark, page: Page, origin: Point) => string

const WRITERS: { [Type in MarkType]: MarkWriter<CheckedMarks[Type]> } = {
  paper: paperMarkup,
  ink: inkMarkup,
  text: textMarkup,
  path: pathMarkup,
  box: boxMarkup,
  picture: pictureMarkup,
}

/** Viewers compute with 24 bits. This many picture sizes from the origin, 18 are left for the picture. */
const FARTHEST = 64

/** The board point that is written as (0, 0): the board's own origin, unless that is too far away. */
function originOf({ x, y, width, height, scale }: ExportArea): Point {
  const isNear = Math.max(Math.abs(x), Math.abs(y)) <= (FARTHEST * Math.max(width, height)) / scale
  return isNear ? ZERO : { x, y }
}

function boxTransform(box: Box, origin: Point): string {
  const [a, b, c, d, x, y] = boxMatrix(box)
  const turn = [a, b, c, d].map((value) => Number(value.toFixed(7)))
  const round = roundingFor(box)
  return `transform="matrix(${turn.join(' ')} ${round(x - origin.x)} ${round(y - origin.y)})"`
}

function headOf(area: ExportArea, origin: Point, font: string): string {
  const { width, height, scale, fontFamily = DEFAULT_FONT_FAMILY } = area
  const box = [area.x - origin.x, area.y - origin.y, width / scale, height / scale]
  const background = parseColor(area.background)
  const rectangle = `x="${box[0]}" y="${box[1]}" width="${box[2]}" height="${box[3]}"`
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${box.join(' ')}" ` +
    `font-family="${escapeXml(fontFamily)}" text-rendering="geometricPrecision">\n` +
    font +
    (background[3] > 0 ? `<rect ${rectangle} ${fillAttributes(background)}/>\n` : '')
  )
}

/** With `staysOpen`, the group of a mark that is a box is left for the caller to close. */
function markMarkup(
  { markType, mark, note }: PlacedMark,
  page: Page,
  origin: Point,
  staysOpen: boolean,
): string {
  const below = note && parseColor(note.color)[3] > 0 ? { ...page, background: note.color } : page
  const write = WRITERS[markType] as MarkWriter<typeof mark>
  const patchMarkup = ({ color, d }: Patch): string => {
    const words = write({ ...mark, textColor: color } as typeof mark, below, origin)
    const clip = d && page.definitions.url('clipPath', 'clipPathUnits="userSpaceOnUse"', `<path d="${d}"/>`)
    return clip ? `<g clip-path="${clip}" aria-hidden="true">${words}</g>` : words
  }
  const content = (mark as Words).patches?.map(patchMarkup).join('') || write(mark, below, origin)
  if (!('width' in mark)) return content
  return `<g ${boxTransform(mark, origin)}>${content}${staysOpen ? '' : '</g>'}`
}

function svgFile(items: Placed[], area: ExportArea, page: Page, font: string): TextFile {
  const origin = originOf(area)
  const tree = new BoundsTree(() => items)
  const palette = new Palette(area)
  const shown = (mark: PlacedMark): PlacedMark[] =>
    (followsGround(mark, palette) &&
      onGrounds(mark, groundsUnder(mark, marksOfAll(tree.search(mark, Infinity)), area.look), palette)) || [
      mark,
    ]
  function* parts(): Generator<string> {
    yield headOf(area, origin, font)
    for (const [position, placed] of items.entries()) {
      // A note's group stays open for what is stuck to it, which follows it and is in its space.
      const isStuck = placed.note !== undefined
      const isNextStuck = items[position + 1]?.note !== undefined
      const marks = marksOf(placed)
        .flatMap(shown)
        .map((mark) => markMarkup(mark, page, isStuck ? ZERO : origin, isNextStuck && !isStuck))
      yield `${page.definitions.take()}${marks.join('')}${isStuck && !isNextStuck ? '</g>' : ''}\n`
    }
    yield '</svg>\n'
  }
  return { mediaType: 'image/svg+xml', parts: parts(), count: items.length }
}

export async function writeSvg<File>(
  board: Board,
  options: PictureOptions,
  write: (file: TextFile, progress: Progress) => Promise<File>,
): Promise<File> {
  const progress = new Progress(options)
  const contents = contentsOf(board, options)
  const { items } = contents
  const area = exportAreaOf(items, options)
  progress.stage(0.05)
  const typesetting = await typeset(items, area.fontFamily, progress)
  try {
    const { characters } = typesetting
    const isBundled = area.fontFamily?.includes(BUNDLED_FAMILY) ?? true
    const font = isBundled && characters !== '' ? await progress.wait(fontMarkup(characters)) : ''
    const assets = await loadPictures(contents, progress)
    const { background, look } = area
    const page = { definitions: new Definitions(), typesetting, assets, background, look }
    return await write(svgFile(items, area, page, font), progress)
  } finally {
    typesetting.destroy()
  }
}

/** The board as an SVG that needs no other file: shapes as shapes, text as text with its font, and pictures inside it. */
export function toSvg(board: Board, options: PictureOptions = {}): Promise<string> {
  return writeSvg(board, options, writeTextInSlices)
}
