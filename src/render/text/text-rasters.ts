import { contains, expand, union, type Bounds } from '../../geometry/bounds.js'
import { boardToBox, boxOnBoard } from '../../geometry/box.js'
import { compareStacking } from '../../board/placed.js'
import { createTextContext } from '../../text/canvas-font.js'
import { drawText } from '../../text/draw-text.js'
import type { TextLayout } from '../../text/layout.js'
import { isLabel, type Words } from '../../text/text-box.js'
import type { Typesetter } from '../../text/typesetter.js'
import type { Gpu } from '../gpu/gpu.js'
import { markKey } from '../marks/mark-key.js'
import type { MarkOf } from '../marks/pool.js'
import { areaOf, overlap, roundOut, scaled } from '../rectangles.js'
import type { FrameBudget } from '../budgets.js'
import { TextAtlas, type Raster } from './text-atlas.js'

/** Text of fewer device pixels to the em is drawn as bars. */
export const LEGIBLE_SIZE = 5
/** From this size on, bars would be no likeness, so text with nothing to stand in is rasterised at once. */
const URGENT_SIZE = 32
/** Text of up to this many texels is rasterised whole. Of larger text, only the part being drawn is. */
const WHOLE_TEXELS = 640 * 640
/** Such a part is rounded out to this many texels, so that a small pan needs no new raster. */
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

function sameLayout(a: Words, b: Words): boolean {
  return (
    a === b ||
    (a.text === b.text &&
      a.markdown === b.markdown &&
      a.width === b.width &&
      a.height === b.height &&
      a.fold === b.fold &&
      a.foldSide === b.foldSide &&
      a.fontSize === b.fontSize &&
      a.align === b.align &&
      a.verticalAlign === b.verticalAlign &&
      a.padding === b.padding &&
      a.patches === b.patches &&
      isLabel(a) === isLabel(b))
  )
}

function inOwnSpace({ mark, note }: PlacedWords, { minX, minY, maxX, maxY }: Bounds): Bounds {
  const box = boxOnBoard(mark, note)
  return [minX, maxX]
    .flatMap((x) => [minY, maxY].map((y) => boardToBox(box, { x, y })))
    .map(({ x, y }) => ({ minX: x, minY: y, maxX: x, maxY: y }))
    .reduce(union)
}

export type PlacedWords = MarkOf<'paper' | 'text'>

/** Text is drawn from a raster, as bars, or not at all. */
export type TextLook = Raster | 'bars' | 'hidden'

/** A mark's text that is about to be drawn. */
export interface TextRequest {
  placed: PlacedWords
  color: string
  /** The part of the board that is drawn. */
  region: Bounds
  show(look: TextLook): void
}

/** Has the browser draw each mark's text at about its size on screen, and remembers the pictures. */
export class TextRasters {
  readonly atlas: TextAtlas
  /** The item whose text is not drawn. */
  hiddenId: string | undefined
  private readonly byMark = new Map<string, Raster[]>()
  /**
   * Where the letters lie, for marks whose letters turned out to be outside the region being drawn. No raster records
   * that. Without this, each frame would spend its budget finding it out again, and a slow machine would never settle.
   */
  private unseenInk = new WeakMap<Words, Bounds>()
  private requests: TextRequest[] = []
  private fontsVersion = 0
  private wasFull = false
  private context: CanvasRenderingContext2D | undefined

