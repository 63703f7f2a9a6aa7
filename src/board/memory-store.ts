import { LIMITS } from '../fields/limits.js'
import type { Asset, AssetStore } from './assets.js'

/**
 * Where a board keeps its assets by default. The first are plain bytes, so that a writer which cannot wait has them.
 * Past the size of one large picture they are blobs, which a browser moves to disk when memory runs short.
 */
export class MemoryStore implements AssetStore {
  readonly #assets = new Map<string, Asset | Blob>()
  #room: number = LIMITS.assetBytes

  /** The bytes are shared: never write to them. */
  peek(assetId: string): Asset | 'elsewhere' | undefined {
    const kept = this.#assets.get(assetId)
    return kept instanceof Blob ? 'elsewhere' : kept
  }

  async get(assetId: string): Promise<Asset | undefined> {
    const kept = this.#assets.get(assetId)
    if (!kept) return undefined
    const bytes = kept instanceof Blob ? new Uint8Array(await kept.arrayBuffer()) : kept.bytes.slice()
    return { bytes, type: kept.type }
  }

  async put(assetId: string, { bytes, type }: Asset): Promise<void> {
    if (this.#assets.has(assetId)) return
    const fits = bytes.length <= this.#room
    if (fits) this.#room -= bytes.length
    this.#assets.set(assetId, fits ? { bytes, type } : new Blob([bytes as BlobPart], { type }))
  }
}
