import { HEIGHT, softwareContext, WIDTH } from './view.js'

/** The side of a block, in pixels: wide enough that anti-aliasing  averages out. */
const BLOCK = 80
const COLUMNS = WIDTH / BLOCK
const BLOCKS = (COLUMNS * HEIGHT) / BLOCK

/** Two blocks agree when their mean colours differ by at most this (of 255), plus a share of their contrast. */
const SLACK = 4
const SLACK_SHARE = 0.15
/** How much more ink one whole picture may hold than the other. */
const TOTAL_SLACK = 0.15
/** What the shadow under a fold can add to one block, of 255. */
const SHADOW_SLACK = 10

/** A frame, reduced to how far each block's mean red, green and blue lie below the white background. */
export type Picture = Float64Array

/** Copies a frame, at pixel ratio 1. Call it in the task that drew it. */
export function copyOf(canvas: HTMLCanvasElement): HTMLCanvasElement {
  const context = softwareContext()
  context.drawImage(canvas, 0, 0, WIDTH, HEIGHT)
  return context.canvas
}

export function pictureOf(copy: HTMLCanvasElement): Picture {
  const { data } = copy.getContext('2d')!.getImageData(0, 0, WIDTH, HEIGHT)
  const picture = new Float64Array(3 * BLOCKS)
  for (let y = 0, at = 0; y < HEIGHT; y++) {
    for (let column = 0; column < COLUMNS; column++) {
      const block = 3 * (Math.floor(y / BLOCK) * COLUMNS + column)
      for (let x = 0; x < BLOCK; x++, at += 4) {
        picture[block] += 255 - data[at]
        picture[block + 1] += 255 - data[at + 1]
        picture[block + 2] += 255 - data[at + 2]
      }
    }
  }
  return picture.map((total) => total / BLOCK ** 2)
}

/** Says how `picture` fails to show the scene of `reference`, if it does. */
export function differenceOf(picture: Picture, reference: Picture, simplified = false): string | undefined {
  const slack = SLACK + (simplified ? SHADOW_SLACK : 0)
  let wrong = 0
  let worst = 0
  for (let at = 0; at < picture.length; at += 3) {
    const own = picture.subarray(at, at + 3)
    const other = reference.subarray(at, at + 3)
    const gap = Math.max(...own.map((channel, index) => Math.abs(channel - other[index])))
    if (gap <= slack + SLACK_SHARE * Math.max(...own, ...other)) continue
    wrong++
    worst = Math.max(worst, gap)
  }
  if (wrong > 0) return `${wrong} of ${BLOCKS} blocks differ, by up to ${Math.round(worst)}/255`

  const [ownInk, otherInk] = [picture, reference].map((values) =>
    values.reduce((total, value) => total + value),
  )
  if (otherInk === 0) return 'the scene is empty'
  const share = ownInk / otherInk
  return Math.abs(share - 1) > TOTAL_SLACK ? `it holds ${Math.round(100 * share)}% of the ink` : undefined
}
