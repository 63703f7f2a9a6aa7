// Marks that are one quad each. Their numbers lie in a float texture, where the vertex shader looks them up.
import quads from '../../../shaders/quads.glsl?raw'
import type { Rgba } from '../../fields/color.js'
import type { Span } from '../gpu/append-buffer.js'
import { prop, type Gpu, type Program } from '../gpu/gpu.js'
import { Texture } from '../gpu/texture.js'
import { isMostlyGone, type Pass } from './pool.js'

/** One quad an instance is 10 to 20 times slower on a software rasteriser, and leaves real GPUs half idle. */
const QUADS_PER_INSTANCE = 256
/** With the 2,048 rows that WebGL2 promises, and room to grow, a cell can hold a pile of 170,000. */
const RECORDS_PER_ROW = 128
/** Up to this many changed records are uploaded one by one. More go as whole rows, in one call. */
const FEW_CHANGES = 16
/** Putting records in order uploads them all, so a pool of more than about a row waits four times as long. */
const FEW_RECORDS = 160

/** Float32 holds 24-bit whole numbers exactly. */
export const packColor = ([red, green, blue]: Rgba): number => (red << 16) | (green << 8) | blue

/** A program for records of `recordTexels` texels. Its vertex shader can use what quads.glsl declares. */
export function quadProgram(
  recordTexels: number,
  { vert, frag, defines, uniforms }: Omit<Program, 'config'>,
): Program {
  return {
    vert: quads + vert,
    frag,
    defines: {
      QUADS_PER_INSTANCE: `${QUADS_PER_INSTANCE}`,
      RECORD_TEXELS: `${recordTexels}`,
      RECORDS_PER_ROW: `${RECORDS_PER_ROW}`,
      ...defines,
    },
    uniforms: ['toClip', 'viewportBox', 'magnification', 'span', 'records', ...uniforms],
    config(regl) {
      const numbers = Array.from({ length: QUADS_PER_INSTANCE }, (_, quad) => quad)
      const corners = numbers.flatMap((quad) => [0, 0, quad, 1, 0, quad, 0, 1, quad, 1, 1, quad])
      const indices = numbers.flatMap((quad) => [0, 1, 2, 2, 1, 3].map((corner) => quad * 4 + corner))
      return {
        attributes: { corner: regl.buffer(corners) },
        elements: regl.elements({ data: new Uint16Array(indices), primitive: 'triangles' }),
        count: prop('count'),
        instances: prop('instances'),
      }
    },
  }
}

/** The common part of the pools whose unit is one quad's record. */
export class QuadRecords {
  readonly drawCallCost = 128
  end = 0
  /** A new array whenever it grows. */
  protected records = new Float32Array(0)
  private readonly recordFloats: number
  private changed: number[] = []
  protected texture: Texture | undefined

  constructor(
    private readonly gpu: Gpu,
    private readonly recordTexels: number,
  ) {
    this.recordFloats = 4 * recordTexels
  }

  /** With the copy on the GPU. */
  get bytes(): number {
    return this.records.byteLength * 2
  }

  get mostRuns(): number {
    return this.end > FEW_RECORDS ? 24 : 6
  }

  isWasteful(live: number): boolean {
    return isMostlyGone(this.end, live, this.drawCallCost)
  }

  gather(spans: Span[]): void {
    const { records, recordFloats } = this
    this.dropRecords()
    for (const { start, count } of spans) {
      this.reserve(this.end + count)
      this.records.set(
        records.subarray(start * recordFloats, (start + count) * recordFloats),
        this.end * recordFloats,
      )
      this.end += count
    }
  }

  flush(): void {
    const { records, recordFloats, recordTexels } = this
    const rowFloats = RECORDS_PER_ROW * recordFloats
    const width = RECORDS_PER_ROW * recordTexels
    const isNew = records.length / rowFloats > (this.texture?.height ?? 0)
    if (isNew) {
      this.texture?.destroy()
      this.texture = new Texture(this.gpu, width, records.length / rowFloats, 'numbers')
    }
    const changed = isNew ? [0, this.end - 1] : this.changed
    if (isNew || changed.length > FEW_CHANGES) {
      const first = Math.floor(changed.reduce((a, b) => Math.min(a, b)) / RECORDS_PER_ROW)
      const last = Math.floor(changed.reduce((a, b) => Math.max(a, b)) / RECORDS_PER_ROW)
      this.texture!.write(
        0,
        first,
        width,
        last + 1 - first,
        records.subarray(first * rowFloats, (last + 1) * rowFloats),
      )
    } else {
      for (const record of changed) {
        const data = records.subarray(record * recordFloats, (record + 1) * recordFloats)
        const [x, y] = [(record % RECORDS_PER_ROW) * recordTexels, Math.floor(record / RECORDS_PER_ROW)]
        this.texture!.write(x, y, recordTexels, 1, data)
      }
    }
    this.changed = []
  }

  clear(): void {
    this.dropRecords()
  }

  /** Returns where a record starts in `records`, and has it uploaded. The record at `end` is a new one. */
  protected edit(record: number): number {
    if (record === this.end) this.reserve(++this.end)
    if (this.changed.at(-1) !== record) this.changed.push(record)
    return record * this.recordFloats
  }

  /** `pass` also holds the program's own uniforms. */
  protected drawQuads(program: Program, pass: Pass, start: number, count: number): void {
    const props = {
      ...pass,
      span: [start, start + count],
      records: this.texture!.handle,
      count: Math.min(count, QUADS_PER_INSTANCE) * 6,
      instances: Math.ceil(count / QUADS_PER_INSTANCE),
    }
    this.gpu.draw(program, props, count * 2)
  }

  private dropRecords(): void {
    this.texture?.destroy()
    this.texture = undefined
    this.records = new Float32Array(0)
    this.changed = []
    this.end = 0
  }

  private reserve(count: number): void {
    if (count * this.recordFloats <= this.records.length) return
    const rows = Math.ceil((count * 1.5) / RECORDS_PER_ROW)
    const records = new Float32Array(rows * RECORDS_PER_ROW * this.recordFloats)
    records.set(this.records)
    this.records = records
  }
}
