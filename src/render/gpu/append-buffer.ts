import type { Buffer, Elements } from 'regl'
import type { Gpu } from './gpu.js'

/** A run of a buffer's units: vertices, indices or records. */
export interface Span {
  start: number
  count: number
}

/**
 * A GPU buffer that is only ever added to, and has no copy on the CPU. It grows and is put back in order by
 * copies on the GPU, so an edit uploads only what it adds.
 */
export class AppendBuffer {
  handle: Buffer | Elements | undefined
  /** Units in use. Lowering it drops those after it, and keeps their room. */
  end = 0
  private capacity = 0
  private raw: WebGLBuffer | null = null

  constructor(
    private readonly gpu: Gpu,
    private readonly holds: 'vertices' | 'indices',
    private readonly unitBytes: number,
  ) {}

  get bytes(): number {
    return this.capacity * this.unitBytes
  }

  append(data: Uint8Array | Uint32Array): void {
    if (data.length === 0) return
    const end = this.end + data.byteLength / this.unitBytes
    if (end > this.capacity) this.move([{ start: 0, count: this.end }], Math.max(end, this.capacity * 1.5))
    this.handle!.subdata(data, this.end * this.unitBytes)
    this.end = end
    this.gpu.uploadedBytes += data.byteLength
  }

  /** Keeps only these spans, back to back in this order. */
  gather(spans: Span[]): void {
    this.move(
      spans,
      spans.reduce((sum, span) => sum + span.count, 0),
    )
  }

  clear(): void {
    this.handle?.destroy()
    this.gpu.heldBytes -= this.bytes
    this.handle = undefined
    this.capacity = this.end = 0
  }

  private move(spans: Span[], units: number): void {
    const { gl, regl } = this.gpu
    const capacity = Math.ceil(units * 1.0625) + 32
    const length = capacity * this.unitBytes
    const indices = this.holds === 'indices'
    const handle = indices
      ? regl.elements({ length, usage: 'static', type: 'uint32', primitive: 'triangles' })
      : regl.buffer({ length, usage: 'static', type: 'uint8' })
    // regl leaves a new buffer bound, and has no other public way to it.
    const raw = gl.getParameter(indices ? gl.ELEMENT_ARRAY_BUFFER_BINDING : gl.ARRAY_BUFFER_BINDING)

    let end = 0
    gl.bindBuffer(gl.COPY_READ_BUFFER, this.handle ? this.raw : null)
    gl.bindBuffer(gl.COPY_WRITE_BUFFER, raw)
    for (const { start, count } of spans) {
      if (count === 0) continue
      const size = this.unitBytes
      gl.copyBufferSubData(gl.COPY_READ_BUFFER, gl.COPY_WRITE_BUFFER, start * size, end * size, count * size)
      end += count
    }
    this.clear()
    Object.assign(this, { handle, raw, capacity, end })
    this.gpu.heldBytes += length
  }
}
