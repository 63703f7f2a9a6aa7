import type { Board } from '../../board/board.js'
import { InkfoldError } from '../../error.js'
import { intersects, type Bounds } from '../../geometry/bounds.js'
import { nextTask } from '../../next-task.js'
import type { Gpu } from '../gpu/gpu.js'
import { DAMAGED, Decoders, MISSING, type Decoder } from './decoders.js'
import type { PictureWords } from './pictures.js'
import { signDecoder } from './placeholder.js'
import { Sheets, type Slot } from './sheets.js'
import { keyOf, levelFor, spareTiles, tilesOf, type Pyramid, type Sight, type Tile } from './tiles.js'

/** Pictures that are fetched and decoded at once. Each may hold a whole photograph in memory. */
const LANES = Math.min(Math.max(globalThis.navigator?.hardwareConcurrency ?? 2, 2), 4)
/** A store may have been out of reach, so it is asked again for a missing asset that is drawn after this long. */
const RETRY_MS = 10_000
/** Uploading lets the page run after this long. */
const UPLOAD_MS = 8
/**
 * A frame looks at every picture that is still awaited, so with hundreds of them a frame for each arrival would leave
 * the decoders little time. Arrivals are shown together once they are this share of those still to come.
 */
const SHOWN_TOGETHER = 1 / 32

/** One picture, or one page of a PDF, and what is known of it so far. */
export interface Source {
  open(): Promise<Decoder>
  pyramid?: Pyramid
  /** Why it cannot be shown. */
  fault?: string
  /** By the key of their tile. */
  slots: Map<string, Slot>
}

/** Something that a frame wanted to show of a source, and where on the board. */
interface Wish {
  sight: Sight
  bounds: Bounds
}

/** Decodes the tiles that frames lacked, and keeps them on the GPU. */
export class TileCache {
  readonly sheets: Sheets
  private readonly decoders: Decoders
  private readonly sources = new Map<string, Source>()
  /** For each source, those of the last frame that had any. */
  private readonly wishes = new Map<Source, Wish[]>()
  private readonly wishedInFrame = new Set<Source>()
  private readonly busy = new Set<Source>()
  /** Where on the board pictures have arrived that are not shown yet. */
  private readonly arrived: Bounds[] = []
  /** By asset id: its sources that found nothing, and when the store was last asked. */
  private readonly missing = new Map<string, { sources: Set<Source>; askedAt: number }>()
  private readonly unsubscribe: () => void
  private isDestroyed = false

  /** `redraw` gets the board-space bounds that have more to show now, or nothing if any part may have. */
  constructor(
    gpu: Gpu,
    private readonly board: Board,
    private readonly words: PictureWords,
    private readonly redraw: (bounds?: Bounds) => void,
  ) {
    this.sheets = new Sheets(gpu)
    this.decoders = new Decoders(board)
    this.unsubscribe = board.assets.subscribe((assetId) => this.found(assetId))
  }

  get hasWishes(): boolean {
    return this.wishes.size > 0
  }

  pictureOf(assetId: string | undefined, page: number | undefined): Source {
    if (assetId === undefined) return { ...this.signOf(MISSING), fault: MISSING }
    const source = this.sourceOf(`${page} ${assetId}`, () => this.decoders.open(assetId, page))
    if (source.fault === MISSING) this.awaitAsset(assetId, source)
    return source
  }

  signOf(reason: string): Source {
    return this.sourceOf(reason, async () => signDecoder(reason, this.words))
  }

  wish(source: Source, wish: Wish): void {
    if (!this.wishedInFrame.has(source)) this.wishes.set(source, [])
    this.wishedInFrame.add(source)
    this.wishes.get(source)!.push(wish)
  }

  /** A pan draws only the edge of the view, so older wishes stand until their picture has left it. */
  endFrame(view: Bounds): void {
    for (const [source, wishes] of this.wishes) {
      const isWanted = this.wishedInFrame.has(source) || wishes.some(({ bounds }) => intersects(bounds, view))
      if (!isWanted) this.wishes.delete(source)
    }
    this.wishedInFrame.clear()
    this.dispatch()
  }

  destroy(): void {
    this.isDestroyed = true
    this.wishes.clear()
    this.unsubscribe()
    this.decoders.destroy()
    this.sheets.clear()
  }

  /** Starts on as many wishes as there are free lanes. */
  private dispatch(): void {
    for (const source of this.wishes.keys()) {
      if (this.busy.size >= LANES) return
      if (!this.busy.has(source)) void this.fulfil(source)
    }
  }

  private sourceOf(key: string, open: Source['open']): Source {
    if (!this.sources.has(key)) this.sources.set(key, { open, slots: new Map() })
    return this.sources.get(key)!
  }

  private awaitAsset(assetId: string, source: Source): void {
    const now = performance.now()
    const entry = this.missing.get(assetId) ?? { sources: new Set(), askedAt: -Infinity }
    this.missing.set(assetId, entry)
    entry.sources.add(source)
    // The first time, this catches an asset that came while it was being looked for.
    if (now - entry.askedAt < RETRY_MS) return
    entry.askedAt = now
    this.board.assets.get(assetId).then(
      (asset) => asset && this.found(assetId),
      () => {},
    )
  }

  private found(assetId: string): void {
    const entry = this.missing.get(assetId)
    if (!entry || this.isDestroyed) return
    this.missing.delete(assetId)
    for (const source of entry.sources) source.fault = undefined
    this.redraw()
  }

  private async fulfil(source: Source): Promise<void> {
    this.busy.add(source)
    try {
      const { pyramid, decode } = await source.open()
      source.pyramid = pyramid
      const tiles = this.lacking(source, pyramid)
      if (tiles.length > 0) await this.upload(source, tiles, await decode(tiles))
    } catch (error) {
      source.fault = error instanceof InkfoldError ? error.message : DAMAGED
    }
    // Opening may have started a worker or a PDF after the others were ended.
    if (this.isDestroyed) return this.decoders.destroy()
    this.busy.delete(source)
    for (const { bounds } of this.wishes.get(source) ?? []) this.arrived.push(bounds)
    this.wishes.delete(source)
    if (this.arrived.length >= this.wishes.size * SHOWN_TOGETHER)
      for (const bounds of this.arrived.splice(0)) this.redraw(bounds)
    this.dispatch()
  }

  private lacking(source: Source, pyramid: Pyramid): Tile[] {
    const tiles = (this.wishes.get(source) ?? []).flatMap(({ sight }) => {
      const level = levelFor(pyramid, sight.size)
      return [...spareTiles(pyramid, level), ...tilesOf(pyramid, level, sight.part)]
    })
    const byKey = new Map(tiles.map((tile) => [keyOf(tile), tile]))
    return [...byKey.values()].filter((tile) => !source.slots.has(keyOf(tile)))
  }

  private async upload({ slots }: Source, tiles: Tile[], bitmaps: ImageBitmap[]): Promise<void> {
    let pausedAt = performance.now()
    for (const [index, bitmap] of bitmaps.entries()) {
      const key = keyOf(tiles[index])
      if (!this.isDestroyed)
        slots.set(
          key,
          this.sheets.add(bitmap, () => slots.delete(key)),
        )
      bitmap.close()
      if (performance.now() - pausedAt < UPLOAD_MS) continue
      await nextTask()
      pausedAt = performance.now()
    }
  }
}
