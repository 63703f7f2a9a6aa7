import { constantOf, type Attribute, type Options, type TextureHandle } from './options.js'

type SetUniform = (location: WebGLUniformLocation | null, values: number[]) => void

/** For each GLSL type that regl knows, its number of components and the call that sets a uniform of it. */
function glslTypes(gl: WebGL2RenderingContext): Record<GLenum, [size: number, set: SetUniform]> {
  return {
    [gl.FLOAT]: [1, gl.uniform1fv],
    [gl.FLOAT_VEC2]: [2, gl.uniform2fv],
    [gl.FLOAT_VEC3]: [3, gl.uniform3fv],
    [gl.FLOAT_VEC4]: [4, gl.uniform4fv],
    [gl.BOOL]: [1, gl.uniform1iv],
    [gl.INT]: [1, gl.uniform1iv],
    [gl.INT_VEC2]: [2, gl.uniform2iv],
    [gl.INT_VEC3]: [3, gl.uniform3iv],
    [gl.INT_VEC4]: [4, gl.uniform4iv],
    [gl.SAMPLER_2D]: [1, gl.uniform1iv],
    [gl.FLOAT_MAT2]: [4, (location, values) => gl.uniformMatrix2fv(location, false, values)],
    [gl.FLOAT_MAT3]: [9, (location, values) => gl.uniformMatrix3fv(location, false, values)],
    [gl.FLOAT_MAT4]: [16, (location, values) => gl.uniformMatrix4fv(location, false, values)],
  }
}

/** A shader pair that draws with a command's options. `gl` is the adapter's, whose functions are bound to it. */
export class LinkedProgram {
  private readonly program: WebGLProgram
  private readonly uniforms: { name: string; length: number; set(values: number[]): void }[] = []
  private readonly attributes: { name: string; location: number; size: number }[] = []

  constructor(
    private readonly gl: WebGL2RenderingContext,
    vert: string,
    frag: string,
  ) {
    const program = (this.program = gl.createProgram())
    // A lost context makes no program and no shaders. The renderer starts again when it returns.
    for (const [type, source] of [
      [gl.VERTEX_SHADER, vert],
      [gl.FRAGMENT_SHADER, frag],
    ] as const) {
      const shader = gl.createShader(type)
      if (!shader) return
      gl.shaderSource(shader, source)
      gl.compileShader(shader)
      gl.attachShader(program, shader)
      // It stays for as long as the program does.
      gl.deleteShader(shader)
    }
    gl.linkProgram(program)

    // Each driver drops the variables that it finds unused, so the linked program says which there are.
    const types = glslTypes(gl)
    for (let index = 0; index < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); index++) {
      const info = gl.getActiveUniform(program, index)
      if (!info) continue
      const location = gl.getUniformLocation(program, info.name)
      const [size, set] = types[info.type]
      const name = info.name.replace(/\[0\]$/, '')
      this.uniforms.push({ name, length: size * info.size, set: (values) => set(location, values) })
    }
    for (let index = 0; index < gl.getProgramParameter(program, gl.ACTIVE_ATTRIBUTES); index++) {
      const info = gl.getActiveAttrib(program, index)
      if (!info) continue
      const { name, type } = info
      this.attributes.push({ name, location: gl.getAttribLocation(program, name), size: types[type][0] })
    }
  }

  draw(options: Options): void {
    const { gl } = this
    gl.useProgram(this.program)
    const textures = this.setUniforms(options)
    this.setAttributes(options)
    drawPrimitives(gl, options)
    for (const { location } of this.attributes) gl.disableVertexAttribArray(location)
    for (const { _texture } of textures) _texture.unbind()
  }

  destroy(): void {
    this.gl.deleteProgram(this.program)
  }

  /** Gives the textures, each of which keeps its unit until it is unbound. */
  private setUniforms({ uniforms = {} }: Options): TextureHandle[] {
    const textures: TextureHandle[] = []
    for (const { name, length, set } of this.uniforms) {
      const value = uniforms[name]
      if (typeof value !== 'object' && typeof value !== 'function') set([Number(value)])
      // As in regl, a vec3 takes the first three of a longer list.
      else if ('_texture' in value) set([textures[textures.push(value) - 1]._texture.bind()])
      else set(Array.from({ length }, (_, at) => value[at]))
    }
    return textures
  }

  private setAttributes({ attributes = {} }: Options): void {
    const { gl } = this
    for (const { name, location, size } of this.attributes) {
      const given = attributes[name]
      const format: Attribute = '_buffer' in given ? { buffer: given } : given
      const { normalized = false, stride = 0, offset = 0, divisor = 0 } = format
      const { buffer, dtype } = format.buffer._buffer
      const type = format.type ? constantOf(gl, format.type) : dtype
      gl.enableVertexAttribArray(location)
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer)
      gl.vertexAttribPointer(location, format.size ?? size, type, normalized, stride, offset)
      gl.vertexAttribDivisor(location, divisor)
    }
  }
}

function drawPrimitives(gl: WebGL2RenderingContext, options: Options): void {
  const elements = options.elements?._elements
  const { primitive, offset = 0, count = elements?.vertCount ?? 0, instances } = options
  const mode = primitive ? constantOf(gl, primitive) : (elements?.primType ?? gl.TRIANGLES)
  if (!elements) {
    if (instances === undefined) return gl.drawArrays(mode, offset, count)
    return gl.drawArraysInstanced(mode, offset, count, instances)
  }
  const { type, buffer } = elements
  const byteOffset = offset * (type === gl.UNSIGNED_INT ? 4 : type === gl.UNSIGNED_SHORT ? 2 : 1)
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffer.buffer)
  if (instances === undefined) gl.drawElements(mode, count, type, byteOffset)
  else gl.drawElementsInstanced(mode, count, type, byteOffset, instances)
}
