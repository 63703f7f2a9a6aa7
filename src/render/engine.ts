import type { Board } from '../board/board.js'
import { Listeners } from '../board/listeners.js'
import { marksOfAll } from '../board/placed.js'
import { indexOf } from '../board/spatial-index.js'
import { intersects, type Bounds } from '../geometry/bounds.js'
import type { Ruling } from '../marks/paper.js'
import { nextTask } from '../next-task.js'
import { Typesetter } from '../text/typesetter.js'
import { BoardFeed } from './board-feed.js'
import { fitCamera, patchCamera, type Camera, type Size } from './camera.js'
import { windowOf } from './canvas-box.js'
import { CanvasSize } from './canvas-size.js'
import { Faces } from './faces.js'
import { FrameClock } from './frame-clock.js'
import { readGrid } from './frame/board-grid.js'
import type { LiveStroke } from './frame/live-stroke.js'
import { Painter, type FrameRequest } from './frame/painter.js'
import { gesturePrograms } from './gesture-programs.js'
import { ContextKeeper } from './gpu/context-keeper.js'
import { openContext, retireContext } from './gpu/contexts.js'
import { Gpu } from './gpu/gpu.js'
import { markKey } from './marks/mark-key.js'
import { MeshCache } from './meshes/mesh-cache.js'
import type { Palette } from './palette.js'
import { Pictures } from './pictures/pictures.js'
import type { RendererOptions, RendererStats } from './renderer-api.js'
import type { Resources } from './resources.js'
import { TextRasters } from './text/text-rasters.js'
import { toBoard, wholeOf } from './view.js'
import { FrameBudget } from './budgets.js'

// What a frame of 16 ms may spend on meshes and text: a quarter while the camera moves, and most of it at rest.
const MOVING_BUDGET_MS = 4
const RESTING_BUDGET_MS = 12
/** `render()` on a board of up to this many items is exact even while the camera moves, since that costs little. */
const SMALL_BOARD = 1000

/** The renderer's state, and when it draws. */
export class Engine {
  camera: Camera = Object.freeze({ x: 0, y: 0, zoom: 1 })
  isDestroyed = false
  readonly liveStrokes: LiveStroke[] = []
  readonly events = { camera: new Listeners<[]>(), frame: new Listeners<[]>() }
  readonly typesetter: Typesetter
  readonly faces = new Faces((bounds) => this.isWatched(bounds))
  readonly feed: BoardFeed
  private readonly canvasSize: CanvasSize
  private readonly gl: WebGL2RenderingContext
  private readonly keeper: ContextKeeper
  private readonly clock: FrameClock
  private readonly meshes = new MeshCache(() => this.wake())
  private readonly unsubscribe: () => void
  /** Absent while the context is lost, and for good once destroyed. */
  private drawing: { resources: Resources; painter: Painter; hasRested?: boolean } | undefined
  private drawnCamera: Camera | undefined
  private drawnViewport: Size | undefined
  /** What `zoomToFit` was asked to show while the canvas had no size of its own. It is fitted again once it has. */
  private unfitted: Bounds | undefined
  private pixelRatio = 0
  private grid: Ruling | undefined
  private hiddenTextId: string | undefined
  /** Resumes the calls of `settled` that wait for a font, a worker or the context. */
  private waiters: (() => void)[] = []

  constructor(
    readonly canvas: HTMLCanvasElement,
    readonly board: Board,
    public palette: Palette,
    private readonly options: RendererOptions,
  ) {
    this.grid = readGrid(options.grid)
    this.gl = openContext(canvas)
    this.clock = new FrameClock(canvas, () => this.draw('auto'))
    const onFontsChanged = (): void => {
      this.drawing?.resources.texts.fontsChanged()
      this.drawing?.painter.markProvisional()
      this.wake()
    }
    this.typesetter = new Typesetter(options.fontFamily, onFontsChanged, canvas.ownerDocument)
    this.feed = new BoardFeed(board, this.faces, palette, {
      change: (gone, come) => {
        this.drawing?.painter.change(gone, come)
        this.wake()
      },
      restart: () => {
        this.drawing?.painter.clear()
        // The edit and the first frame after it are both long on a large board, so waiting input is let in between.
        if (board.size > SMALL_BOARD) void nextTask().then(() => this.wake())
        else this.wake()
      },
    })
    const index = indexOf(board)
    this.unsubscribe = index.watch((gone, come) => {
      if (board.size === 0) return this.forgetItems()
      // Where items are only changed the two lists run alike, which saves a look-up for each.
      const removed = gone.filter(({ item }, at) => item.id !== come[at]?.item.id && !index.get(item.id))
      for (const placed of marksOfAll(removed)) this.meshes.forget(markKey(placed))
    })
    // A resize is drawn before the browser paints, or the old picture would show stretched.
    this.canvasSize = new CanvasSize(canvas, options.pixelRatio, () => this.draw('auto'))
    this.keeper = new ContextKeeper(this.gl, {
      lost: () => this.stopDrawing(),
      restored: () => this.startDrawing(),
    })
    this.startDrawing()
  }

