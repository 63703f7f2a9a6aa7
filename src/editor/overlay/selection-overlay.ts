import { intersects, type Bounds, type Point } from '../../geometry/bounds.js'
import { indexOf } from '../../board/spatial-index.js'
import type { EditorContext } from '../context.js'
import { cornersOf, frameOf, pointOn, type Frame } from '../frame.js'
import { frameOnScreen, knobOf } from '../handles.js'
import { ACCENT, addShape } from './elements.js'
import { FrameTask } from './frame-task.js'

/** What a gesture shows. Places are in board space, and the radius is in CSS pixels. */
export type Mark =
  | { kind: 'marquee'; bounds: Bounds }
  | { kind: 'lasso'; points: readonly Point[] }
  | { kind: 'eraser'; centre: Point; radius: number }
  | { kind: 'frame'; frame: Frame }
  | { kind: 'drag' }

/** No more outlines than this are looked at in a frame. Past it, the frame around them all has to do. */
const MOST_OUTLINES = 1500
// In CSS pixels.
const LEAST_OUTLINED = 4
const HANDLE = 4.5

const LAYERS = {
  matches: 'fill:none;stroke:#f08c00;stroke-width:3;stroke-linejoin:round',
  outlines: `fill:none;stroke:${ACCENT};stroke-width:1;opacity:.8`,
  frame: `fill:none;stroke:${ACCENT};stroke-width:1.5`,
  handles: `fill:#fff;stroke:${ACCENT};stroke-width:1.5;stroke-linejoin:round`,
  region: `fill:${ACCENT};fill-opacity:.1;stroke:${ACCENT};stroke-width:1;stroke-linejoin:round`,
}
type Layer = keyof typeof LAYERS

const polygon = (points: readonly Point[]): string =>
  `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}Z`

const circle = ({ x, y }: Point, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`

/** Outlines, handles, the marquee and find's matches: five SVG paths, whatever the board or the selection holds. */
export class SelectionOverlay {
  private readonly svg: SVGElement
  private readonly paths: Record<string, SVGElement> = {}
  private readonly task: FrameTask
  private mark: Mark | undefined
  private matches: ReadonlySet<string> = new Set()

  constructor(private readonly context: EditorContext) {
    const style = 'position:absolute;inset:0;width:100%;height:100%;pointer-events:none;display:none'
    this.svg = addShape(context.root, 'svg', style, { 'aria-hidden': 'true' })
    for (const [layer, look] of Object.entries(LAYERS)) {
      this.paths[layer] = addShape(this.svg, 'path', look, { 'data-layer': layer })
    }
    this.task = new FrameTask(context, () => this.draw())
  }

  setMark(mark: Mark | undefined): void {
    this.mark = mark
    this.task.request()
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
    const shapes: Partial<Record<Layer, string>> = this.mark?.kind === 'drag' ? {} : this.shapes()
    for (const layer of Object.keys(LAYERS) as Layer[]) {
      const data = shapes[layer] ?? ''
      if (this.paths[layer].getAttribute('d') !== data) this.paths[layer].setAttribute('d', data)
    }
    this.svg.style.display = Object.values(shapes).some(Boolean) ? 'block' : 'none'
  }

  private shapes(): Record<Layer, string> {
    const { mark, matches } = this
    const { renderer, selection, store } = this.context
    const { editing, readOnly, tool } = store.state
    const isSweeping = mark?.kind === 'marquee' || mark?.kind === 'lasso'
    const frame = mark?.kind === 'frame' ? mark.frame : isSweeping ? undefined : selection.frame()
    const onScreen = frame && frameOnScreen(frame, renderer.camera)
    const hasHandles = !readOnly && editing === undefined && (tool === 'select' || tool === 'lasso')
    const isOutlined = isSweeping || selection.ids.length > 1
    return {
      matches: this.outlines(matches, matches.size, (id) => matches.has(id), 4),
      outlines: isOutlined
        ? this.outlines(selection.ids, selection.ids.length, (id) => selection.has(id))
        : '',
      frame: onScreen ? polygon(cornersOf(onScreen)) : '',
      handles: onScreen && hasHandles ? handlesOf(onScreen) : '',
      region: this.region(),
    }
  }

  /** Goes through the ids or through the view, whichever is short enough. `margin` is in CSS pixels. */
  private outlines(ids: Iterable<string>, count: number, has: (id: string) => boolean, margin = 0): string {
    const { board, renderer, view } = this.context
    const index = indexOf(board)
    const inView = view.bounds()
    if (count > MOST_OUTLINES && index.holdsMoreThan(inView, MOST_OUTLINES)) return ''
    const candidates =
      count > MOST_OUTLINES
        ? index.search(inView).filter(({ item }) => has(item.id))
        : [...ids].flatMap((id) => index.get(id) ?? []).filter((placed) => intersects(inView, placed))
    const { x: left, y: top, zoom } = renderer.camera
    const outlines = candidates.map((placed) => {
      const { x, y, width, height, rotation } = placed.item.type === 'note' ? placed.item : frameOf(placed)
      if (Math.max(width, height) * zoom + margin < LEAST_OUTLINED) return ''
      const size = { width: width * zoom + 2 * margin, height: height * zoom + 2 * margin }
      return polygon(
        cornersOf({ x: (x - left) * zoom - margin, y: (y - top) * zoom - margin, ...size, rotation }),
      )
    })
    return outlines.join('')
  }

  private region(): string {
    const { mark } = this
    const { renderer } = this.context
    if (mark?.kind === 'eraser') return circle(renderer.toScreen(mark.centre), mark.radius)
    const points =
      mark?.kind === 'marquee' ? cornersOf(frameOf(mark.bounds)) : mark?.kind === 'lasso' && mark.points
    return points ? polygon(points.map((point) => renderer.toScreen(point))) : ''
  }
}

function handlesOf(screenFrame: Frame): string {
  const { rotation } = screenFrame
  const squares = cornersOf(screenFrame).map(({ x, y }) =>
    polygon(cornersOf({ x: x - HANDLE, y: y - HANDLE, width: 2 * HANDLE, height: 2 * HANDLE, rotation })),
  )
  const knob = knobOf(screenFrame)
  const rim = { x: knob.x - Math.sin(rotation) * (HANDLE + 1), y: knob.y + Math.cos(rotation) * (HANDLE + 1) }
  return squares.join('') + polygon([pointOn(screenFrame, 0, -1), rim]) + circle(knob, HANDLE + 1)
}
