// Ink and labels take their colour from what they lie on. One that lies on several grounds is shown as several marks,
// or with patches, so that nothing which draws them needs to know.
import { coverOf, Ground } from '../../board/grounds.js'
import { compareStacking, type PlacedMark } from '../../board/placed.js'
import { parseColor } from '../../fields/color.js'
import { contains, intersects, type Point } from '../../geometry/bounds.js'
import { boardToBox, boxOnBoard } from '../../geometry/box.js'
import { mergeFields } from '../../kinds/item-fields.js'
import { stretchesOf, WHOLE } from '../../marks/ink-stretches.js'
import { sameTone, type Tone } from '../../marks/ink-tone.js'
import type { Look } from '../../marks/real-look.js'
import { isLabel, type Patch, type Words } from '../../text/text-box.js'
import type { MarkOf } from '../marks/pool.js'
import type { Palette } from '../palette.js'

/** A mark that covers less than this changes the colour of the board too little to matter. */
const LEAST_COVER = 0.5
/** Shared, so that a label that moves over one ground keeps its raster. */
const NO_PATCHES: readonly Patch[] = []

export const isGround = (placed: PlacedMark): boolean => coverOf(placed) >= LEAST_COVER

/** Those of the marks that `placed` lies on, back to front. */
export function groundsUnder(placed: PlacedMark, marks: readonly PlacedMark[], look: Look): Ground[] {
  return marks
    .filter((other) => isGround(other) && intersects(other, placed) && compareStacking(other, placed) < 0)
    .sort(compareStacking)
    .map((other) => new Ground(other, look))
}

/** Whether the look of a mark can depend on its ground. */
export function followsGround(placed: PlacedMark, palette: Palette): boolean {
  const { markType, mark } = placed
  if (markType === 'ink') return palette.adaptsInk(mark)
  if (castsShadow(placed)) return palette.adaptsShadows
  return (
    palette.adaptsAll && (markType === 'paper' || markType === 'text') && mark.text !== '' && isBare(mark)
  )
}

/** Whether words have no paper or backdrop of their own. */
export const isBare = (mark: Words): boolean =>
  isLabel(mark) && parseColor(mark.backdrop ?? mark.color)[3] === 0

/** The marks to show in place of one that follows its ground, or nothing if it is right as it is. */
export function onGrounds(placed: PlacedMark, grounds: Ground[], palette: Palette): PlacedMark[] | undefined {
  if (placed.markType === 'ink') return inkOn(placed, grounds, palette)
  if (!castsShadow(placed)) return labelOn(placed as MarkOf<'paper' | 'text'>, grounds, palette)
  const under = grounds.findLast((ground) => contains(ground.placed, placed))
  return under && palette.isDarkGround(under.placed) ? [shownAs(placed, { isOnDark: true })] : undefined
}

export const castsShadow = (placed: PlacedMark): boolean =>
  placed.markType === 'paper' && !isLabel(placed.mark)

function inkOn(placed: MarkOf<'ink'>, grounds: Ground[], palette: Palette): PlacedMark[] | undefined {
  const { mark, note } = placed
  const onBoard = palette.inkOn(mark, undefined)
  if (grounds.length === 0) return inOneTone(placed, onBoard, palette)
  const tones = [onBoard]
  for (const ground of grounds) {
    const tone = palette.inkOn(mark, ground.placed)
    tones.push(tones.find((other) => sameTone(other, tone)) ?? tone)
  }
  const at = (point: Point): Tone => tones[grounds.findLastIndex((ground) => ground.holds(point)) + 1]
  const mayChangeBetween = (from: Point, to: Point, radius = 0): boolean =>
    grounds.some((ground) => ground.hasEdgeNear(from, to, radius))

  // Most ink is far from any edge, and needs no look at its samples.
  const middle = middleOf(placed)
  const reach = Math.hypot(middle.x - placed.minX, middle.y - placed.minY)
  const isPlain = tones.every((tone) => tone === onBoard)
  const stretches =
    isPlain || !mayChangeBetween(middle, middle, reach)
      ? [{ trim: mark.trim ?? WHOLE, value: isPlain ? onBoard : at(middle) }]
      : stretchesOf(mark, note, { at, mayChangeBetween })
  if (stretches.every(({ value }) => value === stretches[0].value))
    return inOneTone(placed, stretches[0].value, palette)
  return stretches.map(({ trim, value: tone }, number) => {
    // Flat cuts meet without overlapping.
    const start = stretches[number - 1]?.trim[1] === trim[0] ? { ...mark.start, cap: false } : mark.start
    const end = stretches[number + 1]?.trim[0] === trim[1] ? { ...mark.end, cap: false } : mark.end
    return shownAs(placed, { tone, trim, start, end }, number / stretches.length)
  })
}

function inOneTone(placed: MarkOf<'ink'>, tone: Tone, palette: Palette): PlacedMark[] | undefined {
  return sameTone(tone, palette.ink(placed)) ? undefined : [shownAs(placed, { tone })]
}

function labelOn(
  placed: MarkOf<'paper' | 'text'>,
  grounds: Ground[],
  palette: Palette,
): PlacedMark[] | undefined {
  const { mark, note } = placed
  const colors = [undefined, ...grounds].map((ground) => palette.textOn(mark, ground?.placed))
  const middle = middleOf(placed)
  const textColor = colors[grounds.findLastIndex((ground) => ground.holds(middle)) + 1]
  const reach = Math.hypot(middle.x - placed.minX, middle.y - placed.minY)
  const isPlain = colors.every((color) => color === textColor)
  if (isPlain || !grounds.some((ground) => ground.hasEdgeNear(middle, middle, reach))) {
    const isRight = String(parseColor(textColor)) === String(parseColor(palette.text(mark, note)))
    return isRight ? undefined : [shownAs(placed, { textColor, patches: NO_PATCHES })]
  }
  const box = boxOnBoard(mark, note)
  const pathOf = ({ rings }: Ground): string =>
    rings
      .map((ring) => {
        const corners = Array.from({ length: ring.length / 2 }, (_, at) =>
          boardToBox(box, { x: ring[2 * at], y: ring[2 * at + 1] }),
        )
        return `M${corners.map(({ x, y }) => `${x} ${y}`).join(' ')}Z`
      })
      .join('')
  const patches = colors.map((color, at): Patch =>
    at === 0 ? { color } : { color, d: pathOf(grounds[at - 1]) },
  )
  return [shownAs(placed, { textColor, patches })]
}

export const middleOf = ({ minX, minY, maxX, maxY }: PlacedMark): Point => ({
  x: (minX + maxX) / 2,
  y: (minY + maxY) / 2,
})

/** The mark with other fields. `rise`, from 0 to 1, stacks the parts of one mark and tells them apart in caches. */
function shownAs(placed: PlacedMark, fields: object, rise = 0): PlacedMark {
  const { markType, item, note, rank, canBeHit, minX, minY, maxX, maxY } = placed
  const [mark, position] = [mergeFields(placed.mark, fields) as unknown, placed.position + rise]
  return { markType, mark, item, note, rank, position, canBeHit, minX, minY, maxX, maxY } as PlacedMark
}