  get stats(): RendererStats {
    const {
      drawCalls = 0,
      triangles = 0,
      uploadedBytes = 0,
      heldBytes = 0,
    } = this.drawing?.resources.gpu ?? {}
    return { drawCalls, triangles, uploadedBytes, gpuBytes: heldBytes }
  }

  /** The canvas's size in CSS pixels: the same object until it changes. */
  measure(): Size {
    return this.canvasSize.measure()
  }

  /** Asks for a frame. */
  wake(): void {
    if (this.drawing) this.clock.requestFrame()
    this.resumeWaiters()
  }

  setCamera(camera: Camera): void {
    this.unfitted = undefined
    const { x, y, zoom } = this.camera
    if (camera.x === x && camera.y === y && camera.zoom === zoom) return
    this.camera = camera
    this.wake()
    this.emit('camera')
  }

  zoomToFit(bounds: Bounds): void {
    const camera = patchCamera(this.camera, fitCamera(bounds, this.measure()))
    this.setCamera(camera)
    if (!this.canvasSize.isLaidOut) this.unfitted = bounds
  }

  setPalette(palette: Palette): void {
    this.palette = palette
    if (this.drawing) this.drawing.resources.palette = palette
    this.feed.setPalette(palette)
  }

  setGrid(grid: Ruling | undefined): void {
    this.grid = grid
    this.drawing?.painter.redraw()
    this.wake()
  }

  hideText(id: string | undefined): void {
    for (const changed of [this.hiddenTextId, id]) {
      const placed = changed === undefined ? undefined : indexOf(this.board).get(changed)
      if (placed) this.drawing?.painter.redraw(placed)
    }
    this.hiddenTextId = id
    this.wake()
  }

  /** Returns what is left to do: nothing, more that can be done at once, or waiting for a font, a worker or rest. */
  draw(cause: 'auto' | 'asked' | 'fresh' | 'settling'): 'done' | 'more' | 'waiting' {
    if (!this.isDestroyed) this.followCanvas()
    // A listener to the camera may have destroyed it just now.
    if (this.isDestroyed) return 'done'
    if (!this.drawing || this.gl.isContextLost()) return 'waiting'
    const { resources, painter } = this.drawing
    this.feed.catchUp()
    this.advanceFlips(cause === 'settling' ? Infinity : performance.now())
    this.clock.cancel()
    const { size, pixelRatio } = this.canvasSize.fit(this.gl, resources.gpu.maxTextureSize)
    if (size.width === 0 || size.height === 0) return 'done'
    if (pixelRatio !== this.pixelRatio) painter.redraw()
    this.pixelRatio = pixelRatio

    const { camera, grid, liveStrokes } = this
    const hasMoved = this.drawnCamera !== undefined && camera !== this.drawnCamera
    const reuse = this.reuseFor(cause, hasMoved)
    const view = { x: camera.x, y: camera.y, scale: camera.zoom * pixelRatio }
    const budget = new FrameBudget(reuse === 'moving' ? MOVING_BUDGET_MS : RESTING_BUDGET_MS)
    resources.texts.hiddenId = this.hiddenTextId
    resources.gpu.startFrame()
    this.meshes.startFrame()
    const isSettling = cause === 'settling'
    const mayLeaveGaps = cause === 'auto' || isSettling
    const { isFinal, isShown } = painter.paint(
      { view, size, pixelRatio, grid, liveStrokes, reuse, mayLeaveGaps, isAsked: cause !== 'auto' },
      budget,
    )
    resources.gpu.endFrame()
    this.meshes.dispatch()
    if (isFinal && cause === 'auto' && !this.drawing.hasRested) {
      this.drawing.hasRested = true
      resources.gpu.precompile(gesturePrograms(this.palette.look))
    }

    this.drawnCamera = camera
    if (isSettling) this.clock.markRested()
    else if (hasMoved) this.clock.markMoved()
    const hasMore = painter.hasGaps || budget.ranOut
    if (!isFinal && reuse === 'moving' && !painter.hasGaps) this.clock.requestFrameAtRest()
    else if (!isFinal && hasMore) this.clock.requestFrame()
    if (this.faces.isTurning) this.clock.requestFrame()
    if (!isSettling) this.resumeWaiters()
    if (isShown) this.emit('frame')
    return isFinal ? 'done' : hasMore ? 'more' : 'waiting'
  }

