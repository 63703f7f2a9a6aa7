import type { Size } from './camera.js'
import { boxOfCanvas, screenPixelsOf, windowOf, type CanvasBox } from './canvas-box.js'
import { CanvasWatch } from './canvas-watch.js'

interface BufferSize {
  /** In device pixels. */
  size: Size
  /** Device pixels per CSS pixel. */
  pixelRatio: number
}

/** Keeps a canvas's drawing buffer at one pixel for each that the canvas takes on the screen. */
export class CanvasSize {
  /** In CSS pixels. */
  private css: Size = { width: 0, height: 0 }
  private box: CanvasBox | undefined
  /** The drawing buffer's size as this last set it. Any other value is the host's, and is a CSS size. */
  private assigned: Size | undefined
  private hostSize: Size
  /** What the drawing buffer was last fitted to. */
  private fitted: (BufferSize & { css: Size }) | undefined
  /** Whether `contain` was set here, and what it was before. */
  private hostStyle: { contain: string; containIntrinsicSize: string } | undefined
  /** Absent once destroyed. */
  private watch: CanvasWatch | undefined

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly fixedRatio: number | undefined,
    private readonly onChange: () => void,
  ) {
    this.hostSize = { width: canvas.width, height: canvas.height }
    this.watchAnew()
  }

  /** Whether the page gave the canvas any room when it was last measured. */
  get isLaidOut(): boolean {
    return this.box !== undefined && this.css.width * this.css.height > 0
  }

  /** Observers belong to a window, so call this when the canvas has moved to another. */
  watchAnew(): void {
    this.watch?.destroy()
    this.watch = new CanvasWatch(this.canvas, () => this.isFitted() || this.onChange())
  }

  /** The size in CSS pixels: the same object until it changes, or the canvas is shown or hidden. */
  measure(): Size {
    const { canvas, assigned, watch, isLaidOut: wasLaidOut } = this
    if (!watch) return this.css
    const hostSize = {
      width: canvas.width === assigned?.width ? this.hostSize.width : canvas.width,
      height: canvas.height === assigned?.height ? this.hostSize.height : canvas.height,
    }
    if (!sameSize(hostSize, this.hostSize)) {
      this.hostSize = hostSize
      if (this.hostStyle) this.pinNaturalSize()
    }
    this.box = boxOfCanvas(canvas)
    const size = this.box?.content ?? this.hostSize
    if (sameSize(size, this.css) && this.isLaidOut === wasLaidOut) return this.css
    this.css = Object.freeze({ ...size })
    // Should the old size be back before the next frame, the browser would see no change to report.
    if (!this.isLaidOut) watch.reportAgain()
    return this.css
  }

  /** Sizes the drawing buffer. The ratio comes back lower than asked where the GPU has no buffer that large. */
  fit(gl: WebGL2RenderingContext, maxSide: number): BufferSize {
    const { canvas, css } = this
    const wanted = (this.fitted = { ...this.wantedBuffer(), css })
    const isTooLarge = Math.max(wanted.size.width, wanted.size.height) > maxSide
    const { size, pixelRatio } = isTooLarge
      ? bufferAt(css, maxSide / Math.max(css.width, css.height))
      : wanted
    if (size.width === 0 || size.height === 0) return { size, pixelRatio }

    if (!sameSize(size, this.hostSize) && !this.hostStyle) this.pinNaturalSize()
    if (canvas.width !== size.width) canvas.width = size.width
    if (canvas.height !== size.height) canvas.height = size.height
    this.assigned = size
    const { drawingBufferWidth: width, drawingBufferHeight: height } = gl
    return { size: { width, height }, pixelRatio: (pixelRatio * width) / size.width }
  }

  destroy(): void {
    this.measure()
    this.watch?.destroy()
    this.watch = undefined
    if (this.assigned) Object.assign(this.canvas, this.hostSize)
    Object.assign(this.canvas.style, this.hostStyle)
  }

  private wantedBuffer(): BufferSize {
    const { canvas, box, css, fixedRatio } = this
    if (box && fixedRatio === undefined) return screenPixelsOf(canvas, box)
    return bufferAt(css, fixedRatio ?? (windowOf(canvas).devicePixelRatio || 1))
  }

  private isFitted(): boolean {
    if (this.measure() !== this.fitted?.css) return false
    const { size, pixelRatio } = this.wantedBuffer()
    return sameSize(size, this.fitted.size) && pixelRatio === this.fitted.pixelRatio
  }

  /**
   * A canvas with no CSS size is laid out at the size of its buffer, so a denser buffer would make it grow without
   * end. Size containment gives it a natural size of its own, and the page's CSS still overrides that.
   */
  private pinNaturalSize(): void {
    const { style } = this.canvas
    this.hostStyle ??= { contain: style.contain, containIntrinsicSize: style.containIntrinsicSize }
    style.contain = 'size'
    style.containIntrinsicSize = `${this.hostSize.width}px ${this.hostSize.height}px`
  }
}

const sameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height

function bufferAt({ width, height }: Size, pixelRatio: number): BufferSize {
  return {
    size: { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) },
    pixelRatio,
  }
}
