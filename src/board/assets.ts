import { InkfoldError } from '../error.js'
import { readId } from '../fields/ids.js'
import { LIMITS } from '../fields/limits.js'
import { refuse } from '../fields/readers.js'
import { Listeners, reportUncaught } from './listeners.js'
import { MemoryStore } from './memory-store.js'

export interface Asset {
  readonly bytes: Uint8Array
  /** Its media type. */
  readonly type: string
}

/** Keeps assets by id. An id always stands for the same bytes, so nothing is ever replaced. */
export interface AssetStore {
  get(assetId: string): Promise<Asset | undefined>
  put(assetId: string, asset: Asset): Promise<void>
}

/** The pictures of a board. They are kept apart from its items, which name them in `assetId`. */
export class Assets {
  readonly #store: AssetStore
  readonly #sources = new Set<AssetStore['get']>()
  readonly #listeners = new Listeners<[assetId: string, isAddedHere: boolean]>()

  /** @internal */
  constructor(store: AssetStore = new MemoryStore()) {
    if (typeof store?.get !== 'function' || typeof store.put !== 'function')
      refuse('assets', 'an object with get and put', store)
    this.#store = store
  }

  /** Keeps a PNG, JPEG, WebP, GIF, AVIF, SVG or PDF, and gives its id: the SHA-256 of its bytes, in hex. */
  async add(data: Uint8Array | ArrayBuffer | Blob): Promise<string> {
    const bytes = await copyBytes(data)
    const { readAssetHeader } = await import('./asset-header.js')
    const { type } = readAssetHeader(bytes)
    const assetId = await hashOf(bytes)
    await this.#store.put(assetId, { bytes, type })
    this.announce(assetId, true)
    return assetId
  }

  /** Gives `undefined` for an asset that is not to be had. */
  async get(assetId: string): Promise<Asset | undefined> {
    let asset = await this.#store.get(readId('assetId', assetId))
    for (const source of this.#sources) asset ??= await source(assetId)
    return asset
  }

  /** @internal As `get`, for a caller that cannot wait. With `'elsewhere'`, only waiting would tell. */
  peek(assetId: string): Asset | 'elsewhere' | undefined {
    const asset = this.#store instanceof MemoryStore ? this.#store.peek(assetId) : 'elsewhere'
    return asset ?? (this.#sources.size > 0 ? 'elsewhere' : undefined)
  }

  /** @internal Copies another board's assets. Until that is done, or if the store refuses, it reads them from there. */
  copyFrom(other: Assets, assetIds: ReadonlySet<string>): void {
    if (other === this) return
    const copy = async (assetId: string): Promise<void> => {
      const atHand = other.peek(assetId)
      if (!atHand) return
      const release = this.addSource(async (wanted) => (wanted === assetId ? other.get(assetId) : undefined))
      const asset = atHand === 'elsewhere' ? await other.get(assetId) : atHand
      if (asset) await this.#store.put(assetId, asset)
      release()
      if (asset) this.announce(assetId, true)
    }
    for (const assetId of assetIds) copy(assetId).catch(reportUncaught)
  }

  /** @internal Adds a place to look in, such as autosave's database. Returns the function that takes it away. */
  addSource(source: AssetStore['get']): () => void {
    this.#sources.add(source)
    return () => void this.#sources.delete(source)
  }

  /** @internal Hears of each asset that was added, or that a source has come by. */
  subscribe(listener: (assetId: string, isAddedHere: boolean) => void): () => void {
    return this.#listeners.add(listener)
  }

  /** @internal A source calls this when it has an asset that it may have lacked before. */
  announce(assetId: string, isAddedHere = false): void {
    this.#listeners.post(assetId, isAddedHere)
    this.#listeners.flush()
  }
}

/** The assets that some items or stored records name. */
export function assetIdsOf(items: Iterable<object>): Set<string> {
  const ids = new Set<string>()
  for (const item of items) if ('assetId' in item && typeof item.assetId === 'string') ids.add(item.assetId)
  return ids
}

async function copyBytes(data: Uint8Array | ArrayBuffer | Blob): Promise<Uint8Array<ArrayBuffer>> {
  const { size, byteLength = size } = Object(data) as { size?: number; byteLength?: number }
  if (typeof byteLength !== 'number') refuse('bytes', 'a Uint8Array, an ArrayBuffer or a Blob', data)
  if (byteLength > LIMITS.assetBytes) {
    throw new InkfoldError(
      `The file has ${Math.ceil(byteLength / 2 ** 20)} MB, over the limit of ${LIMITS.assetBytes / 2 ** 20} MB for a picture or PDF`,
    )
  }
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, byteLength).slice()
  return new Uint8Array('arrayBuffer' in data ? await data.arrayBuffer() : data.slice(0))
}

export async function hashOf(bytes: Uint8Array): Promise<string> {
  // A page that is served over plain HTTP has no `crypto.subtle`.
  const digest = crypto.subtle
    ? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as BufferSource))
    : (await import('@noble/hashes/sha2.js')).sha256(bytes)
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('')
}
