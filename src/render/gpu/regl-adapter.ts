// regl was written for WebGL1. This file gives it one WebGL2 context that looks the part; no prototype is patched.
import type { Regl } from 'regl'
// The same library without its argument checks and their messages, which are a third of its size.
import createRegl from 'regl/dist/regl.min.js'
import { InkfoldError } from '../../error.js'
import { cspHooks } from '../csp-hooks.js'

/** WebGL1 extensions that are core in WebGL2, with the members that regl uses. */
function coreExtensions(gl: WebGL2RenderingContext): Record<string, object> {
  return {
    angle_instanced_arrays: {
      drawArraysInstancedANGLE: gl.drawArraysInstanced.bind(gl),
      drawElementsInstancedANGLE: gl.drawElementsInstanced.bind(gl),
      vertexAttribDivisorANGLE: gl.vertexAttribDivisor.bind(gl),
    },
    ext_blend_minmax: {},
    oes_element_index_uint: {},
    oes_texture_float: {},
  }
}

function overrides(gl: WebGL2RenderingContext): Record<string, unknown> {
  const extensions = coreExtensions(gl)
  type Pixels = ArrayBufferView | null
  type Allocation = [number, number, number, number, number, number, number, number, Pixels]
  // regl's names for one and two channels stand for real ones, which are quicker and can be drawn into.
  const formats: Record<number, [format: number, sized: number]> = {
    [gl.LUMINANCE]: [gl.RED, gl.R8],
    [gl.LUMINANCE_ALPHA]: [gl.RG, gl.RG8],
  }
  const formatOf = (format: number): number => formats[format]?.[0] ?? format
  return {
    getExtension: (name: string) => extensions[name.toLowerCase()] ?? null,
    // WebGL2 wants sized formats.
    texImage2D(...[target, level, , width, height, border, format, type, pixels]: Allocation) {
      const sized = type === gl.FLOAT ? gl.RGBA32F : (formats[format]?.[1] ?? gl.RGBA8)
      gl.texImage2D(target, level, sized, width, height, border, formatOf(format), type, pixels)
    },
    texSubImage2D(...[target, level, x, y, width, height, format, type, pixels]: Allocation) {
      gl.texSubImage2D(target, level, x, y, width, height, formatOf(format), type, pixels)
    },
    // WebGL2 lists gl_VertexID and gl_InstanceID among the attributes, and regl would ask for their buffers.
    getActiveAttrib(program: WebGLProgram, index: number) {
      const attribute = gl.getActiveAttrib(program, index)
      return attribute?.name.startsWith('gl_') ? null : attribute
    },
    linkProgram(program: WebGLProgram) {
      gl.linkProgram(program)
      if (gl.getProgramParameter(program, gl.LINK_STATUS) || gl.isContextLost()) return
      const logs = (gl.getAttachedShaders(program) ?? []).map((shader) => gl.getShaderInfoLog(shader))
      throw new InkfoldError(`This GPU refused a shader: ${gl.getProgramInfoLog(program)} ${logs.join(' ')}`)
    },
  }
}

export interface AdaptedRegl {
  regl: Regl
  /** The GL object behind the texture that regl made last. */
  lastTexture(): WebGLTexture | null
}

export function adaptRegl(gl: WebGL2RenderingContext): AdaptedRegl {
  const adapted: Record<string, unknown> = {}
  for (const key in gl) {
    const member: unknown = gl[key as keyof WebGL2RenderingContext]
    adapted[key] = typeof member === 'function' ? member.bind(gl) : member
  }
  // regl would listen to the canvas and restore its resources empty. The renderer builds them anew instead.
  Object.assign(adapted, overrides(gl), { canvas: null })
  let texture: WebGLTexture | null = null
  // regl tries textures out as it starts, and forgets to delete one that it could not draw into.
  const trials: WebGLTexture[] = []
  adapted.createTexture = () => trials[trials.push(gl.createTexture()) - 1]

  // Offered where flat varyings are otherwise emulated. Ours are equal at every vertex, or may be any of them.
  const provoking = gl.getExtension('WEBGL_provoking_vertex')
  provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL)

  const context = adapted as unknown as WebGL2RenderingContext
  const start = (): Regl => createRegl({ gl: context, extensions: Object.keys(coreExtensions(gl)) })
  const regl = cspHooks.startRegl?.(context, start) ?? start()
  for (const trial of trials) gl.deleteTexture(trial)
  adapted.createTexture = () => (texture = gl.createTexture())
  return { regl, lastTexture: () => texture }
}
