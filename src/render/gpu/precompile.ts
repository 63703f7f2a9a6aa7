export interface Sources {
  vert: string
  frag: string
}

/**
 * Compiles shaders in the browser's background, so that it has them in its cache when they are first drawn. That may
 * be in the middle of a gesture, and a driver can take a tenth of a second over one.
 */
export class Precompiler {
  /** By their source. */
  private readonly programs = new Map<string, WebGLProgram>()
  private readonly isPossible: boolean

  constructor(private readonly gl: WebGL2RenderingContext) {
    // Without this, compiling would hold up the frames that follow.
    this.isPossible = gl.getExtension('KHR_parallel_shader_compile') !== null
  }

  start({ vert, frag }: Sources): void {
    const { gl } = this
    if (!this.isPossible || this.programs.has(vert + frag)) return
    const program = gl.createProgram()
    const shaders = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].flatMap((type) => gl.createShader(type) ?? [])
    shaders.forEach((shader, at) => {
      gl.shaderSource(shader, at === 0 ? vert : frag)
      gl.compileShader(shader)
      gl.attachShader(program, shader)
    })
    gl.linkProgram(program)
    for (const shader of shaders) gl.deleteShader(shader)
    this.programs.set(vert + frag, program)
  }

  /** Call it before compiling the same source for use. A browser caches a program only once it is asked how it went. */
  finish({ vert, frag }: Sources): void {
    const program = this.programs.get(vert + frag)
    if (!program) return
    this.gl.getProgramParameter(program, this.gl.LINK_STATUS)
    this.gl.deleteProgram(program)
    this.programs.delete(vert + frag)
  }

  destroy(): void {
    for (const program of this.programs.values()) this.gl.deleteProgram(program)
    this.programs.clear()
  }
}
