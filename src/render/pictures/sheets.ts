import type { Bounds } from '../../geometry/bounds.js'
import type { Gpu } from '../gpu/gpu.js'
import { Texture } from '../gpu/texture.js'
import { Shelves } from '../text/shelves.js'

/** All the GPU memory that pictures may take. */
export const BUDGET_BYTES = 160 * 2 ** 20
/** Tiles of up to this size share a sheet, so that many small pictures take few draw calls. */
const LARGEST_SHARED = 256
const SHARED_SHEET_SIZE = 1024

/** A texture that holds one large tile, or is an atlas of small ones. It is evicted whole. */
class Sheet extends Texture {
  lastUsed = 0
  /** One function for each tile, which forgets it. */
  readonly onEvicted: (() => void)[] = []
}

/** Where a tile lies on the GPU. */
export interface Slot {
  sheet: Sheet
  /** In the sheet's texels. */
  texels: Bounds
}

/** Keeps tiles on the GPU within the budget, and evicts the sheets that were used longest ago. */
export class Sheets {
  private readonly all = new Set<Sheet>()
  /** The atlas that is being filled. */
  private shared: { sheet: Sheet; shelves: Shelves<never> } | undefined
  private bytes = 0
  private clock = 0

  constructor(private readonly gpu: Gpu) {}

  use({ sheet }: Slot): void {
    sheet.lastUsed = ++this.clock
  }

  /** The bitmap must be premultiplied. */
  add(bitmap: ImageBitmap, onEvicted: () => void): Slot {
    const { width, height } = bitmap
    const { sheet, x, y } =
      Math.max(width, height) <= LARGEST_SHARED
        ? this.share(width, height)
        : { sheet: this.create(width, height), x: 0, y: 0 }
    sheet.copyFrom(x, y, width, height, bitmap)
    sheet.onEvicted.push(onEvicted)
    const slot = { sheet, texels: { minX: x, minY: y, maxX: x + width, maxY: y + height } }
    this.use(slot)
    return slot
  }

  clear(): void {
    for (const sheet of this.all) this.evict(sheet)
  }

  private share(width: number, height: number): { sheet: Sheet; x: number; y: number } {
    // With 0, no shelf that is in use is taken back.
    const place = this.shared?.shelves.take(width, height, 0)
    if (place) {
      place.shelf.lastUsed = 0
      return { sheet: this.shared!.sheet, x: place.x, y: place.y }
    }
    const sheet = this.create(SHARED_SHEET_SIZE, SHARED_SHEET_SIZE)
    this.shared = { sheet, shelves: new Shelves(() => {}) }
    this.shared.shelves.grow(SHARED_SHEET_SIZE)
    return this.share(width, height)
  }

  private create(width: number, height: number): Sheet {
    while (this.bytes + 4 * width * height > BUDGET_BYTES) {
      this.evict([...this.all].reduce((oldest, sheet) => (sheet.lastUsed < oldest.lastUsed ? sheet : oldest)))
    }
    const sheet = new Sheet(this.gpu, width, height, 'color')
    this.all.add(sheet)
    this.bytes += sheet.bytes
    return sheet
  }

  private evict(sheet: Sheet): void {
    if (sheet === this.shared?.sheet) this.shared = undefined
    this.all.delete(sheet)
    this.bytes -= sheet.bytes
    sheet.destroy()
    for (const forget of sheet.onEvicted) forget()
  }
}
