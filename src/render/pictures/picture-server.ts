// This file and those that it imports are loaded when the first picture comes into view.
import type { Board } from '../../board/board.js'
import { expand, union, type Bounds } from '../../geometry/bounds.js'
import { boxOnBoard } from '../../geometry/box.js'
import { WHOLE_PICTURE } from '../../marks/picture.js'
import type { FrameBudget } from '../budgets.js'
import type { Gpu } from '../gpu/gpu.js'
import type { PictureRequest, PictureWords, PlacedPicture } from './pictures.js'
import { signBox } from './placeholder.js'
import { QuadDrawer, type Quad } from './quads.js'
import { BUDGET_BYTES } from './sheets.js'
import { inBox, sightOf, stretchOf, type Stretch } from './stretch.js'
import { TileCache, type Source } from './tile-cache.js'
import { bytesOf, keyOf, levelFor, partOf, rangeOf, sizeAt, texelsOf, tilesOf, topLevel } from './tiles.js'
import type { Pyramid, Sight, Tile } from './tiles.js'

/** One view gets half of the budget. The rest covers the gaps in atlases, so that a view never evicts its own tiles. */
const VIEW_BYTES = BUDGET_BYTES / 2
/** A level stands in for another while it is at most this many octaves finer, since it has no mipmaps. */
const FINEST_STAND_IN = 3
const UPRIGHT = { crop: WHOLE_PICTURE, flipX: false, flipY: false }
const EVERYWHERE: Bounds = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity }

/** A picture mark in view, with what is to be drawn in it: its picture, or else the sign of a placeholder. */
interface Shown {
  placed: PlacedPicture
  source: Source
  stretch: Stretch
  sight: Sight
  isSign: boolean
}

function costOf({ source, sight }: Shown): { pyramid: Pyramid; level: number; bytes: number } {
  // Until its header is read, a picture is taken to be as large as it is seen.
  const pyramid = source.pyramid ?? { ...sight.size, isVector: true }
  const level = levelFor(pyramid, sight.size)
  return { pyramid, level, bytes: bytesOf(pyramid, level, sight.part) }
}

/** Chooses the tiles that draw each picture in view, and asks for those that are not there. */
export class PictureServer {
  readonly drawer: QuadDrawer
  private readonly cache: TileCache
  /** The most bytes that one picture gets. It is lowered when a view would not fit. */
  private allowance = VIEW_BYTES

  constructor(gpu: Gpu, board: Board, words: PictureWords, redraw: (bounds?: Bounds) => void) {
    this.drawer = new QuadDrawer(gpu)
    this.cache = new TileCache(gpu, board, words, redraw)
  }

  serve(requests: PictureRequest[], viewScale: number, budget: FrameBudget): void {
    // A picture that lies in several cells gets one level in all of them.
    const regions = new Map<PlacedPicture, Bounds>()
    for (const { placed, region } of requests)
      regions.set(placed, union(region, regions.get(placed) ?? region))
    const all = [...regions].map(([placed, region]) => this.show(placed, region, viewScale))
    while (this.fit(all) > VIEW_BYTES && this.allowance > 1) this.allowance /= 2
    const quads = new Map(all.map((shown) => [shown.placed, this.quadsOf(shown, budget)]))
    for (const request of requests) request.quads = quads.get(request.placed)
  }

  /** `view` is in board space. */
  endFrame(view: Bounds): void {
    this.cache.endFrame(view)
    // Until all tiles have arrived, the parts of the view that are redrawn for them must not ask for finer ones.
    if (!this.cache.hasWishes) this.allowance = VIEW_BYTES
  }

  destroy(): void {
    this.cache.destroy()
    this.drawer.destroy()
  }

