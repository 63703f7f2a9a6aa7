// Picture files that are made on the spot. Runs in a page.
import { REFERENCE_IMAGES } from './reference-marks.ts'

export const importFiles = () => import('inkfold/files')

/** A picture with a colour in each quarter, a disc and a diagonal, so that any turn, flip or shift shows. */
export function paintSample(width, height, { isOpaque = true } = {}) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const context = canvas.getContext('2d', { willReadFrequently: true })
  context.scale(width / 2, height / 2)
  ;['#e03131', '#2f9e44', '#1971c2', isOpaque ? '#ffd43b' : 'transparent'].forEach((color, at) => {
    context.fillStyle = color
    context.fillRect(at % 2, at >> 1, 1, 1)
  })
  context.fillStyle = 'rgba(255, 255, 255, 0.8)'
  context.fill(new Path2D('M0.9 0.6a0.3 0.3 0 1 0 0 0.01z'))
  context.lineWidth = 0.06
  context.stroke(new Path2D('M0 2L2 0.4'))
  return canvas
}

export async function encode(canvas, type = 'image/png') {
  const blob = await new Promise((resolve) => canvas.toBlob(resolve, type, 0.95))
  return new Uint8Array(await blob.arrayBuffer())
}

/** A JPEG with an EXIF block that holds nothing but that orientation. */
export function withOrientation(jpeg, orientation) {
  const tiff = [77, 77, 0, 42, 0, 0, 0, 8, 0, 1, 1, 18, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0]
  const exif = [...new TextEncoder().encode('Exif\0\0'), ...tiff]
  return Uint8Array.from([0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2, ...exif, ...jpeg.subarray(2)])
}

export const svgOf = (content, size = 'width="40" height="30" viewBox="0 0 40 30"') =>
  new TextEncoder().encode(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${content}</svg>`)

/** Adds a file to a board's assets, and the browser's own image of it to the reference. */
export async function addPicture(board, bytes) {
  const assetId = await board.assets.add(bytes)
  const { type } = await board.assets.get(assetId)
  const image = Object.assign(new Image(), { src: URL.createObjectURL(new Blob([bytes], { type })) })
  await image.decode()
  REFERENCE_IMAGES.set(assetId, image)
  return { assetId, width: image.width, height: image.height }
}

/** One with a transparent part, one of several tiles, a photograph that was taken sideways, and a drawing. */
export async function addSamplePictures(board) {
  const files = [
    await encode(paintSample(160, 120, { isOpaque: false })),
    await encode(paintSample(1301, 903)),
    withOrientation(await encode(paintSample(640, 720), 'image/jpeg'), 6),
    svgOf('<path d="M0 0h40v30z" fill="#f08c00"/><circle cx="14" cy="16" r="9" fill="#5f3dc4"/>'),
  ]
  return Promise.all(files.map((bytes) => addPicture(board, bytes)))
}
