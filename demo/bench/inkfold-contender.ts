import { Board, createRenderer, type Camera, type Renderer, type RendererOptions } from 'inkfold'
import { addCells, type SceneCell } from '../scenes/seeded-board.js'
import { readWebGlPixel, releaseContext, type Contender } from './contender.js'
import { nextTask } from './main-thread.js'
import { BACKGROUND, createCanvas } from './view.js'

/** Lets waiting tasks run. A frame that they draw is finished too, or the next contender would wait for it. */
export async function catchUp(renderer: Renderer, contender: Contender): Promise<void> {
  let drew = false
  const stop = renderer.subscribe('frame', () => (drew = true))
  await nextTask()
  stop()
  if (drew) contender.finish()
}

export class InkfoldContender implements Contender {
  readonly canvas = createCanvas()
  readonly renderer: Renderer
  /** Whether `draw` must reuse no pixels of earlier frames. */
  fresh = false
  /** Runs at the start of each frame, as part of it. */
  beforeFrame?: (frame: number) => void
  private readonly gl: WebGL2RenderingContext

  constructor(
    readonly name: string,
    readonly board = new Board(),
    options: RendererOptions = {},
  ) {
    this.renderer = createRenderer(this.canvas, board, { background: BACKGROUND, pixelRatio: 1, ...options })
    this.gl = this.canvas.getContext('webgl2')!
  }

  /** Adds the cells, and waits until `camera`'s view of them is drawn at final quality. */
  async load(cells: Iterable<SceneCell>, camera: Camera): Promise<this> {
    addCells(this.board, cells)
    await this.settle(camera)
    return this
  }

  async settle(camera: Camera): Promise<void> {
    this.renderer.setCamera(camera)
    await this.renderer.settled()
    this.finish()
  }

  draw(camera: Camera, frame: number): void {
    this.beforeFrame?.(frame)
    const { x, y, zoom } = this.renderer.camera
    if (x !== camera.x || y !== camera.y || zoom !== camera.zoom) this.renderer.setCamera(camera)
    this.renderer.render({ fresh: this.fresh })
  }

  finish(): void {
    readWebGlPixel(this.gl)
  }

  catchUp(): Promise<void> {
    return catchUp(this.renderer, this)
  }

  destroy(): void {
    this.renderer.destroy()
    releaseContext(this.gl)
  }
}