  private show(placed: PlacedPicture, region: Bounds, viewScale: number): Shown {
    const { mark, note } = placed
    const box = boxOnBoard(mark, note)
    const picture = this.cache.pictureOf(mark.assetId, mark.page)
    const source = picture.fault ? this.cache.signOf(picture.fault) : picture
    const stretch = picture.fault ? stretchOf(signBox(box), UPRIGHT) : stretchOf(box, mark)
    // One more pixel, since corners are snapped.
    const sight = sightOf(stretch, expand(region, 1 / viewScale), viewScale)
    return { placed, source, stretch, sight, isSign: source !== picture }
  }

  /** Has each picture seen at half its size until it fits the allowance. Returns the bytes that they then take. */
  private fit(all: Shown[]): number {
    const counted = new Map<Source, Set<string>>()
    let total = 0
    for (const shown of all) {
      const { source, sight } = shown
      let cost = costOf(shown)
      while (cost.bytes > this.allowance && cost.level < topLevel(cost.pyramid)) {
        sight.size = { width: sight.size.width / 2, height: sight.size.height / 2 }
        cost = costOf(shown)
      }
      const { pyramid, level, bytes } = cost
      // Copies of a picture share its tiles.
      const key = `${level} ${Object.values(rangeOf(pyramid, level, sight.part))}`
      const keys = counted.get(source) ?? new Set()
      if (!keys.has(key)) total += bytes
      counted.set(source, keys.add(key))
    }
    return total
  }

  private quadsOf(shown: Shown, budget: FrameBudget): Quad[] {
    const { placed, source, stretch, sight, isSign } = shown
    const { pyramid, slots, fault } = source
    const { opacity, page } = placed.mark
    const isPage = page !== undefined && !isSign
    const blank = (area: Bounds): Quad => ({
      box: boxOnBoard(placed.mark, placed.note),
      area,
      opacity,
      isPage,
    })
    const quads = isSign ? [blank(EVERYWHERE)] : []
    const tiles = pyramid ? tilesOf(pyramid, levelFor(pyramid, sight.size), sight.part) : []
    for (const tile of tiles) {
      const area = inBox(stretch, partOf(pyramid!, tile))
      const sample = this.sampleOf(source, tile, stretch)
      if (sample) quads.push({ box: stretch.box, area, opacity, isPage, sample })
      else if (!isSign) quads.push(blank(area))
    }
    if (!fault && !(pyramid && tiles.every((tile) => slots.has(keyOf(tile))))) {
      this.cache.wish(source, { sight, bounds: placed })
      budget.standIns++
    }
    return pyramid || isSign ? quads : [blank(EVERYWHERE)]
  }

  /** The texels of a tile, or else the best that stand in for them. */
  private sampleOf({ pyramid, slots }: Source, wanted: Tile, { scale, offset }: Stretch): Quad['sample'] {
    const tile = standInsOf(pyramid!, wanted).find((candidate) => slots.has(keyOf(candidate)))
    if (!tile) return undefined
    const slot = slots.get(keyOf(tile))!
    this.cache.sheets.use(slot)
    const { width, height } = sizeAt(pyramid!, tile.level)
    const { minX, minY } = texelsOf(pyramid!, tile)
    return {
      ...slot,
      scale: { x: scale.x * width, y: scale.y * height },
      offset: {
        x: offset.x * width - minX + slot.texels.minX,
        y: offset.y * height - minY + slot.texels.minY,
      },
    }
  }
}

/** The tiles that cover a tile, best first: itself, finer levels that are a single tile, and then coarser levels. */
function standInsOf(pyramid: Pyramid, tile: Tile): Tile[] {
  const tiles = [tile]
  for (let level = tile.level - 1; level >= tile.level - FINEST_STAND_IN; level--) {
    const { maxX, maxY } = rangeOf(pyramid, level, EVERYWHERE)
    if (maxX * maxY === 1) tiles.push({ level, column: 0, row: 0 })
  }
  for (let up = 1; tile.level + up <= topLevel(pyramid); up++) {
    tiles.push({ level: tile.level + up, column: tile.column >> up, row: tile.row >> up })
  }
  return tiles
}
