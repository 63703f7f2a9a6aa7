// The one part of the files entry point that needs the renderer, and so is loaded only when a PNG is asked for.
import { expand } from '../../../geometry/bounds.js'
import { indexOf } from '../../../board/spatial-index.js'
import { InkfoldError } from '../../../error.js'
import { screenToBoard, type Size } from '../../../render/camera.js'
import type { Renderer } from '../../../render/renderer-api.js'
import { createRenderer } from '../../../render/renderer.js'
import type { ExportArea } from '../export-area.js'
import type { Stage } from './stage.js'

/** How far an anti-aliased edge may reach past an item's bounds, in pixels. */
const FRINGE = 4

/** Some browsers add noise of a step or two to what is read from a canvas, which does a picture no harm. */
const HARMLESS_NOISE = 8

/** A browser that resists fingerprinting answers with random stripes, and no error. */
function checkReadable(context: CanvasRenderingContext2D): void {
  const width = Math.min(context.canvas.width, 8)
  context.fillStyle = '#fff'
  context.fillRect(0, 0, width, 1)
  if (context.getImageData(0, 0, width, 1).data.every((channel) => channel >= 255 - HARMLESS_NOISE)) return
  throw new InkfoldError(
    'This browser keeps pages from reading a canvas, against fingerprinting, so a PNG would be stripes. ' +
      'Allow this site to use canvas data, or export an SVG.',
  )
}

/** Draws a picture one tile at a time. */
export class Tiles {
  readonly #stage: Stage
  readonly #size: Size
  readonly #renderer: Renderer
  readonly #reader: CanvasRenderingContext2D
  /** Rejects when the GPU drops the context, after which a tile would be blank. */
  readonly #lost: Promise<never>
  #blank: ImageData | undefined

  /** `size` is that of a tile, in pixels. */
  constructor(stage: Stage, { background, look, minContrast, fontFamily }: ExportArea, size: Size) {
    const createCanvas = (): HTMLCanvasElement => Object.assign(document.createElement('canvas'), size)
    const canvas = createCanvas()
    const reader = createCanvas().getContext('2d', { willReadFrequently: true })
    if (!reader) throw new InkfoldError('A PNG needs a Canvas 2D context, and the browser gave none.')
    reader.globalCompositeOperation = 'copy'
    checkReadable(reader)
    this.#lost = new Promise((_, reject) => {
      const message = 'The browser took the graphics context away while the PNG was drawn. Export it again.'
      canvas.addEventListener('webglcontextlost', () => reject(new InkfoldError(message)))
    })
    this.#lost.catch(() => {})
    this.#stage = stage
    this.#size = size
    this.#reader = reader
    this.#renderer = createRenderer(canvas, stage.board, { background, look, fontFamily, pixelRatio: 1 })
    this.#renderer.setMinContrast(minContrast)
  }

  /** The tile whose top-left corner is that pixel of the picture. */
  async draw(left: number, top: number): Promise<ImageData> {
    const { width, height } = this.#size
    const { board, camera } = this.#stage
    const from = screenToBoard(camera, { x: left, y: top })
    const to = screenToBoard(camera, { x: left + width, y: top + height })
    const bounds = { minX: from.x, minY: from.y, maxX: to.x, maxY: to.y }
    const isBlank = !indexOf(board).holdsMoreThan(expand(bounds, FRINGE / camera.zoom), 0)
    if (isBlank && this.#blank) return this.#blank

    this.#renderer.setCamera({ ...from, zoom: camera.zoom })
    await Promise.race([this.#lost, this.#renderer.settled()])
    this.#renderer.render()
    this.#reader.drawImage(this.#renderer.canvas, 0, 0)
    const tile = this.#reader.getImageData(0, 0, width, height)
    if (isBlank) this.#blank = tile
    return tile
  }

  /** Rejects if a tile was spoilt. The browser tells of that a little later, so ask after the last one is used. */
  async check(): Promise<void> {
    await Promise.race([this.#lost, undefined])
  }

  destroy(): void {
    this.#renderer.destroy()
  }
}
