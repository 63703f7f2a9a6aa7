import type { Bounds } from '../../geometry/bounds.js'
import type { Size } from '../camera.js'
import type { Gpu } from '../gpu/gpu.js'
import { TargetTexture } from '../gpu/texture.js'
import { passOf } from '../scene/scene.js'
import type { TonedMarks } from '../tones/toned-marks.js'
import { surfaceOf, wholeOf, type Target, type View } from '../view.js'
import type { LiveStroke } from './live-stroke.js'
import { paintLiveStroke } from './live-tones.js'
import { LiveTriangles } from './live-triangles.js'

const TAIL_CHANNEL = [false, true, false, false]

/**
 * Draws live strokes through one coverage texture the size of the canvas, in which a stroke's pieces unite by their
 * greater coverage, so that translucent ink keeps one tone. A stroke that has the texture to itself redraws only its
 * tail. Several take turns, each from its triangles on the GPU.
 */
export class LiveInk {
  private readonly texture: TargetTexture
  private readonly target: Target
  private readonly whole: Bounds
  private readonly strokes = new Map<LiveStroke, LiveTriangles>()
  /** Whose coverage the texture holds. */
  private holder: LiveTriangles | undefined

  constructor(
    private readonly gpu: Gpu,
    size: Size,
  ) {
    const { width, height } = size
    this.texture = new TargetTexture(gpu, width, height, 'redGreen')
    this.target = { framebuffer: this.texture.framebuffer, height, offsetX: 0, offsetY: 0 }
    this.whole = wholeOf(size)
    this.clear(this.whole)
  }

  draw(strokes: LiveStroke[], view: View, tones: TonedMarks, canvas: Target): void {
    for (const stroke of strokes) stroke.update(view.scale)
    for (const [stroke, triangles] of this.strokes) {
      if (strokes.includes(stroke) && triangles.serves(view)) continue
      triangles.clear()
      this.strokes.delete(stroke)
    }
    for (const stroke of strokes) {
      const triangles = this.strokes.get(stroke) ?? new LiveTriangles(this.gpu, stroke, view, this.whole)
      this.strokes.set(stroke, triangles)
      this.drawCoverage(triangles)
      if (triangles.pixels)
        paintLiveStroke(this.gpu, tones, stroke.style, this.texture.handle, triangles.pixels, view, canvas)
    }
  }

  destroy(): void {
    this.texture.destroy()
    for (const triangles of this.strokes.values()) triangles.clear()
  }

  private drawCoverage(triangles: LiveTriangles): void {
    const { tailPixels: oldTail, view } = triangles
    let start = triangles.update()
    if (this.holder !== triangles) {
      this.clear(this.holder?.pixels)
      this.holder = triangles
      start = 0
    } else if (start !== undefined) {
      this.clear(oldTail, TAIL_CHANNEL)
    }
    if (start === undefined || start === triangles.end) return
    triangles.draw(passOf(view, view, this.whole, this.target), start, triangles.end - start)
  }

  private clear(pixels: Bounds | undefined, channels?: boolean[]): void {
    if (pixels) this.gpu.clear(surfaceOf(this.target, pixels), { color: [0, 0, 0, 0], depth: 1 }, channels)
  }
}
