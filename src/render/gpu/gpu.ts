import type { AttributeConfig, BoundingBox, Buffer, DrawCommand, DrawConfig, Framebuffer2D, Regl } from 'regl'
import prelude from '../../../shaders/prelude.glsl?raw'
import { PAPER_SHAPE } from '../../marks/paper-shape.js'
import { Precompiler, type Sources } from './precompile.js'
import { adaptRegl, type AdaptedRegl } from './regl-adapter.js'

/** Where a draw lands. Boxes are in GL's window coordinates, y up. */
export interface Surface {
  /** Null for the canvas. */
  framebuffer: Framebuffer2D | null
  viewport: Required<BoundingBox>
  scissor: Required<BoundingBox>
}

/** A shader pair with its state. Uniforms are passed by name at each draw. */
export interface Program {
  vert: string
  frag: string
  /** GLSL source of each `#define`, beyond those of the note's shape. */
  defines?: Record<string, string>
  uniforms: string[]
  config(regl: Regl): DrawConfig
}

export type DrawProps = Surface & Record<string, unknown>

/** A regl property that is read from the draw's props. */
export const prop =
  <Value>(name: string) =>
  (_context: unknown, props: object): Value =>
    (props as Record<string, Value>)[name]

/** A number as a GLSL float literal. */
export const float = (value: number): string => value.toExponential()

const SURFACE: DrawConfig = {
  framebuffer: prop('framebuffer'),
  viewport: prop('viewport'),
  scissor: { enable: true, box: prop('scissor') },
}

/** Interleaved attributes, all read from the buffer in the draw's `vertices`. */
export function attributesOf(
  stride: number,
  layout: Record<string, AttributeConfig>,
): DrawConfig['attributes'] {
  const read = prop<Buffer>('vertices')
  return Object.fromEntries(
    Object.entries(layout).map(([name, format]) => [
      name,
      (context: unknown, props: object) => ({ ...format, stride, buffer: read(context, props) }),
    ]),
  )
}

/** A table of numbers as GLSL floats, with `shadowAlpha` named SHADOW_ALPHA. */
export function definesOf(numbers: Record<string, number>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(numbers).map(([name, value]) => [
      name.replace(/[A-Z]/g, '_$&').toUpperCase(),
      float(value),
    ]),
  )
}

function sourcesOf({ vert, frag, defines }: Program): Sources {
  const all = Object.entries({ ...definesOf(PAPER_SHAPE), ...defines })
  const lines = all.map(([name, value]) => `#define ${name} ${value}\n`)
  const header = `#version 300 es\n${lines.join('')}${prelude}\n`
  return { vert: header + vert, frag: header + frag }
}

/** One context's regl, its compiled commands, and the counts behind `renderer.stats`. */
export class Gpu {
  readonly regl: Regl
  readonly lastTexture: AdaptedRegl['lastTexture']
  readonly maxTextureSize: number
  readonly maxPointSize: number
  drawCalls = 0
  triangles = 0
  uploadedBytes = 0
  heldBytes = 0
  private readonly commands = new Map<Program, DrawCommand>()
  private readonly precompiler: Precompiler
  private readonly within: DrawCommand
  private readonly canvasDepthBits: number

  constructor(readonly gl: WebGL2RenderingContext) {
    const adapted = adaptRegl(gl)
    this.regl = adapted.regl
    this.precompiler = new Precompiler(gl)
    this.lastTexture = adapted.lastTexture
    this.maxTextureSize = Math.min(this.regl.limits.maxTextureSize, this.regl.limits.maxRenderbufferSize)
    this.maxPointSize = this.regl.limits.pointSizeDims[1]
    this.canvasDepthBits = this.regl.limits.depthBits
    this.within = this.regl({ ...SURFACE, colorMask: prop('channels') })
  }

  startFrame(): void {
    this.drawCalls = this.triangles = this.uploadedBytes = 0
  }

  precompile(programs: Program[]): void {
    for (const program of programs)
      if (!this.commands.has(program)) this.precompiler.start(sourcesOf(program))
  }

  /** A program is compiled when it is first drawn. It blends premultiplied colour unless it says otherwise. */
  draw(program: Program, props: DrawProps, triangles: number): void {
    let command = this.commands.get(program)
    if (!command) {
      const sources = sourcesOf(program)
      this.precompiler.finish(sources)
      command = this.regl({
        ...SURFACE,
        ...sources,
        uniforms: Object.fromEntries(program.uniforms.map((name) => [name, prop(name)])),
        depth: { enable: false },
        blend: { enable: true, func: { src: 'one', dst: 'one minus src alpha' } },
        ...program.config(this.regl),
      })
      this.commands.set(program, command)
    }
    command(props)
    this.drawCalls++
    this.triangles += triangles
  }

  /**
   * Ink needs a depth that is the same at every vertex to be exactly the same at every pixel, though clipping moves it
   * by a rounding error. 16 bits round that away. In more, the depths go into a narrow range, whose steps are four of
   * float32's, so that float32 does.
   */
  depthRangeOf({ framebuffer }: Surface): [near: number, far: number] {
    return framebuffer || this.canvasDepthBits <= 16 ? [0, 1] : [0.75, 0.75 + 65535 / 2 ** 22]
  }

  /** Clears what lies inside the surface's scissor. */
  clear(
    surface: Surface,
    values: { color?: [number, number, number, number]; depth?: number },
    channels = [true, true, true, true],
  ): void {
    this.within({ ...surface, channels }, () => this.regl.clear(values))
  }

  /** Leaves the canvas bound, for whoever reads it. */
  endFrame(): void {
    this.regl.poll()
  }

  destroy(): void {
    this.precompiler.destroy()
    this.regl.destroy()
    this.heldBytes = 0
  }
}
