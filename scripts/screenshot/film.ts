// Collects screenshots into a GIF. A frame holds only the pixels that differ from the one before, which keeps it small.
import gifenc from 'gifenc'
import { PNG } from 'pngjs'

const { GIFEncoder, applyPalette, quantize } = gifenc
/** A GIF's palette has 256 entries, and the last stands for a pixel that stays as it was. */
const UNCHANGED = 255

export function createFilm(page) {
  const encoder = GIFEncoder()
  let previous

  /** Adds what the page shows now, for that many milliseconds. */
  async function shoot(delay) {
    const { data, width, height } = PNG.sync.read(Buffer.from(await page.screenshot()))
    const pixels = new Uint32Array(Uint8Array.from(data).buffer)
    // Where most has changed, the few pixels left in an older frame's palette would show as a ghost.
    if (pixels.filter((pixel, at) => pixel === previous?.[at]).length < 0.8 * pixels.length)
      previous = undefined
    const hasChanged = (at) => pixels[at] !== previous?.[at]
    const changed = pixels.filter((_, at) => at === 0 || hasChanged(at))
    const palette = quantize(new Uint8Array(changed.buffer), UNCHANGED)
    const indices = applyPalette(new Uint8Array(pixels.buffer), palette).map((index, at) =>
      hasChanged(at) ? index : UNCHANGED,
    )
    while (palette.length <= UNCHANGED) palette.push([0, 0, 0])
    // A disposal of 1 leaves each frame in place under the next.
    encoder.writeFrame(indices, width, height, {
      palette,
      delay,
      transparent: true,
      transparentIndex: UNCHANGED,
      dispose: 1,
    })
    previous = pixels
  }

  return { shoot, finish: () => (encoder.finish(), encoder.bytes()) }
}
