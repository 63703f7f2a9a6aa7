import type { BlendingOptions } from 'regl'
import fragment from '../../../shaders/ink.frag?raw'
import vertex from '../../../shaders/ink.vert?raw'
import type { Blend } from '../../marks/ink-tone.js'
import type { FrameBudget } from '../budgets.js'
import { AppendBuffer, type Span } from '../gpu/append-buffer.js'
import { BLENDING, byBlend } from '../gpu/blending.js'
import { attributesOf, float, prop, type Gpu, type Program } from '../gpu/gpu.js'
import {
  ARC_VERTEX_BYTES,
  INK_VERTEX_BYTES,
  InkVertices,
  EXTRUDE_STEPS,
  PATCH_SIDE,
  type Depths,
} from './ink-vertices.js'
import { packInk } from './pack-ink.js'
import { isMostlyGone, type MarkOf, type Pass, type Pool, type PoolContext } from './pool.js'

const program = (blend: BlendingOptions, hasArcs = false): Program => ({
  vert: vertex,
  frag: fragment,
  defines: {
    EXTRUDE_STEPS: float(EXTRUDE_STEPS),
    ...(hasArcs && { ARCS: '', PATCH_SIDE: float(PATCH_SIDE) }),
  },
  uniforms: ['toClip', 'viewportBox', 'magnification'],
  config: () => ({
    attributes: attributesOf(hasArcs ? ARC_VERTEX_BYTES : INK_VERTEX_BYTES, {
      place: { offset: 0, size: 3, type: 'float' },
      extrude: { offset: 12, size: 2, type: 'int16' },
      inkColor: { offset: 16, size: 4, type: 'uint8', normalized: true },
      depthAndSide: { offset: 20, size: 2, type: 'uint16' },
      ...(hasArcs && {
        offsetAndPlanes: { offset: 24, size: 4, type: 'float' },
        arcBends: { offset: 40, size: 2, type: 'float' },
      }),
    }),
    elements: prop('indices'),
    primitive: 'triangles',
    offset: prop('start'),
    count: prop('count'),
    // regl's types allow no function for a part of the depth state, though regl does.
    depth: { enable: true, func: 'notequal', range: prop('depthRange') as never },
    blend,
  }),
})
export const INK_PROGRAMS = {
  .../* @__PURE__ */ byBlend((blend) => program(blend)),
  arcs: /* @__PURE__ */ program(BLENDING.normal, true),
}

/** A blend, or normal ink with arc patches. */
export type InkStyle = Blend | 'arcs'

export interface Checkpoint {
  vertices: number
  indices: number
}

/** Triangles of ink on the GPU. A unit is an index. The surface's depth must be cleared before they are drawn. */
export class InkTriangles {
  /** Meshes and ribbons are added here. */
  readonly vertices: InkVertices
  /** Every index ever added: vertices stay until the pool is cleared. */
  protected written = 0
  private readonly vertexBuffer: AppendBuffer
  private readonly indexBuffer: AppendBuffer

  constructor(
    private readonly gpu: Gpu,
    private readonly style: InkStyle,
    depths: Depths = { last: 0 },
  ) {
    const vertexBytes = style === 'arcs' ? ARC_VERTEX_BYTES : INK_VERTEX_BYTES
    this.vertices = new InkVertices(vertexBytes, depths)
    this.vertexBuffer = new AppendBuffer(gpu, 'vertices', vertexBytes)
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
      depthRange: this.gpu.depthRangeOf(pass),
      start,
      count,
    }
    this.gpu.draw(INK_PROGRAMS[this.style], props, count / 3)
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
    style: InkStyle = 'normal',
  ) {
    super(context.resources.gpu, style, context.depths)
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

/** A draw has one program, so each style has a pool. */
export const inkPoolFor = (style: InkStyle): new (context: PoolContext) => Pool =>
  class extends InkPool {
    constructor(context: PoolContext) {
      super(context, style)
    }
  }
