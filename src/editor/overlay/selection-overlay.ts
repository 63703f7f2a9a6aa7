import { ownBoxOf } from '../../board/place.js'
import { intersects, type Point } from '../../geometry/bounds.js'
import { boxAround, type Box } from '../../geometry/box.js'
import type { BaseContext } from '../base-context.js'
import { cornersOf, pointOn } from '../box-points.js'
import { boxOnScreen, hasBoxHandles, kindHandles, knobOf } from '../selection/handles.js'
import type { Guide } from '../snapping/alignment.js'
import { ACCENT, addShape } from './elements.js'
import { FrameTask } from './frame-task.js'

/** What a gesture shows, in board space. */
export interface Feedback {
  /** The corners of a marquee or a lasso. */
  region?: readonly Point[]
  /** The eraser. Its radius is in CSS pixels. */
  ring?: { centre: Point; radius: number }
  /** In place of the selection's own box. */
  box?: Box
  guides?: readonly Guide[]
  hidesSelection?: boolean
}

/** No more outlines than this are looked at in a frame. Past it, the box around them all has to do. */
const MOST_OUTLINES = 1500
// In CSS pixels.
const LEAST_OUTLINED = 4
const HANDLE = 4.5
const GUIDE_TICK = 3

const LAYERS = {
  matches: 'fill:none;stroke:#f08c00;stroke-width:3;stroke-linejoin:round',
  outlines: `fill:none;stroke:${ACCENT};stroke-width:1;opacity:.8`,
  frame: `fill:none;stroke:${ACCENT};stroke-width:1.5`,
  lockedFrame: 'fill:none;stroke:#80848c;stroke-width:1.5;stroke-dasharray:5 4',
  faintHandles: `fill:${ACCENT};opacity:.45`,
  handles: `fill:#fff;stroke:${ACCENT};stroke-width:1.5;stroke-linejoin:round`,
  region: `fill:${ACCENT};fill-opacity:.1;stroke:${ACCENT};stroke-width:1;stroke-linejoin:round`,
  guides: 'fill:none;stroke:#e5484d;stroke-width:1',
}
type Layer = keyof typeof LAYERS
type Paths = Partial<Record<Layer, string>>

const line = (points: readonly Point[]): string =>
  `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`
