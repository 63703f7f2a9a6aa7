// The elements for each mark but text, so that any kind can be written.
import { readAssetHeader } from '../../../board/asset-header.js'
import type { PlacedMark } from '../../../board/placed.js'
import { parseColor } from '../../../fields/color.js'
import type { Point } from '../../../geometry/bounds.js'
import { boxOnBoard, boxToBoard, type Box } from '../../../geometry/box.js'
import type { PaintedBox } from '../../../marks/box.js'
import type { Ink } from '../../../marks/ink.js'
import type { Paint } from '../../../marks/paint.js'
import { contoursOf, type Path } from '../../../marks/path.js'
import { WHOLE_PICTURE, type Picture } from '../../../marks/picture.js'
import { partsOf } from '../../../freehand/trim.js'
import { sameJson } from '../../../fields/json.js'
import { keyOfPicture } from '../../pdf/page-pictures.js'
import type { AssetMap } from '../contents.js'
import { hexOf } from '../values.js'
import { colorOf, FIXED, lineOf, placeOf, PROPORTIONAL, styleOf, type Element } from './element.js'
import { freedrawOf } from './freedraw.js'

/** Back to front. A path's fill and its outline are two marks, and one element. */
export function elementsOfMarks(marks: readonly PlacedMark[], assets: AssetMap): Element[] {
  const fills = (fill: PlacedMark | undefined, outline: PlacedMark | undefined): boolean =>
    fill?.markType === 'path' &&
    outline?.markType === 'path' &&
    (fill.mark.hatched ?? fill.mark.data) === outline.mark.data
  return marks.flatMap((placed, at) => {
    const { markType, mark, note, item } = placed
    // Not `opacity` for paper, which would fade the bound text too.
    if (markType === 'paper' && parseColor(mark.color)[3] > 0) {
      return { type: 'rectangle', ...placeOf(boxOnBoard(mark, note)), backgroundColor: colorOf(mark.color) }
    }
    if (markType === 'box') return boxElement(mark, note)
    if (markType === 'ink') return partsOf(mark).map((part) => inkElement(part, note))
    if (markType === 'picture') return imageElement(mark, note, assets)
    if (markType !== 'path' || fills(placed, marks[at + 1])) return []
    const isFill = mark.size === 0 || mark.hatched !== undefined
    const fill = isFill ? mark : fills(marks[at - 1], placed) ? (marks[at - 1].mark as Path) : undefined
    const hatch = !fill?.hatched ? 'none' : 'hatch' in item && item.hatch === 'cross' ? 'cross' : 'lines'
    const outline = isFill ? { color: 'transparent', size: 2 * mark.size } : mark
    const paint = { ...outline, opacity: mark.opacity, fill: fill?.color ?? 'transparent', hatch } as const
    return lineElements(mark, paint, note)
  })
}

function boxElement(box: PaintedBox, host: Box | undefined): Element {
  const roundness = box.form === 'diamond' ? { type: PROPORTIONAL } : { type: FIXED, value: box.radius }
  return {
    type: box.form,
    ...placeOf(boxOnBoard(box, host)),
    ...styleOf(box),
    roundness: box.radius > 0 ? roundness : null,
  }
}

/** A line for each subpath. Excalidraw fills one that ends at its start. */
function lineElements({ data, hatched = data }: Path, paint: Paint, host: Box | undefined): Element[] {
  return contoursOf(hatched).map(({ points, isClosed }) => {
    const corners: Point[] = []
    for (let at = 0; at < points.length; at += 2) corners.push({ x: points[at], y: points[at + 1] })
    const isFilled = paint.fill !== 'transparent' && corners.length > 2
    if (isClosed || (isFilled && !sameJson(corners[0], corners.at(-1)))) corners.push(corners[0])
    const placed = host ? corners.map((corner) => boxToBoard(host, corner)) : corners
    return { type: 'line', ...lineOf(placed, (paint.size || 1) / 1000), ...styleOf(paint) }
  })
}

function inkElement(ink: Ink, host: Box | undefined): Element {
  const { samples, simulatePressure, strokeWidth } = freedrawOf(ink, host)
  const points: Point[] = []
  const pressures: number[] = []
  for (let at = 0; at < samples.length; at += 3) {
    points.push({ x: samples[at], y: samples[at + 1] })
    if (!simulatePressure) pressures.push(samples[at + 2] >= 0 ? Number(samples[at + 2].toFixed(4)) : 0.5)
  }
  const line = lineOf(points, ink.size / 1000) as { points: number[][] }
  const color = parseColor(ink.color)
  const opacity = Math.round(100 * color[3] * ink.opacity)
  const pen = { strokeColor: hexOf(color), opacity, strokeWidth, simulatePressure }
  return { type: 'freedraw', ...line, ...pen, lastCommittedPoint: line.points.at(-1), pressures }
}

/** Its crop is in the picture's own pixels. */
function imageElement(picture: Picture, host: Box | undefined, assets: AssetMap): Element {
  const { crop, flipX, flipY, opacity } = picture
  const asset = assets.get(keyOfPicture(picture))
  const isShown = asset?.type.startsWith('image/')
  const natural =
    asset && isShown && !sameJson(crop, WHOLE_PICTURE) ? readAssetHeader(asset.bytes) : undefined
  const pixels = natural && {
    ...{ x: crop.x * natural.width, y: crop.y * natural.height },
    ...{ width: crop.width * natural.width, height: crop.height * natural.height },
    ...{ naturalWidth: natural.width, naturalHeight: natural.height },
  }
  return {
    type: 'image',
    ...placeOf(boxOnBoard(picture, host)),
    opacity: Math.round(100 * opacity),
    fileId: isShown ? keyOfPicture(picture) : null,
    status: isShown ? 'saved' : 'error',
    scale: [flipX ? -1 : 1, flipY ? -1 : 1],
    crop: pixels ?? null,
  }
}