  constructor(
    gpu: Gpu,
    private readonly typesetter: Typesetter,
  ) {
    this.atlas = new TextAtlas(gpu, (raster) => {
      const rest = this.byMark.get(raster.key)?.filter((other) => other !== raster) ?? []
      if (rest.length > 0) this.byMark.set(raster.key, rest)
      else this.byMark.delete(raster.key)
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

  request(request: TextRequest): void {
    this.requests.push(request)
  }

  /**
   * Answers the requests made since the last call. It goes front to back, so that when time or the atlas runs short it is
   * half-hidden text that goes without.
   */
  serve(viewScale: number, budget: FrameBudget): void {
    const requests = this.requests.splice(0).sort((a, b) => compareStacking(b.placed, a.placed))
    for (const request of requests) request.show(this.lookOf(request, viewScale, budget))
  }

  clear(): void {
    this.byMark.clear()
    this.atlas.clear()
    this.context = undefined
  }

  /** The right raster, made now if there is time. Or else a raster of another scale, or bars. */
  private lookOf({ placed, color, region }: TextRequest, viewScale: number, budget: FrameBudget): TextLook {
    const { mark } = placed
    const ink = this.unseenInk.get(mark)
    if (ink && !overlap(inOwnSpace(placed, region), ink)) return 'hidden'

    const scale = rasterScale(viewScale)
    let needed: Bounds | undefined
    let standIn: Raster | undefined
    for (const raster of this.byMark.get(markKey(placed)) ?? []) {
      if (raster.color !== color || !sameLayout(raster.mark, mark)) continue
      if (!raster.isWhole) {
        needed ??= overlap(inOwnSpace(placed, region), this.typesetter.layout(mark).ink)
        if (!needed) return 'hidden'
        if (!contains(raster.box, needed)) continue
      }
      if (raster.scale === scale && raster.fontsVersion === this.fontsVersion) return this.keep(raster)
      const isCloser = Math.abs(raster.scale - scale) <= Math.abs((standIn?.scale ?? Infinity) - scale)
      if (isCloser && raster.scale <= scale * FINEST_STAND_IN) standIn = raster
    }

    const isUrgent = (): boolean =>
      !standIn &&
      Math.min(mark.width, mark.height) * viewScale >= URGENT_SIZE * 8 &&
      this.typesetter.layout(mark).fontSize * viewScale >= URGENT_SIZE
    // Waiting frees no room in a full atlas, so this look counts as final. The next draw tries once more, in `wasFull`.
    if (this.atlas.isFull) return standIn ? this.keep(standIn) : 'bars'
    if (this.typesetter.isReady(mark) && (budget.hasTime() || this.wasFull || isUrgent())) {
      this.wasFull = false
      const look = this.rasterise(placed, color, region, scale)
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

  private rasterise(placed: PlacedWords, color: string, region: Bounds, scale: number): TextLook | undefined {
    const { mark } = placed
    const layout = this.typesetter.layout(mark)
    const needed = overlap(inOwnSpace(placed, region), layout.ink)
    if (!needed) {
      this.unseenInk.set(mark, layout.ink)
      return 'hidden'
    }
    // Texels lie on one grid in the mark's own space, so a window shows the same pixels as the whole would.
    const whole = roundOut(expand(scaled(layout.ink, scale), BORDER))
    const window = overlap(roundOut(expand(scaled(needed, scale), BORDER), WINDOW_STEP), whole)!
    const longest = Math.max(whole.maxX - whole.minX, whole.maxY - whole.minY)
    const isWhole = (areaOf(whole) <= WHOLE_TEXELS && longest <= 2048) || contains(window, whole)
    const texels = isWhole ? whole : window

    const box = scaled(expand(texels, -0.5), 1 / scale)
    const raster = this.atlas.add(
      { key: markKey(placed), mark, color, scale, box, isWhole, fontsVersion: this.fontsVersion },
      texels.maxX - texels.minX,
      texels.maxY - texels.minY,
      () => this.paint(mark, layout, color, scale, texels),
    )
    if (!raster) return undefined
    const current = this.byMark
      .get(markKey(placed))
      ?.filter((old) => old.color === color && sameLayout(old.mark, mark))
    this.byMark.set(markKey(placed), [...(current ?? []), raster])
    return raster
  }

  private paint(
    mark: Words,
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
    for (const patch of mark.patches?.length ? mark.patches : [{ color }]) {
      context.save()
      if (patch.d) {
        context.clip(new Path2D(patch.d))
        context.clearRect(texels.minX / scale, texels.minY / scale, width / scale, height / scale)
      }
      drawText(context, mark, layout, this.typesetter.fontFamily, patch.color)
      context.restore()
    }
    context.restore()
    return canvas
  }
}
