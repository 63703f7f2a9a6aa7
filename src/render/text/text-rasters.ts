import { contains, expand, union, type Bounds } from '../../geometry/bounds.js'
import type { Note } from '../../kinds/item.js'
import { boardToBox } from '../../geometry/box.js'
import { compareStacking, type Placed } from '../../board/spatial-index.js'
import { createTextContext } from '../../text/canvas-font.js'
import { drawText } from '../../text/draw-text.js'
import type { TextLayout } from '../../text/layout.js'
import { isLabel } from '../../text/text-box.js'
import type { Typesetter } from '../../text/typesetter.js'
import type { Gpu } from '../gpu/gpu.js'
import type { TextLook } from '../marks/paper-pool.js'
import { areaOf, overlap, roundOut, scaled } from '../rectangles.js'
import type { FrameBudget } from '../budgets.js'
import { TextAtlas, type Raster } from './text-atlas.js'

/** Text of fewer device pixels to the em is drawn as bars. */
export const LEGIBLE_SIZE = 5
/** From this size on, bars would be no likeness, so text with nothing to stand in is rasterised at once. */
const URGENT_SIZE = 32
/** Text of up to this many texels is rasterised whole. Of larger text, only the part being drawn is. */
const WHOLE_TEXELS = 640 * 640
const WINDOW_STEP = 64
/** Texels around the ink. The outermost must be clear. */
const BORDER = 2
/** A raster stands in for one of another scale while it is at most this much finer, since it has no mipmaps. */
const FINEST_STAND_IN = 3

/**
 * Half-octave steps, from 1.19 to 1.68 texels a pixel. A letter's edge is one texel, and filtering spreads it over
 * two: that stays under two pixels, and nothing is skipped.
 */
const rasterScale = (viewScale: number): number => 2 ** (Math.ceil(Math.log2(viewScale) * 2 + 0.5) / 2)

function sameLayout(a: Note, b: Note): boolean {
  return (
    a === b ||
    (a.text === b.text &&
      a.width === b.width &&
      a.height === b.height &&
      a.fold === b.fold &&
      a.foldSide === b.foldSide &&
      a.fontSize === b.fontSize &&
      a.align === b.align &&
      isLabel(a) === isLabel(b))
  )
}

function inNoteSpace(note: Note, { minX, minY, maxX, maxY }: Bounds): Bounds {
  return [minX, maxX]
    .flatMap((x) => [minY, maxY].map((y) => boardToBox(note, { x, y })))
    .map(({ x, y }) => ({ minX: x, minY: y, maxX: x, maxY: y }))
    .reduce(union)
}

/** A note's text that is about to be drawn. */
export interface TextRequest {
  placed: Placed
  color: string
  /** The part of the board that is drawn. */
  region: Bounds
  show(look: TextLook): void
}

/** Has the browser draw each note's text at about its size on screen, and remembers the pictures. */
export class TextRasters {
  readonly atlas: TextAtlas
  /** The note whose text is not drawn. */
  hiddenId: string | undefined
  private readonly byNote = new Map<string, Raster[]>()
  /**
   * The ink's bounds, for notes whose text was found to lie outside what was drawn. They get no raster, and without
   * this would need a frame's time again and again, so that a slow machine never settled.
   */
  private unseenInk = new WeakMap<Note, Bounds>()
  private fontsVersion = 0
  private wasFull = false
  private context: CanvasRenderingContext2D | undefined

  constructor(
    gpu: Gpu,
    private readonly typesetter: Typesetter,
  ) {
    this.atlas = new TextAtlas(gpu, (raster) => {
      const rest = this.byNote.get(raster.note.id)?.filter((other) => other !== raster) ?? []
      if (rest.length > 0) this.byNote.set(raster.note.id, rest)
      else this.byNote.delete(raster.note.id)
    })
  }

  /** Rasters made so far become stand-ins. */
  fontsChanged(): void {
    this.fontsVersion++
    this.context = undefined
    this.unseenInk = new WeakMap()
  }

  /** Frees what was served so far for eviction. What is served from now until the next call stays in the atlas. */
  startDraw(): void {
    this.wasFull = this.atlas.isFull
    this.atlas.tick()
  }

  /**
   * Answers all the requests of one scene. It goes front to back, so that when time or the atlas runs short it is
   * half-hidden text that goes without.
   */
  serve(requests: TextRequest[], viewScale: number, budget: FrameBudget): void {
    requests.sort((a, b) => compareStacking(b.placed, a.placed))
    for (const request of requests) request.show(this.lookOf(request, viewScale, budget))
  }

