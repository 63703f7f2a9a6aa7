import { contains, type Bounds, type Point } from '../geometry/bounds.js'
import { boxAround, centreOf } from '../geometry/box.js'
import { LIMITS } from '../fields/limits.js'
import { clamp, distance } from '../geometry/measure.js'
import { MAX_ZOOM, MIN_ZOOM, zoomAbout, type Camera } from '../render/camera.js'
import type { Renderer } from '../render/renderer.js'
import { windowOf } from './overlay/elements.js'

const FLIGHT_MS = 280
const ZOOM_STEPS = [
  0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 4, 8, 16, 32, 64, 100,
]

/** Moves the camera: at once for gestures, eased for commands. Screen points are CSS pixels in the canvas. */
export class View {
  private flight: { request: number; target: Camera } | undefined
  /** The camera as a flight last left it. If it differs, someone else has taken over. */
  private flown: Camera | undefined

  /** Moves that were asked for while the editor had no size, and the camera then. */
  private waiting: { moves: (() => void)[]; camera: Camera } | undefined

  constructor(
    private readonly renderer: Renderer,
    private readonly root: HTMLElement,
  ) {}

  /** Where the camera is, or is flying to, so that quick repeats of a command add up. */
  private get target(): Camera {
    return this.flight?.target ?? this.renderer.camera
  }

  get middle(): Point {
    return { x: this.renderer.viewport.width / 2, y: this.renderer.viewport.height / 2 }
  }

  /** What is in view, in board space. */
  bounds({ x, y, zoom }: Camera = this.renderer.camera): Bounds {
    const { width, height } = this.renderer.viewport
    return { minX: x, minY: y, maxX: x + width / zoom, maxY: y + height / zoom }
  }

  jumpTo(camera: Camera): void {
    this.stop()
    this.show(camera)
  }

  /** Moves the picture by that many CSS pixels. */
  panBy(dx: number, dy: number): void {
    const { x, y, zoom } = this.renderer.camera
    this.jumpTo({ x: x - dx / zoom, y: y - dy / zoom, zoom })
  }

  zoomBy(factor: number, screenPoint: Point): void {
    const { camera } = this.renderer
    const zoom = clamp(camera.zoom * factor, MIN_ZOOM, MAX_ZOOM)
    if (zoom !== camera.zoom && !Number.isNaN(zoom)) this.jumpTo(zoomAbout(camera, screenPoint, zoom))
  }

  zoomTo(zoom: number): void {
    if (this.mustWait(() => this.zoomTo(zoom))) return
    this.flyTo(zoomAbout(this.target, this.middle, clamp(zoom, MIN_ZOOM, MAX_ZOOM)))
  }

  stepZoom(direction: 1 | -1): void {
    if (this.mustWait(() => this.stepZoom(direction))) return
    const { zoom } = this.target
    if (direction > 0) this.zoomTo(ZOOM_STEPS.find((step) => step > zoom * 1.05) ?? MAX_ZOOM)
    else this.zoomTo(ZOOM_STEPS.findLast((step) => step < zoom / 1.05) ?? MIN_ZOOM)
  }

  fit(bounds: Bounds, maxZoom = MAX_ZOOM): void {
    if (this.mustWait(() => this.fit(bounds, maxZoom))) return
    const zoom = clamp(this.fittingZoom(bounds), MIN_ZOOM, maxZoom)
    this.flyTo(this.centredOn(centreOf(boxAround(bounds)), zoom))
  }

  /** Centres the bounds, at a zoom where they fit and are at least `leastSize` CSS pixels across. */
  visit(bounds: Bounds, leastSize: number): void {
    this.flyTo(this.centredOn(centreOf(boxAround(bounds)), this.readableZoom(bounds, leastSize)))
  }

