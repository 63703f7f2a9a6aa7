// A picture, in its own space. An SVG picture is an `<image>` too, in which no viewer runs script or fetches anything.
import { readAssetHeader } from '../../../board/asset-header.js'
import type { Asset } from '../../../board/assets.js'
import { InkfoldError } from '../../../error.js'
import type { Picture } from '../../../marks/picture.js'
import { dataUrlOf } from '../../bytes.js'
import { keyOfPicture } from '../../pdf/page-pictures.js'
import type { Page } from './markup.js'

export function pictureMarkup(picture: Picture, { assets, definitions }: Page): string {
  const { width, height, crop, flipX, flipY, opacity } = picture
  const asset = assets.get(keyOfPicture(picture))
  const natural = asset && naturalSizeOf(asset)
  if (!natural) return placeholderMarkup(picture)

  // Each asset is written once, however many pictures show it.
  const size = `width="${natural.width}" height="${natural.height}" preserveAspectRatio="none"`
  const id = definitions.id(
    `image ${keyOfPicture(picture)}`,
    // Without `decoding`, Firefox leaves the picture out the first time that it draws the file.
    (id) => `<image id="${id}" ${size} decoding="sync" href="${dataUrlOf(asset)}"/>`,
  )
  const shown = [
    crop.x * natural.width,
    crop.y * natural.height,
    crop.width * natural.width,
    crop.height * natural.height,
  ]
  const flip = [flipX ? -1 : 1, 0, 0, flipY ? -1 : 1, flipX ? width : 0, flipY ? height : 0]
  return (
    `<g transform="matrix(${flip.join(' ')})" opacity="${opacity}">` +
    `<svg width="${width}" height="${height}" viewBox="${shown.join(' ')}" preserveAspectRatio="none" overflow="hidden">` +
    `<use href="#${id}"/></svg></g>`
  )
}

/** Undefined for an asset that a viewer cannot show. */
function naturalSizeOf({ bytes }: Asset): { width: number; height: number } | undefined {
  try {
    const header = readAssetHeader(bytes)
    return header.width > 0 ? header : undefined
  } catch (error) {
    if (error instanceof InkfoldError) return undefined
    throw error
  }
}

/** A crossed-out grey box. */
function placeholderMarkup({ width, height, opacity }: Picture): string {
  const d = `M0 0H${width}V${height}H0ZL${width} ${height}M${width} 0L0 ${height}`
  const paint = `fill="#e9ecef" stroke="#adb5bd" stroke-width="${Math.min(width, height) / 100}" opacity="${opacity}"`
  return `<path d="${d}" ${paint}><title>Missing picture</title></path>`
}
