import type { OpensPdf } from '../../board/pdf-document.js'
import { readId } from '../../fields/ids.js'
import { readNumber } from '../../fields/readers.js'
import { readCrop, readPage, WHOLE_PICTURE, type Picture } from '../../marks/picture.js'
import { defineKind } from '../define-kind.js'
import type { BaseItem } from '../item.js'
import type { Kind } from '../kind.js'
import { addPictures, choosePictures } from './add-pictures.js'
import { pictureCommands } from './commands.js'
import { cropHandles } from './crop.js'

export interface ImageFields extends Picture {
  /** What it shows, for screen readers. */
  readonly text: string
}

export interface Image extends BaseItem<'image'>, ImageFields {
  /** The note that it is stuck to. Its box is then in that note's space. */
  readonly noteId?: string
}

/** Not part of `Kind`, which is public. */
const PDF_READER: OpensPdf = { openPdf: async (bytes) => (await import('./open-pdf.js')).openPdf(bytes) }

export const image: Kind<ImageFields> = /* @__PURE__ */ defineKind<ImageFields>({
  type: 'image',
  defaults: {
    x: 0,
    y: 0,
    width: 200,
    height: 200,
    rotation: 0,
    crop: WHOLE_PICTURE,
    flipX: false,
    flipY: false,
    opacity: 1,
    text: '',
  },
  checks: {
    assetId: readId,
    page: readPage,
    crop: readCrop,
    opacity: (field, value) => readNumber(field, value, 0, 1),
  },
  sticks: true,
  commands: [choosePictures, .../* @__PURE__ */ pictureCommands()],
  openHandles: cropHandles,
  addFiles: addPictures,
  ...PDF_READER,
  together: [['assetId', 'page']],
  marks: ({ x, y, width, height, rotation, assetId, page, crop, flipX, flipY, opacity }) => [
    { mark: 'picture', x, y, width, height, rotation, assetId, page, crop, flipX, flipY, opacity },
  ],
})
