import type { Placed } from '../../board/placed.js'
import { contains, expand, union, type Bounds, type Point } from '../../geometry/bounds.js'
import { boxAround, centreOf } from '../../geometry/box.js'
import type { BaseContext } from '../base-context.js'
import { ACCENT, addElement, CARD, placeCard } from './elements.js'
import { FrameTask } from './frame-task.js'
import { stampItem } from './stamp-marks.js'
import { Thumbnail } from './thumbnail.js'

const ASPECT = 1.5
const THUMBNAIL_SIDE = 384
/** The thumbnail reaches this share past the items, so that most edits fall inside it. */
const SPARE = 0.15
/** Cells stamped in one frame: 2 or 3 ms. */
const FRAME_BUDGET = 40_000
/** An item costs as much as this many cells before its first. */
const ITEM_COST = 8

const longerSide = ({ minX, minY, maxX, maxY }: Bounds): number => Math.max(maxX - minX, maxY - minY)

/** The whole board and the view's place on it. A move of the camera restyles two elements and draws nothing. */
export class Minimap {
  private readonly panel: HTMLElement
  private readonly picture: HTMLCanvasElement
  private readonly window: HTMLElement
  private readonly task: FrameTask
  private thumbnail: Thumbnail | undefined
  /** What the thumbnail has yet to take in (1) or out (−1). */
  private backlog: { items: Placed[]; sign: number }[] = []
  private backlogSize = 0
  /** The board bounds of what `picture` shows, which lags while a new thumbnail is being made. */
  private pictured: Bounds | undefined
  /** While the map is dragged it holds still: its bounds then, and the pointer's offset from the view's middle. */
  private held: { shown: Bounds; offset: Point } | undefined

  constructor(private readonly context: BaseContext) {
    const { index, root, signal } = context
    this.panel = addElement(
      root,
      'div',
      `${CARD}display:none;width:min(180px,28%);` +
        `aspect-ratio:${ASPECT};overflow:hidden;contain:strict;cursor:pointer;touch-action:none`,
      { 'aria-hidden': 'true', 'data-inkfold-part': 'minimap' },
    )
    this.picture = addElement(this.panel, 'canvas', 'position:absolute;max-width:none;max-height:none')
    this.window = addElement(
      this.panel,
      'div',
      `position:absolute;box-sizing:border-box;border:1.5px solid ${ACCENT};border-radius:3px;min-width:5px;` +
        `min-height:5px;background:color-mix(in srgb, ${ACCENT} 10%, transparent)`,
    )
    this.task = new FrameTask(context, () => this.draw())
    const unwatch = index.watch((gone, come) => this.follow(gone, come))
    signal.addEventListener('abort', unwatch, { once: true })

    this.panel.addEventListener('pointerdown', (event) => this.press(event), { signal })
    this.panel.addEventListener('pointermove', (event) => this.steer(event), { signal })
    const release = (): void => {
      this.held = undefined
      this.invalidate()
    }
    this.panel.addEventListener('lostpointercapture', release, { signal })
    this.invalidate()
  }

  invalidate(): void {
    const { board, store } = this.context
    if ((store.state.minimap && board.size > 0) || this.panel.style.display !== 'none') this.task.request()
  }

  private follow(gone: Placed[], come: Placed[]): void {
    if (this.thumbnail) {
      // Copies, since the backlog is used up in place and other watchers get the same lists.
      this.backlog.push({ items: [...gone], sign: -1 }, { items: [...come], sign: 1 })
      this.backlogSize += gone.length + come.length
      // Starting over is less work by now. This also bounds the backlog of a hidden tab, which gets no frames.
      if (this.backlogSize > 2 * this.context.board.size + 100) this.discard()
    }
    this.invalidate()
  }

  private discard(): void {
    this.thumbnail = undefined
    this.backlog = []
    this.backlogSize = 0
  }

  private draw(): void {
    const { index, store, view } = this.context
    const extent = store.state.minimap ? index.extent() : undefined
    if (extent && this.panel.style.display === 'none') placeCard(this.panel, 'minimap', 'bottom')
    this.panel.style.display = extent ? 'block' : 'none'
    if (!extent) {
      this.pictured = undefined
      return this.discard()
    }
    this.catchUp(extent)
    const shown = this.shownBounds(extent)
    this.picture.style.display = this.pictured ? 'block' : 'none'
    if (this.pictured) place(this.picture, this.pictured, shown)
    place(this.window, view.bounds(), shown)
  }

