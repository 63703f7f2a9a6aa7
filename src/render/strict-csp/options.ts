// A regl command's options, as they are for one draw.
import type { AttributeConfig, BoundingBox, DrawConfig } from 'regl'

/** regl's handles are functions. Their GL objects are in fields that only its generated code reads. */
export interface BufferHandle {
  _buffer: { buffer: WebGLBuffer; dtype: GLenum }
}
export interface ElementsHandle {
  _elements: { buffer: { buffer: WebGLBuffer }; type: GLenum; primType: GLenum; vertCount: number }
}
export interface TextureHandle {
  _texture: { bind(): number; unbind(): void }
}
interface FramebufferHandle {
  _framebuffer: { framebuffer: WebGLFramebuffer; width: number; height: number }
}

export type Attribute = Omit<AttributeConfig, 'buffer'> & { buffer: BufferHandle }
type Factor = 'src' | 'dst' | 'srcRGB' | 'dstRGB' | 'srcAlpha' | 'dstAlpha'

export interface Options {
  framebuffer?: FramebufferHandle | null
  viewport?: BoundingBox
  scissor?: { enable?: boolean; box?: BoundingBox }
  colorMask?: [boolean, boolean, boolean, boolean]
  blend?: { enable?: boolean; equation?: string; func?: Partial<Record<Factor, string | number>> }
  depth?: { enable?: boolean; func?: string; mask?: boolean; range?: [number, number] }
  uniforms?: Record<string, number | boolean | number[] | TextureHandle>
  attributes?: Record<string, Attribute | BufferHandle>
  elements?: ElementsHandle | null
  primitive?: string
  offset?: number
  count?: number
  instances?: number
}

const FOLLOWED = new RegExp(
  '^(vert|frag|framebuffer|viewport|scissor|colorMask|uniforms|attributes|elements|primitive|offset|count|instances' +
    '|blend(\\.(enable|equation|func))?|depth(\\.(enable|func|mask|range))?)$',
)

/** An option that was passed over would be a wrong picture. This makes it fail the tests of the program that has it. */
export function checkOptions(config: DrawConfig): void {
  const parts = (['blend', 'depth'] as const).flatMap((name) =>
    Object.keys(config[name] ?? {}).map((part) => `${name}.${part}`),
  )
  const unknown = [...Object.keys(config), ...parts].find((name) => !FOLLOWED.test(name))
  if (unknown) throw new Error(`inkfold/strict-csp does not follow regl's option "${unknown}".`)
}

/** Replaces each function among the options, at any depth, by what it gives for these props. */
export function readOptions(config: DrawConfig, props: object): Options {
  const read = (option: unknown): unknown => {
    if (typeof option === 'function') return '_reglType' in option ? option : option(null, props)
    if (Array.isArray(option)) return option.map(read)
    if (!option || Object.getPrototypeOf(option) !== Object.prototype) return option
    return Object.fromEntries(Object.entries(option).map(([name, part]) => [name, read(part)]))
  }
  return read(config) as Options
}

/** The constants that regl does not name by GL's own words. */
const GL_NAMES: Record<string, string> = {
  add: 'FUNC_ADD',
  subtract: 'FUNC_SUBTRACT',
  'reverse subtract': 'FUNC_REVERSE_SUBTRACT',
  int8: 'BYTE',
  uint8: 'UNSIGNED_BYTE',
  int16: 'SHORT',
  uint16: 'UNSIGNED_SHORT',
  0: 'ZERO',
  1: 'ONE',
}

/** The GL constant for one of regl's names, such as 'one minus src alpha'. */
export function constantOf(gl: WebGL2RenderingContext, name: string | number): GLenum {
  const key = GL_NAMES[name] ?? String(name).toUpperCase().replaceAll(' ', '_')
  const constant = gl[key as keyof WebGL2RenderingContext]
  if (typeof constant !== 'number') throw new Error(`inkfold/strict-csp does not know regl's name "${name}".`)
  return constant
}
