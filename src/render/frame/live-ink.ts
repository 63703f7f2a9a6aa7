import { expand, union, type Bounds } from '../../geometry/bounds.js'
import type { InkMesh } from '../../mesh/ink-mesh.js'
import type { Size } from '../camera.js'
import type { Gpu } from '../gpu/gpu.js'
import { TargetTexture } from '../gpu/texture.js'
import { colorWord } from '../gpu/vertex-writer.js'
import { InkPool } from '../marks/ink-pool.js'
import { strokeToCell } from '../marks/pool.js'
import { premultiply, type Palette } from '../palette.js'
import { overlap, roundOut } from '../rectangles.js'
import { passOf } from '../scene/scene.js'
import { EDGE_REACH, surfaceOf, toPixels, type Target, type View } from '../view.js'
import { BLIT_COVERAGE } from './blit.js'
import type { LiveStroke } from './live-stroke.js'

const HEAD = [255, 0, 0]
const TAIL = [0, 255, 0]
const TAIL_CHANNEL = [false, true, false, false]

/**
 * A live stroke's coverage, in a texture the size of the canvas. Its head is drawn there once, piece by piece, and
 * only its tail is redone. Pieces unite by their greater coverage, so translucent ink keeps one tone.
 */
export class LiveInk {
  private readonly texture: TargetTexture
  private readonly pool: InkPool
  private readonly target: Target
  private readonly whole: Bounds
  private drawn: { stroke: LiveStroke; view: View; pieces: number; tail?: InkMesh[] } | undefined
  // The pixels that are not clear.
  private headPixels: Bounds | undefined
  private tailPixels: Bounds | undefined

  constructor(
    private readonly gpu: Gpu,
    { width, height }: Size,
  ) {
    this.texture = new TargetTexture(gpu, width, height)
    this.pool = new InkPool(gpu, 'unite')
    this.target = { framebuffer: this.texture.framebuffer, height, offsetX: 0, offsetY: 0 }
    this.whole = { minX: 0, minY: 0, maxX: width, maxY: height }
  }

  draw(stroke: LiveStroke, view: View, palette: Palette, canvas: Target): void {
    stroke.update(view.scale)
    let { drawn } = this
    if (
      drawn?.stroke !== stroke ||
      drawn.view.x !== view.x ||
      drawn.view.y !== view.y ||
      drawn.view.scale !== view.scale
    ) {
      this.gpu.clear(surfaceOf(this.target, this.whole), { color: [0, 0, 0, 0], depth: 1 })
      this.headPixels = this.tailPixels = undefined
      drawn = this.drawn = { stroke, view, pieces: 0 }
    }
    if (drawn.tail !== stroke.tail) {
      if (this.tailPixels) {
        this.gpu.clear(
          surfaceOf(this.target, this.tailPixels),
          { color: [0, 0, 0, 0], depth: 1 },
          TAIL_CHANNEL,
        )
      }
      this.pool.rewind()
      this.headPixels = either(this.headPixels, this.write(stroke.head.slice(drawn.pieces), HEAD, view))
      this.tailPixels = this.write(stroke.tail, TAIL, view)
      this.pool.flush()
      if (this.pool.end > 0) this.pool.draw(passOf(view, view, this.whole, this.target), 0, this.pool.end)
      drawn.pieces = stroke.head.length
      drawn.tail = stroke.tail
    }

    const pixels = either(this.headPixels, this.tailPixels)
    if (!pixels) return
    const tone = premultiply(palette.ink(stroke.style))
    const props = { ...surfaceOf(canvas, pixels), source: [0, 0, 1, 1], image: this.texture.handle, tone }
    this.gpu.draw(BLIT_COVERAGE, props, 1)
  }

  destroy(): void {
    this.texture.destroy()
    this.pool.clear()
  }

  /** Returns the pixels that the meshes can touch. */
  private write(meshes: InkMesh[], channel: number[], view: View): Bounds | undefined {
    const toView = strokeToCell({ note: undefined }, view)
    const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
    for (const mesh of meshes) {
      this.pool.vertices.addMesh(mesh, toView, colorWord(channel, 1), expand(this.whole, EDGE_REACH))
      const { positions } = mesh
      for (let at = 0; at < positions.length; at += 2) {
        bounds.minX = Math.min(bounds.minX, positions[at])
        bounds.minY = Math.min(bounds.minY, positions[at + 1])
        bounds.maxX = Math.max(bounds.maxX, positions[at])
        bounds.maxY = Math.max(bounds.maxY, positions[at + 1])
      }
    }
    return overlap(roundOut(expand(toPixels(view, bounds), EDGE_REACH)), this.whole)
  }
}

const either = (a: Bounds | undefined, b: Bounds | undefined): Bounds | undefined =>
  a && b ? union(a, b) : (a ?? b)
