// The picture mark: one of the board's assets, stretched over a box.
import { readId } from '../fields/ids.js'
import { readBoolean, readNumber, readObject, refuse } from '../fields/readers.js'
import { boundsOfBox, boxOnBoard, type Box } from '../geometry/box.js'
import { silhouetteOfRectangle } from '../geometry/silhouette.js'
import { BOX_NAMES, readBox, type BoxFields } from './box-fields.js'
import type { MarkGeometry, Optional } from './mark-type.js'

/** The part of a picture that shows, in shares of its width and height, once it is upright and before any flip. */
export interface Crop {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

export interface Picture extends Box {
  /** Absent for a placeholder. */
  readonly assetId?: string
  /** Of a PDF, from 1. */
  readonly page?: number
  readonly crop: Crop
  readonly flipX: boolean
  readonly flipY: boolean
  readonly opacity: number
}

export interface PictureFields extends BoxFields, Optional<Omit<Picture, keyof Box>> {}

export const WHOLE_PICTURE: Crop = Object.freeze({ x: 0, y: 0, width: 1, height: 1 })

export function readCrop(field: string, value: unknown): Crop {
  if (value === undefined || value === WHOLE_PICTURE) return WHOLE_PICTURE
  const fields = readObject(field, value)
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) =>
    readNumber(`${field}.${name}`, fields[name], 0, 1),
  )
  // A little over 1 is rounding.
  if (width * height === 0 || Math.max(x + width, y + height) > 1 + 1e-6)
    refuse(field, 'a part of the picture', value)
  return Object.freeze({ x, y, width, height })
}

export function readPage(field: string, value: unknown): number {
  return Number.isInteger(value) && (value as number) >= 1
    ? (value as number)
    : refuse(field, 'a page number from 1', value)
}

export const picture: MarkGeometry<Picture> = {
  names: [...BOX_NAMES, 'assetId', 'page', 'crop', 'flipX', 'flipY', 'opacity'],
  read: (fields) => [
    {
      ...readBox(fields),
      assetId: fields.assetId === undefined ? undefined : readId('assetId', fields.assetId),
      page: fields.page === undefined ? undefined : readPage('page', fields.page),
      crop: readCrop('crop', fields.crop),
      flipX: readBoolean('flipX', fields.flipX, false),
      flipY: readBoolean('flipY', fields.flipY, false),
      opacity: readNumber('opacity', fields.opacity, 0, 1, 1),
    },
  ],
  bounds: (mark, host) => boundsOfBox(boxOnBoard(mark, host)),
  silhouette: ({ width, height }) => silhouetteOfRectangle({ minX: 0, minY: 0, maxX: width, maxY: height }),
}
