import { storedBoards } from '../../storage.js'
import type { AppContext } from '../context.js'
import { lookOf } from '../theme.js'
import { element } from '../ui/element.js'

/** In pixels: about twice the size at which a card shows it. */
const [WIDTH, HEIGHT] = [400, 250]
/** The light theme's board, so that dark ink shows in either theme. */
const BACKGROUND = '#f5f3ee'
/** The share of the picture that the items fill, which leaves a margin. */
const FILLED = 0.88

/** Stores a picture of the whole open board with its entry. */
export async function storeThumbnail({ board, opened, options }: AppContext): Promise<void> {
  const bounds = board.bounds()
  if (!bounds) return void (await storedBoards.update(opened.entry!.id, { thumbnail: undefined }))
  const { toPng } = await import('../../files.js')
  const fit = Math.min(WIDTH / (bounds.maxX - bounds.minX), HEIGHT / (bounds.maxY - bounds.minY))
  const scale = Math.min(1, FILLED * fit)
  const padding = ((1 - FILLED) * HEIGHT) / 2 / scale
  const thumbnail = await toPng(board, {
    scale,
    padding,
    background: opened.background ?? BACKGROUND,
    ...lookOf(options),
  })
  await storedBoards.update(opened.entry!.id, { thumbnail })
}

/** A canvas, not an image, since a page's policy may forbid images from blobs. */
export function thumbnailCanvas(thumbnail: Blob | undefined): HTMLElement {
  const canvas = element('canvas', { width: WIDTH, height: HEIGHT, 'aria-hidden': 'true' })
  const context = canvas.getContext('2d')!
  context.fillStyle = BACKGROUND
  context.fillRect(0, 0, WIDTH, HEIGHT)

  function draw(picture: ImageBitmap): void {
    const scale = Math.min(1, WIDTH / picture.width, HEIGHT / picture.height)
    const [width, height] = [scale * picture.width, scale * picture.height]
    // Its first pixel is its background, which is spread over the rest of the card.
    context.drawImage(picture, 0, 0, 1, 1, 0, 0, WIDTH, HEIGHT)
    context.drawImage(picture, (WIDTH - width) / 2, (HEIGHT - height) / 2, width, height)
    picture.close()
  }
  if (thumbnail) createImageBitmap(thumbnail).then(draw, () => {})
  return canvas
}
