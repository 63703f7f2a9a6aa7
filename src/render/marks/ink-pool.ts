import type { BlendingOptions } from 'regl'
import fragment from '../../../shaders/ink.frag?raw'
import vertex from '../../../shaders/ink.vert?raw'
import type { Blend } from '../../marks/ink-tone.js'
import type { FrameBudget } from '../budgets.js'
import { AppendBuffer, type Span } from '../gpu/append-buffer.js'
import { byBlend } from '../gpu/blending.js'
import { attributesOf, float, prop, type Gpu, type Program } from '../gpu/gpu.js'
import { INK_VERTEX_BYTES, InkVertices, EXTRUDE_STEPS } from './ink-vertices.js'
import { packInk } from './pack-ink.js'
import { isMostlyGone, type MarkOf, type Pass, type Pool, type PoolContext } from './pool.js'

const program = (blend: BlendingOptions): Program => ({
  vert: vertex,
  frag: fragment,
  defines: { EXTRUDE_STEPS: float(EXTRUDE_STEPS) },
  uniforms: ['toClip', 'viewportBox', 'magnification'],
  config: () => ({
    attributes: attributesOf(INK_VERTEX_BYTES, {
      place: { offset: 0, size: 3, type: 'float' },
      extrude: { offset: 12, size: 2, type: 'int16' },
      inkColor: { offset: 16, size: 4, type: 'uint8', normalized: true },
      depthAndSide: { offset: 20, size: 2, type: 'uint16' },
    }),
    elements: prop('indices'),
    primitive: 'triangles',
    offset: prop('start'),
    count: prop('count'),
    depth: { enable: true, func: 'notequal' },
    blend,
  }),
})
const PROGRAMS = /* @__PURE__ */ byBlend(program)

export interface Checkpoint {
  vertices: number
  indices: number
}

/** Triangles of ink on the GPU. A unit is an index. The surface's depth must be cleared before they are drawn. */
export class InkTriangles {
  /** Meshes and ribbons are added here. */
  readonly vertices = new InkVertices()
  /** Every index ever added: vertices stay until the pool is cleared. */
  protected written = 0
  private readonly vertexBuffer: AppendBuffer
  private readonly indexBuffer: AppendBuffer

  constructor(
    private readonly gpu: Gpu,
    private readonly blend: Blend,
  ) {
    this.vertexBuffer = new AppendBuffer(gpu, 'vertices', INK_VERTEX_BYTES)
    this.indexBuffer = new AppendBuffer(gpu, 'indices', 4)
  }

  get end(): number {
    return this.indexBuffer.end + this.vertices.indices.length
  }

  get bytes(): number {
    return this.vertexBuffer.bytes + this.indexBuffer.bytes
  }

  gather(spans: Span[]): void {
    this.flush()
    this.indexBuffer.gather(spans)
  }

  flush(): void {
    const { vertices } = this
    if (vertices.writer.count === 0) return
    this.written += vertices.indices.length
    this.vertexBuffer.append(vertices.writer.take())
    this.indexBuffer.append(new Uint32Array(vertices.indices))
    vertices.indices = []
    vertices.base = this.vertexBuffer.end
  }

  draw(pass: Pass, start: number, count: number): void {
    const props = {
      ...pass,
      vertices: this.vertexBuffer.handle,
      indices: this.indexBuffer.handle,
      start,
      count,
    }
    this.gpu.draw(PROGRAMS[this.blend], props, count / 3)
  }

  /** What is there now, to `rewind` to. */
  checkpoint(): Checkpoint {
    return { vertices: this.vertices.base + this.vertices.writer.count, indices: this.end }
  }

  /** Drops all that was added since an uploaded checkpoint, or everything, and keeps the buffers. */
  rewind({ vertices, indices }: Checkpoint = { vertices: 0, indices: 0 }): void {
    this.vertexBuffer.end = this.vertices.base = vertices
    this.indexBuffer.end = this.written = indices
    this.vertices.writer.take()
    this.vertices.indices = []
  }

  clear(): void {
    this.rewind()
    this.vertexBuffer.clear()
    this.indexBuffer.clear()
  }
}

/** Ink and path marks. */
export class InkPool extends InkTriangles implements Pool {
  readonly drawCallCost = 512
  readonly mostRuns = 6
  readonly usesDepth = true

  constructor(
    private readonly context: PoolContext,
    blend: Blend = 'normal',
  ) {
    super(context.resources.gpu, blend)
  }

  packInView(
    placed: MarkOf<'ink' | 'path'>,
    budget: FrameBudget,
    hasStandIn: boolean,
  ): 'final' | 'stand-in' | undefined {
    return packInk(placed, this.vertices, this.context, budget, hasStandIn)
  }

  isWasteful(live: number): boolean {
    return isMostlyGone(this.written, live, this.drawCallCost)
  }
}

/** A draw has one blend, so each blend has a pool. */
export const inkPoolFor = (blend: Blend): new (context: PoolContext) => Pool =>
  class extends InkPool {
    constructor(context: PoolContext) {
      super(context, blend)
    }
  }
