import { assetIdsOf, type Asset } from '../board/assets.js'
import type { Board } from '../board/board.js'
import type { ChangeSet } from '../board/changes.js'
import { createId } from '../fields/ids.js'
import { hasAsset, readAsset, writeAsset } from './database/assets.js'
import type { BoardConnection } from './database/board-database.js'
import { assetLockPrefix } from './names.js'

/** Stores a board's assets, and gives them back to it when it asks. */
export class SavedAssets {
  /** Every asset that this page has had to do with. Its undo may bring any of them back. */
  readonly used = new Set<string>()
  readonly #board: Board
  readonly #connection: BoardConnection
  readonly #lockPrefix: string
  readonly #lockName: string
  /** The assets that may not be stored yet. `true` for one that was just added, which is stored even if it is. */
  readonly #waiting = new Map<string, boolean>()
  /** Asked for and not found. Another tab may yet store them. */
  readonly #missing = new Set<string>()
  readonly #stops: (() => void)[]
  #hasLock = false
  #isClosed = false

  constructor(board: Board, name: string, connection: BoardConnection, onWaiting: () => void) {
    this.#board = board
    this.#connection = connection
    this.#lockPrefix = assetLockPrefix(name)
    this.#lockName = this.#lockPrefix + createId()
    this.#stops = [
      board.assets.addSource((assetId) => this.#read(assetId)),
      board.assets.subscribe((assetId, isAddedHere) => {
        if (this.#isClosed || (!isAddedHere && !this.#missing.has(assetId))) return
        this.#use(assetId)
        this.#waiting.set(assetId, isAddedHere)
        onWaiting()
      }),
    ]
    this.queueAll()
  }

  get isWaiting(): boolean {
    return this.#waiting.size > 0
  }

  queueAll(): void {
    this.#queue(assetIdsOf(this.#board.items()))
  }

  /** `isStored` is for changes that came from the database, where their assets are already. */
  follow({ added, updated, removed }: ChangeSet, isStored: boolean): void {
    const named = assetIdsOf(added.concat(updated.map(({ after }) => after)))
    if (!isStored) this.#queue([...named].filter((assetId) => !this.used.has(assetId)))
    for (const assetId of named) this.#use(assetId)
    // Removing a picture that does not fit must end the failure. If undo brings it back, it waits again.
    const unsaved = [...assetIdsOf(removed)].filter((assetId) => this.#waiting.has(assetId))
    const stillNamed = unsaved.length > 0 ? assetIdsOf(this.#board.items()) : undefined
    for (const assetId of unsaved.filter((assetId) => !stillNamed!.has(assetId))) {
      this.#waiting.delete(assetId)
      this.used.delete(assetId)
    }
  }

  /** Stores what waits, one asset at a time, so that few are in memory at once. */
  async write(): Promise<void> {
    const run = this.#connection.run.bind(this.#connection)
    for (const [assetId, isAdded] of this.#waiting) {
      const isWanted = isAdded || !(await run((database) => hasAsset(database, assetId), true))
      const asset = isWanted ? await this.#board.assets.get(assetId) : undefined
      if (asset) await run((database) => writeAsset(database, assetId, asset), true)
      if (this.#waiting.get(assetId) === isAdded) this.#waiting.delete(assetId)
    }
  }

  /** Tells the board of assets that it once asked for in vain, and that are stored now. */
  async announceArrivals(): Promise<void> {
    for (const assetId of [...this.#missing]) {
      if (!(await this.#connection.run((database) => hasAsset(database, assetId)))) continue
      this.#missing.delete(assetId)
      this.#board.assets.announce(assetId)
    }
  }

  /** Whether any other page may need assets that no stored item names. With no Web Locks, there is no telling. */
  async isUsedElsewhere(): Promise<boolean> {
    const locks = await navigator.locks?.query()
    if (!locks) return true
    return [...locks.held!, ...locks.pending!].some(
      ({ name }) => name!.startsWith(this.#lockPrefix) && name !== this.#lockName,
    )
  }

  close(): void {
    this.#isClosed = true
    for (const stop of this.#stops.splice(0)) stop()
  }

  #queue(assetIds: Iterable<string>): void {
    for (const assetId of assetIds) {
      this.#use(assetId)
      if (!this.#waiting.has(assetId)) this.#waiting.set(assetId, false)
    }
  }

  /** The lock is taken only with the first asset, since holding one keeps a page out of the back-forward cache. */
  #use(assetId: string): void {
    if (!this.#hasLock && !this.#isClosed) {
      this.#hasLock = true
      const untilClosed = new Promise<void>((release) => this.#stops.push(release))
      navigator.locks?.request(this.#lockName, () => untilClosed).catch(() => {})
    }
    this.used.add(assetId)
  }

  async #read(assetId: string): Promise<Asset | undefined> {
    const connection = this.#connection
    const asset = await connection
      .run((database) => readAsset(database, assetId))
      .catch((cause) => {
        if (!connection.isGone) throw connection.failure('read', cause)
        return undefined
      })
    if (asset) this.#use(assetId)
    else this.#missing.add(assetId)
    return asset
  }
}