  /** As `visit`, but moves no more than it must. `covered` CSS pixels at the bottom do not count as in view. */
  reveal(bounds: Bounds, leastSize = 0, covered = 0): void {
    if (this.mustWait(() => this.reveal(bounds, leastSize))) return
    const { x, y, zoom } = this.target
    const view = this.bounds(this.target)
    view.maxY -= covered / zoom
    const size = Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) * zoom
    if (size >= leastSize && contains(view, bounds)) return
    const readable = this.readableZoom(bounds, leastSize)
    if (readable !== zoom) {
      const camera = this.centredOn(centreOf(boxAround(bounds)), readable)
      return this.flyTo({ ...camera, y: camera.y + covered / 2 / readable })
    }
    const [across, down] = [this.margin.x / zoom, this.margin.y / zoom]
    const shift = (low: number, high: number, margin: number): number =>
      low < 0 ? low - margin : high > 0 ? Math.min(high + margin, low) : 0
    this.flyTo({
      x: x + shift(bounds.minX - view.minX, bounds.maxX - view.maxX, across),
      y: y + shift(bounds.minY - view.minY, bounds.maxY - view.maxY, down),
      zoom,
    })
  }

  centredOn({ x, y }: Point, zoom: number): Camera {
    return { x: x - this.middle.x / zoom, y: y - this.middle.y / zoom, zoom }
  }

  stop(): void {
    if (this.flight) windowOf(this.root).cancelAnimationFrame(this.flight.request)
    this.flight = undefined
  }

  /** Makes the moves that have waited for a size, unless a program has placed the camera since. */
  catchUp(): void {
    const { waiting } = this
    this.waiting = undefined
    if (waiting?.camera !== this.renderer.camera) return
    for (const move of waiting.moves) move()
    if (this.flight) this.jumpTo(this.flight.target)
  }

  /** A hidden editor has no size to fit anything to, so it keeps `move` for when it is shown. */
  private mustWait(move: () => void): boolean {
    const { camera } = this.renderer
    if (this.root.clientWidth > 0 && this.root.clientHeight > 0) {
      this.catchUp()
      return false
    }
    if (this.waiting?.camera !== camera) this.waiting = { moves: [], camera }
    this.waiting.moves.push(move)
    return true
  }

  /** CSS pixels kept free at the sides. There is more above and below, where toolbars lie. */
  private get margin(): Point {
    const { width, height } = this.renderer.viewport
    return { x: Math.min(64, width * 0.06), y: Math.min(88, height * 0.13) }
  }

  private fittingZoom({ minX, minY, maxX, maxY }: Bounds): number {
    const { width, height } = this.renderer.viewport
    const across = Math.max(1, width - 2 * this.margin.x) / (maxX - minX)
    return Math.min(across, Math.max(1, height - 2 * this.margin.y) / (maxY - minY))
  }

  private readableZoom(bounds: Bounds, leastSize: number): number {
    const side = Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY)
    // Once it has to zoom in, it goes a good way past the least.
    const zoom = this.target.zoom * side < leastSize ? (2 * leastSize) / side : this.target.zoom
    return clamp(Math.min(zoom, this.fittingZoom(bounds)), MIN_ZOOM, MAX_ZOOM)
  }

  private show({ x, y, zoom }: Camera): void {
    const reach = LIMITS.coordinate
    this.renderer.setCamera({ x: clamp(x, -reach, reach), y: clamp(y, -reach, reach), zoom })
  }

  private flyTo(target: Camera): void {
    const window = windowOf(this.root)
    if (window.matchMedia('(prefers-reduced-motion: reduce)').matches) return this.jumpTo(target)
    this.stop()
    const path = this.pathBetween(this.renderer.camera, target)
    let start: number | undefined
    const step = (now: number): void => {
      const { x, y, zoom } = this.renderer.camera
      if (x !== this.flown?.x || y !== this.flown.y || zoom !== this.flown.zoom) return this.stop()
      // The first step is one frame along, however late that frame comes.
      const share = (now - (start ??= now - 16)) / FLIGHT_MS
      if (share >= 1) return this.jumpTo(target)
      const flight = this.flight
      this.show(path(share * share * (3 - 2 * share)))
      this.flown = this.renderer.camera
      if (flight && flight === this.flight) flight.request = window.requestAnimationFrame(step)
    }
    this.flown = this.renderer.camera
    this.flight = { request: window.requestAnimationFrame(step), target }
  }

  /** Zooms at a steady rate about one fixed point, and rises on the way to a place that is far out of view. */
  private pathBetween(from: Camera, to: Camera): (share: number) => Camera {
    const [a, b] = [from, to].map((camera) => centreOf(boxAround(this.bounds(camera))))
    // A height is board units to the pixel.
    const [first, last] = [1 / from.zoom, 1 / to.zoom]
    const rise = Math.max(0, distance(a, b) / Math.max(1, 4 * this.middle.x) - Math.max(first, last))
    return (share) => {
      const height = first * (last / first) ** share
      const along = Math.abs(last / first - 1) < 1e-6 ? share : (height - first) / (last - first)
      const zoom = clamp(1 / (height + 4 * rise * along * (1 - along)), MIN_ZOOM, MAX_ZOOM)
      return this.centredOn({ x: a.x + (b.x - a.x) * along, y: a.y + (b.y - a.y) * along }, zoom)
    }
  }
}