const polygon = (points: readonly Point[]): string => `${line(points)}Z`
const circle = ({ x, y }: Point, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`
const square = ({ x, y }: Point, rotation: number): string =>
  polygon(cornersOf({ x: x - HANDLE, y: y - HANDLE, width: 2 * HANDLE, height: 2 * HANDLE, rotation }))

/** Outlines, handles, guides, the marquee and find's matches: one SVG path each, whatever the board holds. */
export class SelectionOverlay {
  private readonly svg: SVGElement
  private readonly paths: Record<string, SVGElement> = {}
  private readonly task: FrameTask
  private feedback: Feedback = {}
  private matches: ReadonlySet<string> = new Set()

  constructor(private readonly context: BaseContext) {
    const style = 'position:absolute;inset:0;width:100%;height:100%;pointer-events:none;display:none'
    this.svg = addShape(context.root, 'svg', style, { 'aria-hidden': 'true' })
    for (const [layer, look] of Object.entries(LAYERS)) {
      this.paths[layer] = addShape(this.svg, 'path', look, { 'data-layer': layer })
    }
    this.task = new FrameTask(context, () => this.draw())
  }

  /** Each part shows until it is replaced, or the gesture ends. */
  show(parts: Feedback): void {
    Object.assign(this.feedback, parts)
    this.task.request()
  }

  endGesture(): void {
    this.feedback = {}
    this.invalidate()
  }

  setMatches(ids: ReadonlySet<string>): void {
    this.matches = ids
    this.task.request()
  }

  invalidate(): void {
    const isShown = this.svg.style.display !== 'none'
    if (isShown || this.context.selection.ids.length > 0 || this.matches.size > 0) this.task.request()
  }

  private draw(): void {
    const paths = { ...this.gesturePaths(), ...(!this.feedback.hidesSelection && this.selectionPaths()) }
    for (const layer of Object.keys(LAYERS) as Layer[]) {
      const data = paths[layer] ?? ''
      if (this.paths[layer].getAttribute('d') !== data) this.paths[layer].setAttribute('d', data)
    }
    this.svg.style.display = Object.values(paths).some(Boolean) ? 'block' : 'none'
  }

  private gesturePaths(): Paths {
    const { guides = [], region, ring } = this.feedback
    const { toScreen } = this.context.renderer
    return {
      region: ring ? circle(toScreen(ring.centre), ring.radius) : region && polygon(region.map(toScreen)),
      guides: guides.map((ends) => guideBetween(ends.map(toScreen))).join(''),
    }
  }

  private selectionPaths(): Paths {
    const { context, feedback, matches } = this
    const { index, renderer, selection, store } = context
    const isOutlined = feedback.region !== undefined || selection.ids.length > 1
    const paths: Paths = {
      matches: this.outlines(matches, matches.size, (id) => matches.has(id), 4),
      outlines: isOutlined
        ? this.outlines(selection.ids, selection.ids.length, (id) => selection.has(id))
        : '',
    }
    const box = feedback.box ?? (feedback.region ? undefined : selection.box())
    if (!box) return paths
    const onScreen = boxOnScreen(box, renderer.camera)
    paths.handles = hasBoxHandles(context) ? boxHandlesOf(onScreen) : ''
    const handles = store.state.gesturing && !selection.isOpen ? [] : kindHandles(context)
    for (const { handle, screen } of handles) {
      if (handle.look === 'faint') paths.faintHandles = (paths.faintHandles ?? '') + circle(screen, HANDLE)
      else
        paths.handles += handle.look === 'square' ? square(screen, box.rotation) : circle(screen, HANDLE + 1)
    }
    // An arrow's handles show that it is selected better than a box around it would.
    const sole = selection.sole()
    const isBare = sole && handles.length > 0 && index.kinds.of(sole.item).kind.resizable === false
    if (!isBare) paths[selection.unlocked.length > 0 ? 'frame' : 'lockedFrame'] = polygon(cornersOf(onScreen))
    return paths
  }

  /** Goes through the ids or through the view, whichever is short enough. `margin` is in CSS pixels. */
  private outlines(ids: Iterable<string>, count: number, has: (id: string) => boolean, margin = 0): string {
    const { index, renderer, view } = this.context
    const inView = view.bounds()
    if (count > MOST_OUTLINES && index.holdsMoreThan(inView, MOST_OUTLINES)) return ''
    const candidates =
      count > MOST_OUTLINES
        ? index.search(inView).filter(({ item }) => has(item.id))
        : [...ids].flatMap((id) => index.get(id) ?? []).filter((placed) => intersects(inView, placed))
    const { x: left, y: top, zoom } = renderer.camera
    const outlines = candidates.map((placed) => {
      const { x, y, width, height, rotation } = ownBoxOf(placed) ?? boxAround(placed)
      if (Math.max(width, height) * zoom + margin < LEAST_OUTLINED) return ''
      const size = { width: width * zoom + 2 * margin, height: height * zoom + 2 * margin }
      return polygon(
        cornersOf({ x: (x - left) * zoom - margin, y: (y - top) * zoom - margin, ...size, rotation }),
      )
    })
    return outlines.join('')
  }
}

function boxHandlesOf(screenBox: Box): string {
  const { rotation } = screenBox
  const squares = cornersOf(screenBox).map((corner) => square(corner, rotation))
  const knob = knobOf(screenBox)
  const rim = { x: knob.x - Math.sin(rotation) * (HANDLE + 1), y: knob.y + Math.cos(rotation) * (HANDLE + 1) }
  return squares.join('') + polygon([pointOn(screenBox, 0, -1), rim]) + circle(knob, HANDLE + 1)
}

/** A level or upright line, with a tick across each end. */
function guideBetween(ends: Point[]): string {
  const [dx, dy] = ends[0].x === ends[1].x ? [GUIDE_TICK, 0] : [0, GUIDE_TICK]
  return (
    line(ends) +
    ends
      .map(({ x, y }) =>
        line([
          { x: x - dx, y: y - dy },
          { x: x + dx, y: y + dy },
        ]),
      )
      .join('')
  )
}
