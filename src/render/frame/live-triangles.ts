import { expand, union, type Bounds } from '../../geometry/bounds.js'
import type { InkMesh } from '../../mesh/ink-mesh.js'
import type { Gpu } from '../gpu/gpu.js'
import { colorWord } from '../gpu/vertex-writer.js'
import { InkTriangles, type Checkpoint } from '../marks/ink-pool.js'
import { markToCell } from '../marks/pool.js'
import { overlap, roundOut } from '../rectangles.js'
import { EDGE_REACH, sameView, toPixels, type View } from '../view.js'
import type { LiveStroke } from './live-stroke.js'

// The head, which will not change, goes to the red channel of the coverage texture, and the tail to the green.
const HEAD = [255, 0, 0]
const TAIL = [0, 255, 0]

/** One live stroke's triangles on the GPU, in the pixels of one view: all of its head, and then its tail. */
export class LiveTriangles extends InkTriangles {
  /** The pixels that each part can touch. */
  headPixels: Bounds | undefined
  tailPixels: Bounds | undefined
  private readonly head: InkMesh[]
  private headEnd: Checkpoint | undefined
  private pieces = 0
  private tail: InkMesh[] | undefined

  /** `canvas` is the view's pixels. Update the stroke before this is made or used. */
  constructor(
    gpu: Gpu,
    private readonly stroke: LiveStroke,
    readonly view: View,
    private readonly canvas: Bounds,
  ) {
    super(gpu, 'lighten')
    this.head = stroke.head
  }

  /** Whether these triangles can go on showing the stroke in that view. */
  serves(view: View): boolean {
    return this.head === this.stroke.head && sameView(view, this.view)
  }

  get pixels(): Bounds | undefined {
    return either(this.headPixels, this.tailPixels)
  }

  /** Uploads what the stroke has gained. Returns the index at which that starts, or nothing if it has not changed. */
  update(): number | undefined {
    const { stroke } = this
    if (this.tail === stroke.tail) return undefined
    this.rewind(this.headEnd)
    const start = this.end
    this.headPixels = either(this.headPixels, this.write(stroke.head.slice(this.pieces), HEAD))
    this.headEnd = this.checkpoint()
    this.tailPixels = this.write(stroke.tail, TAIL)
    this.flush()
    this.pieces = stroke.head.length
    this.tail = stroke.tail
    return start
  }

  /** Returns the pixels that the meshes can touch. */
  private write(meshes: InkMesh[], channel: number[]): Bounds | undefined {
    const toView = markToCell(undefined, this.view)
    const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
    for (const mesh of meshes) {
      this.vertices.addMesh(mesh, toView, colorWord(channel, 1), expand(this.canvas, EDGE_REACH))
      const { positions } = mesh
      for (let at = 0; at < positions.length; at += 2) {
        bounds.minX = Math.min(bounds.minX, positions[at])
        bounds.minY = Math.min(bounds.minY, positions[at + 1])
        bounds.maxX = Math.max(bounds.maxX, positions[at])
        bounds.maxY = Math.max(bounds.maxY, positions[at + 1])
      }
    }
    return overlap(roundOut(expand(toPixels(this.view, bounds), EDGE_REACH)), this.canvas)
  }
}

const either = (a: Bounds | undefined, b: Bounds | undefined): Bounds | undefined =>
  a && b ? union(a, b) : (a ?? b)
