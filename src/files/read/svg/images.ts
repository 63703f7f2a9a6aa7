import { readAssetHeader } from '../../../board/asset-header.js'
import type { BoardBuilder } from '../board-builder.js'
import { addAssets } from '../embedded-pictures.js'
import { addImage, cropBetween } from '../sketch/add-image.js'
import { apply } from '../sketch/matrix.js'
import type { XmlElement } from '../xml/parse-xml.js'
import { fitViewBox, type Size } from './lengths.js'
import { lengthAt, placementOf, type Place } from './place.js'
import { hrefOf } from './style.js'

/** An `image` element's asset, and its size in pixels. */
export interface Embedded extends Size {
  assetId: string
}

export async function loadImages(
  builder: BoardBuilder,
  elements: XmlElement[],
): Promise<Map<unknown, Embedded>> {
  const images = new Map<unknown, Embedded>()
  for (const [element, assetId] of await addAssets(builder, builder.has('image') ? elements : [], hrefOf)) {
    const { width, height } = readAssetHeader((await builder.board.assets.get(assetId))!.bytes)
    images.set(element, { assetId, width, height })
  }
  return images
}

/** The picture is fitted to the element's box, and what then lies outside that box is cropped. */
export function addSvgImage(builder: BoardBuilder, place: Place, embedded: Embedded | undefined): void {
  if (!builder.has('image')) return builder.skip('image')
  const { element, matrix, style } = place
  const size = {
    width: lengthAt(place, 'width', embedded?.width),
    height: lengthAt(place, 'height', embedded?.height),
  }
  const natural = embedded ?? size
  const fit = fitViewBox({ x: 0, y: 0, ...natural }, size, element.attributes.preserveAspectRatio)
  const [[minX, minY], [maxX, maxY]] = [apply(fit, [0, 0]), apply(fit, [natural.width, natural.height])]
  const [left, top, right, bottom] = [
    Math.max(0, minX),
    Math.max(0, minY),
    Math.min(size.width, maxX),
    Math.min(size.height, maxY),
  ]
  const [width, height] = [maxX - minX, maxY - minY]
  addImage(builder, {
    ...placementOf(
      lengthAt(place, 'x') + left,
      lengthAt(place, 'y') + top,
      right - left,
      bottom - top,
      matrix,
    ),
    assetId: embedded?.assetId,
    crop: cropBetween(
      (left - minX) / width,
      (top - minY) / height,
      (right - minX) / width,
      (bottom - minY) / height,
    ),
    flipY: matrix[0] * matrix[3] < matrix[1] * matrix[2],
    opacity: style.opacity,
  })
}