  private catchUp(extent: Bounds): void {
    const covered = this.thumbnail?.bounds
    if (!covered || !contains(covered, extent) || longerSide(covered) > 3 * longerSide(extent)) {
      this.thumbnail = new Thumbnail(expand(extent, SPARE * longerSide(extent)), THUMBNAIL_SIDE)
      this.backlog = [{ items: this.context.index.search(extent), sign: 1 }]
      this.backlogSize = this.backlog[0].items.length
    }
    const thumbnail = this.thumbnail!
    if (this.backlog.length === 0) return
    for (thumbnail.work = 0; thumbnail.work < FRAME_BUDGET && this.backlog.length > 0;) {
      const { items, sign } = this.backlog.at(-1)!
      const placed = items.pop()
      if (!placed) this.backlog.pop()
      else {
        stampItem(thumbnail, placed, sign)
        thumbnail.work += ITEM_COST
        this.backlogSize--
      }
    }
    if (this.backlog.length > 0) return this.task.request()
    Object.assign(this.picture, { width: thumbnail.width, height: thumbnail.height })
    this.picture.getContext('2d', { willReadFrequently: true })?.putImageData(thumbnail.toImage(), 0, 0)
    this.pictured = thumbnail.bounds
  }

  /** The items and the view together, widened to the panel's shape. */
  private shownBounds(extent: Bounds): Bounds {
    if (this.held) return this.held.shown
    const all = boxAround(union(extent, this.context.view.bounds()))
    const { x, y } = centreOf(all)
    const across = 0.55 * Math.max(all.width, all.height * ASPECT)
    return { minX: x - across, maxX: x + across, minY: y - across / ASPECT, maxY: y + across / ASPECT }
  }

  private boardPoint(event: PointerEvent, shown: Bounds): Point {
    const { x, y } = this.context.screenMapper()(event)
    // Not offsetLeft and its like, which are rounded.
    const style = this.context.window.getComputedStyle(this.panel)
    const [left, top, width] = [style.left, style.top, style.width].map(parseFloat)
    const scale = (shown.maxX - shown.minX) / width
    return { x: shown.minX + (x - left) * scale, y: shown.minY + (y - top) * scale }
  }

  private press(event: PointerEvent): void {
    const { index, store, view } = this.context
    const extent = index.extent()
    if (!extent || event.button !== 0 || !event.isPrimary || store.state.gesturing) return
    const shown = this.shownBounds(extent)
    const { x, y } = this.boardPoint(event, shown)
    const middle = centreOf(boxAround(view.bounds()))
    // A press on the view's rectangle takes hold of it there. Anywhere else, the view comes to the pointer.
    const isOnView = contains(view.bounds(), { minX: x, minY: y, maxX: x, maxY: y })
    this.held = { shown, offset: isOnView ? { x: x - middle.x, y: y - middle.y } : { x: 0, y: 0 } }
    this.panel.setPointerCapture(event.pointerId)
    this.steer(event)
  }

  private steer(event: PointerEvent): void {
    if (!this.held || !this.panel.hasPointerCapture(event.pointerId)) return
    // With another button still down, the browser sends no release.
    if (!(event.buttons & 1)) return this.panel.releasePointerCapture(event.pointerId)
    const { renderer, view } = this.context
    const { shown, offset } = this.held
    const { x, y } = this.boardPoint(event, shown)
    view.jumpTo(view.centredOn({ x: x - offset.x, y: y - offset.y }, renderer.camera.zoom))
  }
}

function place({ style }: HTMLElement, bounds: Bounds, shown: Bounds): void {
  const across = 100 / (shown.maxX - shown.minX)
  const down = 100 / (shown.maxY - shown.minY)
  style.left = `${(bounds.minX - shown.minX) * across}%`
  style.top = `${(bounds.minY - shown.minY) * down}%`
  style.width = `${(bounds.maxX - bounds.minX) * across}%`
  style.height = `${(bounds.maxY - bounds.minY) * down}%`
}
