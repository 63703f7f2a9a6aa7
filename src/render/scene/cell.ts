import { expand, type Bounds } from '../../geometry/bounds.js'
import type { Note } from '../../kinds/item.js'
import type { Placed } from '../../board/spatial-index.js'
import { InkPool } from '../marks/ink-pool.js'
import { PaperPool } from '../marks/paper-pool.js'
import type { CellSpace, Pass } from '../marks/pool.js'
import { SpritePool } from '../marks/sprite-pool.js'
import type { Resources } from '../resources.js'
import { LEGIBLE_SIZE, type TextRequest } from '../text/text-rasters.js'
import { toBoard, toPixels } from '../view.js'
import type { FrameBudget } from '../budgets.js'
import { findOccluded } from './occlusion.js'
import { Census, INK, kindOf, NOTE, SPRITE, usualGap, type Detail } from './detail.js'
import { CELL_MARGIN, DrawList, PACKED, STAND_IN } from './draw-list.js'
import { packStroke } from './pack-stroke.js'

/** A pool that takes more runs than this to draw is put back in order. */
const MOST_RUNS = 6
/** Notes are put back in order by an upload, so a pool of more than this many waits four times as long. */
const FEW_NOTES = 160

/** A square of the board at one scale, with all that touches it packed for the GPU. */
export class Cell {
  /** In board space: what touches this belongs to the cell. */
  readonly paddedBounds: Bounds
  /** How many items it was built with. */
  readonly firstCount: number
  lastUsed = 0
  private entries: DrawList
  private detail: Detail
  private readonly census: Census
  private readonly pools: [PaperPool, InkPool, SpritePool]
  private gone = new Set<Placed>()
  private come = new Set<Placed>()
  /** Whether notes and sprites, which are packed whether in view or not, may be missing. */
  private hasUnpacked = true
  private mayBeScattered = false
  private hasInk = false

  /** `size` is in cell units, and `placed` back to front. */
  constructor(
    readonly space: CellSpace,
    readonly size: number,
    placed: Placed[],
    private readonly resources: Resources,
  ) {
    const { gpu, palette, texts } = resources
    this.paddedBounds = Cell.paddedBounds(space, size)
    this.pools = [
      new PaperPool(gpu, space, palette, texts.atlas),
      new InkPool(gpu),
      new SpritePool(gpu, space, palette),
    ]
    this.firstCount = placed.length
    this.census = new Census(space.scale)
    for (const item of placed) this.census.count(item, 1)
    this.detail = this.census.detail(gpu)
    this.entries = this.freshEntries(placed)
    this.packNotesAndSprites()
  }

  static paddedBounds(space: CellSpace, size: number): Bounds {
    return toBoard(space, expand({ minX: 0, minY: 0, maxX: size, maxY: size }, CELL_MARGIN + 1))
  }

  get bytes(): number {
    return this.pools.reduce((sum, pool) => sum + pool.bytes, this.entries.bytes)
  }

  get itemCount(): number {
    return this.entries.placed.length + this.come.size - this.gone.size
  }

  /** Changes wait until the cell is next drawn. */
  get waitingChanges(): number {
    return this.gone.size + this.come.size
  }

  remove(placed: Placed): void {
    this.census.count(placed, -1)
    if (!this.come.delete(placed)) this.gone.add(placed)
  }

  add(placed: Placed): void {
    this.census.count(placed, 1)
    if (!this.gone.delete(placed)) this.come.add(placed)
  }

  /**
   * Gets ready to draw `region`, which is in board space, at `viewScale` pixels a board unit. Returns the texts that
   * need a raster. Once they are served, `flush` uploads what is new.
   */
  prepare(region: Bounds, viewScale: number, budget: FrameBudget): TextRequest[] {
    if (this.waitingChanges > 0) this.applyChanges()
    if (this.hasUnpacked) this.packNotesAndSprites()
    const window = toPixels(this.space, region)
    if (this.pools[NOTE].end > 0) findOccluded(this.entries, this.space, window)
    if (this.hasInk) this.packInk(window, budget)
    if (this.mayBeScattered) this.tidy()
    return this.pools[NOTE].end > 0 ? this.requestTexts(region, window, viewScale) : []
  }

  flush(): void {
    for (const pool of this.pools) pool.flush()
  }

  draw(pass: Pass, region: Bounds): void {
    let isDepthClear = false
    const drawCallCosts = this.pools.map((pool) => pool.drawCallCost)
    this.entries.forEachRun(toPixels(this.space, region), drawCallCosts, (kind, start, count) => {
      if (kind === INK && !isDepthClear) {
        this.resources.gpu.clear(pass, { depth: 1 })
        isDepthClear = true
      }
      this.pools[kind].draw(pass, start, count)
    })
  }

  destroy(): void {
    for (const pool of this.pools) pool.clear()
  }

  /** The gap is measured only when all is packed anew: a new one changes every speck of the cell. */
  private freshEntries(placed: Placed[]): DrawList {
    if (this.detail.spriteNotes) this.pools[SPRITE].gap = usualGap(placed, this.space.scale)
    return this.entriesOf(placed)
  }