  async settled(): Promise<void> {
    // Edits made later in the caller's task are waited for too.
    await undefined
    for (let left = this.draw('settling'); left !== 'done'; left = this.draw('settling')) {
      this.keeper.reclaim()
      if (left === 'waiting') await new Promise<void>((resolve) => this.waiters.push(resolve))
      await nextTask()
    }
  }

  destroy(): void {
    if (this.isDestroyed) return
    this.isDestroyed = true
    this.keeper.destroy()
    this.stopDrawing()
    retireContext(this.gl)
    this.feed.stop()
    this.unsubscribe()
    this.meshes.destroy()
    this.typesetter.destroy()
    this.canvasSize.destroy()
    this.wake()
  }

  /** Catches up with what the page has done to the canvas: moved it to another document, shown it, or resized it. */
  private followCanvas(): void {
    if (this.canvas.ownerDocument !== this.typesetter.document) {
      this.typesetter.moveTo(this.canvas.ownerDocument)
      this.canvasSize.watchAnew()
    }
    const viewport = this.measure()
    if (this.unfitted && this.canvasSize.isLaidOut) {
      this.zoomToFit(this.unfitted)
      // The picture appears at that camera. It has not moved there.
      this.drawnCamera = undefined
    }
    if (viewport === this.drawnViewport) return
    this.drawnViewport = viewport
    this.emit('camera')
  }

  /** Whether a note that turns over there is seen to flip. */
  private isWatched(bounds: Bounds): boolean {
    const { drawnCamera: camera, drawnViewport: size } = this
    if (!camera || !size || windowOf(this.canvas).matchMedia('(prefers-reduced-motion: reduce)').matches)
      return false
    const view = { x: camera.x, y: camera.y, scale: camera.zoom }
    return intersects(bounds, toBoard(view, wholeOf(size)))
  }

  private advanceFlips(now: number): void {
    const { moved, landed } = this.faces.advance(now)
    for (const placed of moved.flatMap((id) => indexOf(this.board).get(id) ?? []))
      this.drawing?.painter.redraw(placed)
    this.feed.land(landed)
  }

  private reuseFor(cause: Parameters<Engine['draw']>[0], hasMoved: boolean): FrameRequest['reuse'] {
    if (cause === 'fresh') return cause
    if (cause === 'settling') return 'resting'
    if (cause === 'asked' && this.board.size <= SMALL_BOARD) return 'exact'
    if (hasMoved || this.clock.isMoving) return 'moving'
    return cause === 'asked' ? 'exact' : 'resting'
  }

  private resumeWaiters(): void {
    for (const waiter of this.waiters.splice(0)) waiter()
  }

  private emit(event: 'camera' | 'frame'): void {
    this.events[event].post()
    this.events[event].flush()
  }

  private forgetItems(): void {
    this.drawing?.painter.clear()
    this.drawing?.resources.texts.clear()
    this.meshes.clear()
    this.typesetter.forget()
  }

  /** Everything on the GPU is a cache of the board, so after a loss it is built again from nothing. */
  private startDrawing(): void {
    if (this.gl.isContextLost()) return
    this.stopDrawing()
    const gpu = new Gpu(this.gl)
    const texts = new TextRasters(gpu, this.typesetter)
    const pictures = new Pictures(gpu, this.board, { ...this.options.words }, (bounds) => {
      this.drawing?.painter.redraw(bounds)
      this.wake()
    })
    const resources = { gpu, palette: this.palette, faces: this.faces, meshes: this.meshes, texts, pictures }
    this.drawing = { resources, painter: new Painter(this.feed, resources) }
    this.wake()
  }

  private stopDrawing(): void {
    this.clock.cancel()
    this.drawing?.resources.pictures.destroy()
    this.drawing?.resources.gpu.destroy()
    this.drawing = undefined
  }
}