  clear(): void {
    this.byNote.clear()
    this.atlas.clear()
    this.context = undefined
  }

  /** The best look at hand. */
  private lookOf({ placed, color, region }: TextRequest, viewScale: number, budget: FrameBudget): TextLook {
    const note = placed.item as Note
    const ink = this.unseenInk.get(note)
    if (ink && !overlap(inNoteSpace(note, region), ink)) return 'hidden'

    const scale = rasterScale(viewScale)
    let needed: Bounds | undefined
    let standIn: Raster | undefined
    for (const raster of this.byNote.get(note.id) ?? []) {
      if (raster.color !== color || !sameLayout(raster.note, note)) continue
      if (!raster.isWhole) {
        needed ??= overlap(inNoteSpace(note, region), this.typesetter.layout(note).ink)
        if (!needed) return 'hidden'
        if (!contains(raster.box, needed)) continue
      }
      if (raster.scale === scale && raster.fontsVersion === this.fontsVersion) return this.keep(raster)
      const isCloser = Math.abs(raster.scale - scale) <= Math.abs((standIn?.scale ?? Infinity) - scale)
      if (isCloser && raster.scale <= scale * FINEST_STAND_IN) standIn = raster
    }

    const isUrgent = (): boolean =>
      !standIn &&
      Math.min(note.width, note.height) * viewScale >= URGENT_SIZE * 8 &&
      this.typesetter.layout(note).fontSize * viewScale >= URGENT_SIZE
    // Waiting makes no room, so text that a full atlas turns away is final. One try finds out if it still is full.
    if (this.atlas.isFull) return standIn ? this.keep(standIn) : 'bars'
    if (this.typesetter.isReady(note) && (budget.hasTime() || this.wasFull || isUrgent())) {
      this.wasFull = false
      const look = this.rasterise(note, color, region, scale)
      if (look) return look
    } else {
      budget.standIns++
    }
    return standIn ? this.keep(standIn) : 'bars'
  }

  private keep(raster: Raster): Raster {
    this.atlas.keep(raster)
    return raster
  }

  private rasterise(note: Note, color: string, region: Bounds, scale: number): TextLook | undefined {
    const layout = this.typesetter.layout(note)
    const needed = overlap(inNoteSpace(note, region), layout.ink)
    if (!needed) {
      this.unseenInk.set(note, layout.ink)
      return 'hidden'
    }
    // Texels lie on one grid in note space, so a window shows the same pixels as the whole would.
    const whole = roundOut(expand(scaled(layout.ink, scale), BORDER))
    const window = overlap(roundOut(expand(scaled(needed, scale), BORDER), WINDOW_STEP), whole)!
    const longest = Math.max(whole.maxX - whole.minX, whole.maxY - whole.minY)
    const isWhole = (areaOf(whole) <= WHOLE_TEXELS && longest <= 2048) || contains(window, whole)
    const texels = isWhole ? whole : window

    const box = scaled(expand(texels, -0.5), 1 / scale)
    const raster = this.atlas.add(
      { note, color, scale, box, isWhole, fontsVersion: this.fontsVersion },
      texels.maxX - texels.minX,
      texels.maxY - texels.minY,
      () => this.paint(note, layout, color, scale, texels),
    )
    if (!raster) return undefined
    const current = this.byNote
      .get(note.id)
      ?.filter((old) => old.color === color && sameLayout(old.note, note))
    this.byNote.set(note.id, [...(current ?? []), raster])
    return raster
  }

  private paint(
    note: Note,
    layout: TextLayout,
    color: string,
    scale: number,
    texels: Bounds,
  ): HTMLCanvasElement {
    const width = texels.maxX - texels.minX
    const height = texels.maxY - texels.minY
    const context = (this.context ??= createTextContext(this.typesetter.document))
    const { canvas } = context
    if (canvas.width < width) canvas.width = width
    if (canvas.height < height) canvas.height = height
    context.save()
    context.beginPath()
    context.rect(0, 0, width, height)
    context.clip()
    context.clearRect(0, 0, width, height)
    context.setTransform(scale, 0, 0, scale, -texels.minX, -texels.minY)
    drawText(context, note, layout, this.typesetter.fontFamily, color)
    context.restore()
    return canvas
  }
}