  private entriesOf(placed: Placed[], previous?: { entries: DrawList; positions: number[] }): DrawList {
    const { space, detail } = this
    const entries = new DrawList(
      placed,
      space,
      this.size,
      (item) => kindOf(item, space.scale, detail),
      previous,
    )
    this.hasInk = entries.kinds.includes(INK)
    return entries
  }

  private applyChanges(): void {
    const { entries: old, gone, detail } = this
    const { placed, positions } = old.merged(gone, [...this.come])
    this.gone = new Set()
    this.come = new Set()
    this.hasUnpacked = this.mayBeScattered = true
    this.detail = this.census.detail(this.resources.gpu)
    if (this.detail.masks !== detail.masks || this.detail.spriteNotes !== detail.spriteNotes) {
      this.destroy()
      this.entries = this.freshEntries(placed)
      return
    }
    this.entries = this.entriesOf(placed, { entries: old, positions })
    if (this.pools[NOTE].end > 0) this.rewriteNotes(old, gone)
    this.dropWaste()
  }

  /** An edited note takes over its own record, so the pool stays in order. */
  private rewriteNotes(old: DrawList, gone: Set<Placed>): void {
    const { kinds, states, starts, counts, placed } = this.entries
    const records = new Map<string, number>()
    old.placed.forEach((item, entry) => {
      if (old.kinds[entry] === NOTE && old.counts[entry] > 0 && gone.has(item)) {
        records.set(item.item.id, old.starts[entry])
      }
    })
    placed.forEach(({ item }, entry) => {
      const record = kinds[entry] === NOTE && states[entry] !== PACKED ? records.get(item.id) : undefined
      if (record === undefined) return
      this.pools[NOTE].put(item as Note, record)
      starts[entry] = record
      counts[entry] = 1
      states[entry] = PACKED
    })
  }

  /** Empties a pool that holds mostly what has gone. */
  private dropWaste(): void {
    const [notes, ink, sprites] = this.pools
    const live = [0, 0, 0]
    this.entries.kinds.forEach((kind, entry) => (live[kind] += this.entries.counts[entry]))
    const held = [notes.end, ink.written, sprites.end]
    this.pools.forEach((pool, kind) => {
      const isWasteful = held[kind] > 3 * live[kind] + (live[kind] > 0 ? pool.drawCallCost : 0)
      if (!isWasteful && !(kind === SPRITE && sprites.masks.isNearlyFull)) return
      pool.clear()
      this.entries.unpack(kind)
    })
  }

  private packNotesAndSprites(): void {
    const { kinds, states, starts, counts, placed, order } = this.entries
    const [notes, , sprites] = this.pools
    for (let position = 0; position < order.length; position++) {
      const entry = order[position]
      if (states[entry] === PACKED || kinds[entry] === INK) continue
      const { item } = placed[entry]
      const pool = kinds[entry] === NOTE ? notes : sprites
      starts[entry] = pool.end
      if (item.type === 'stroke') sprites.addStroke(placed[entry])
      else if (pool === notes) notes.put(item)
      else sprites.addNote(item)
      counts[entry] = pool.end - starts[entry]
      states[entry] = PACKED
    }
    this.hasUnpacked = false
  }

  private packInk(window: Bounds, budget: FrameBudget): void {
    const { entries, space, size } = this
    const { kinds, states, starts, counts, placed, order } = entries
    const ink = this.pools[INK]
    const whole = expand({ minX: 0, minY: 0, maxX: size, maxY: size }, CELL_MARGIN + 1)
    const into = { vertices: ink.vertices, space, window: whole }
    for (let position = 0; position < order.length; position++) {
      const entry = order[position]
      if (states[entry] === PACKED || kinds[entry] !== INK || !entries.meets(entry, window)) continue
      const start = ink.end
      const state = packStroke(placed[entry], into, this.resources, states[entry] === STAND_IN, budget)
      if (state === undefined) continue
      states[entry] = state
      starts[entry] = start
      counts[entry] = ink.end - start
      this.mayBeScattered = true
    }
  }

  private tidy(): void {
    this.pools.forEach((pool, kind) => {
      if (pool.end === 0) return
      const spans = this.entries.spansOf(kind)
      if (spans.length <= MOST_RUNS * (kind === NOTE && pool.end > FEW_NOTES ? 4 : 1)) return
      pool.gather(spans)
      this.entries.closeUp(kind)
    })
    this.mayBeScattered = false
  }

  private requestTexts(region: Bounds, window: Bounds, viewScale: number): TextRequest[] {
    const { entries } = this
    const { texts, palette } = this.resources
    const notes = this.pools[NOTE]
    const requests: TextRequest[] = []
    notes.usesBars = notes.usesAtlas = false
    entries.placed.forEach((placed, entry) => {
      const record = entries.starts[entry]
      if (entries.kinds[entry] !== NOTE || notes.fontSizes[record] === 0 || !entries.meets(entry, window))
        return
      const note = placed.item as Note
      if (note.id === texts.hiddenId) notes.showText(record, note, 'hidden')
      else if (notes.fontSizes[record] * viewScale < LEGIBLE_SIZE) notes.showText(record, note, 'bars')
      else
        requests.push({
          placed,
          color: palette.text(note),
          region,
          show: (look) => notes.showText(record, note, look),
        })
    })
    return requests
  }
}
