import type * as Y from 'yjs'
import type { Asset } from '../../board/assets.js'
import { assetIdsOf } from '../../board/assets.js'
import type { Board } from '../../board/board.js'
import type { InkfoldError } from '../../error.js'
import { MAPS } from '../wire/protocol.js'
import type { BrowserCopy } from './browser-copy.js'
import type { RoomRequests } from './requests.js'
import { isPassing } from './requests.js'
import { Retry } from './retry.js'

const ASSET_ID = /^[0-9a-f]{64}$/

/** Uploads the assets that items name, and fetches those that the board asks for. The document lists what the server has. */
export class Pictures {
  readonly #onServer: Y.Map<true>
  readonly #waiting = new Set<string>()
  /** Those that the server will not take, each with its reason. */
  readonly #refused = new Map<string, InkfoldError>()
  /** Those that items name, but that are not to be had here. */
  readonly #absent = new Set<string>()
  /** Those that could not be fetched. */
  readonly #missed = new Set<string>()
  readonly #retry = new Retry()
  readonly #stops: (() => void)[]
  readonly #waiters: (() => void)[] = []
  #isUploading = false
  #isStopped = false

  constructor(
    private readonly board: Board,
    doc: Y.Doc,
    private readonly requests: RoomRequests,
    private readonly copy: BrowserCopy | undefined,
    private readonly canEdit: boolean,
    private readonly onChange: () => void,
  ) {
    this.#onServer = doc.getMap(MAPS.assets)
    this.#onServer.observe(({ keysChanged, transaction }) => {
      if (!transaction.local) for (const id of keysChanged) board.assets.announce(id)
    })
    this.#stops = [
      board.assets.addSource((id) => this.fetch(id)),
      board.assets.subscribe((id) => this.#absent.delete(id) && this.#want([id])),
      board.subscribe(({ added, updated, removed }) => {
        this.#want(assetIdsOf([...added, ...updated.map(({ after }) => after)]))
        if (this.#refused.size > 0 && removed.length + updated.length > 0) this.#dropUnnamed()
      }),
    ]
    this.#want(assetIdsOf([...board.items(), ...board.unknown]))
  }

  get isSaved(): boolean {
    return this.#waiting.size === 0
  }

  get error(): InkfoldError | undefined {
    return this.#refused.values().next().value
  }

  async fetch(id: string): Promise<Asset | undefined> {
    if (!ASSET_ID.test(id)) return
    try {
      let bytes = await this.copy?.asset(id)
      if (!bytes && this.#onServer.has(id)) {
        bytes = await this.requests.bytes(`/assets/${id}`)
        void this.copy?.keepAsset(id, bytes)
      }
      // The type is read from the bytes, and never taken on trust.
      return (
        bytes && { bytes, type: (await import('../../board/asset-header.js')).readAssetHeader(bytes).type }
      )
    } catch (error) {
      if (!isPassing(error) || this.#isStopped) return
      this.#missed.add(id)
      this.#retry.later(() => this.resume())
    }
  }

  /** Tries again what has failed for want of a connection. */
  resume(): void {
    const missed = [...this.#missed]
    this.#missed.clear()
    for (const id of missed) this.board.assets.announce(id)
    void this.#upload()
  }

  /** Resolves when nothing is left to upload, or nothing more will be. */
  flush(): Promise<void> {
    return new Promise((resolve) => (this.isSaved ? resolve() : this.#waiters.push(resolve)))
  }

  /** Stops uploading. New pictures are still kept in the browser's copy. */
  stop(): void {
    this.#isStopped = true
    this.#retry.reset()
    for (const resolve of this.#waiters.splice(0)) resolve()
  }

  destroy(): void {
    this.stop()
    for (const stop of this.#stops) stop()
  }

  #want(ids: Iterable<string>): void {
    for (const id of ids) {
      const isKnown =
        this.#onServer.has(id) || this.#waiting.has(id) || this.#refused.has(id) || this.#absent.has(id)
      if (isKnown || !this.canEdit || !ASSET_ID.test(id)) continue
      this.#waiting.add(id)
      // Kept at once, since its turn to be uploaded may not come before a reload.
      if (this.copy) void this.#bytesOf(id).then((bytes) => bytes && this.copy!.keepAsset(id, bytes))
      void this.#upload()
    }
  }

  async #upload(): Promise<void> {
    if (this.#isUploading) return
    this.#isUploading = true
    for (const id of this.#waiting) {
      const body = (await this.#bytesOf(id)) as Uint8Array<ArrayBuffer> | undefined
      if (this.#isStopped) return
      try {
        if (!body) this.#absent.add(id)
        else if (!this.#onServer.has(id)) {
          await this.requests.bytes(`/assets/${id}`, { method: 'PUT', body })
          this.#onServer.set(id, true)
        }
      } catch (error) {
        if (isPassing(error)) break
        this.#refused.set(id, error as InkfoldError)
      }
      this.#waiting.delete(id)
    }
    this.#isUploading = false
    if (this.isSaved) for (const resolve of this.#waiters.splice(0)) resolve()
    else if (!this.#isStopped) this.#retry.later(() => this.resume())
    this.onChange()
  }

  #bytesOf(id: string): Promise<Uint8Array | undefined> {
    return this.board.assets.get(id).then(
      (asset) => asset?.bytes,
      () => undefined,
    )
  }

  #dropUnnamed(): void {
    const named = assetIdsOf(this.board.items())
    for (const id of this.#refused.keys()) if (!named.has(id)) this.#refused.delete(id)
    this.onChange()
  }
}
