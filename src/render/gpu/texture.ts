import type { Framebuffer2D, Renderbuffer, Texture2D, Texture2DOptions } from 'regl'
import type { Gpu } from './gpu.js'

const SMOOTH = { min: 'linear', mag: 'linear' } as const

const FORMATS = {
  /** Takes straight RGBA bytes and holds them premultiplied. */
  color: { bytes: 4, options: { ...SMOOTH, premultiplyAlpha: true, wrap: 'repeat' } },
  coverage: { bytes: 1, options: { ...SMOOTH, format: 'luminance', wrap: 'repeat' } },
  redGreen: { bytes: 2, options: { format: 'luminance alpha' } },
  numbers: { bytes: 16, options: { type: 'float' } },
} satisfies Record<string, { bytes: number; options: Texture2DOptions }>

/** A texture, clear when new, whose bytes are counted. */
export class Texture {
  readonly handle: Texture2D
  readonly bytes: number
  private readonly raw: WebGLTexture | null

  constructor(
    protected readonly gpu: Gpu,
    readonly width: number,
    readonly height: number,
    format: keyof typeof FORMATS,
  ) {
    this.handle = gpu.regl.texture({ width, height, ...FORMATS[format].options })
    this.raw = gpu.lastTexture()
    this.bytes = width * height * FORMATS[format].bytes
    gpu.heldBytes += this.bytes
  }

  write(x: number, y: number, width: number, height: number, data: Uint8Array | Float32Array): void {
    this.handle.subimage({ width, height, data }, x, y)
    this.gpu.uploadedBytes += data.byteLength
  }

  /**
   * Writes the top-left `width` × `height` pixels of an image into a colour texture. The pixels are never read by a
   * script, which a browser that resists fingerprinting would answer with stripes.
   */
  copyFrom(x: number, y: number, width: number, height: number, image: TexImageSource): void {
    this.whileBound((gl) => {
      // regl sets these before each upload of its own, so they need not be put back.
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true)
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false)
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, image)
    })
    this.gpu.uploadedBytes += width * height * 4
  }

  destroy(): void {
    this.handle.destroy()
    this.gpu.heldBytes -= this.bytes
  }

  /** For what regl has no call for. It leaves the binding as regl believes it to be. */
  protected whileBound(change: (gl: WebGL2RenderingContext) => void): void {
    const { gl } = this.gpu
    const bound = gl.getParameter(gl.TEXTURE_BINDING_2D)
    gl.bindTexture(gl.TEXTURE_2D, this.raw)
    change(gl)
    gl.bindTexture(gl.TEXTURE_2D, bound)
  }
}

/** A texture that can be drawn into, with the 16-bit depth that ink needs. */
export class TargetTexture extends Texture {
  readonly framebuffer: Framebuffer2D
  private isSmooth = true
  private readonly depth: Renderbuffer

  constructor(gpu: Gpu, width: number, height: number, format: 'color' | 'redGreen' = 'color') {
    super(gpu, width, height, format)
    this.depth = gpu.regl.renderbuffer({ width, height, format: 'depth' })
    this.framebuffer = gpu.regl.framebuffer({ color: this.handle, depth: this.depth })
    gpu.heldBytes += width * height * 2
  }

  /** Whether it is filtered when read. Unfiltered is exact, and quicker. */
  setSmooth(isSmooth: boolean): void {
    if (isSmooth === this.isSmooth) return
    this.isSmooth = isSmooth
    // regl can change a filter only by making the texture anew.
    this.whileBound((gl) => {
      for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) {
        gl.texParameteri(gl.TEXTURE_2D, filter, isSmooth ? gl.LINEAR : gl.NEAREST)
      }
    })
  }

  override destroy(): void {
    this.framebuffer.destroy()
    this.depth.destroy()
    this.gpu.heldBytes -= this.width * this.height * 2
    super.destroy()
  }
}
