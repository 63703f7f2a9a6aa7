import type { SpatialIndex } from '../board/spatial-index.js'
import { createId } from '../fields/ids.js'
import type { StoredRecord } from '../kinds/kind.js'
import type { UnreadableRecord } from './autosave-api.js'
import { isLost } from './database/read.js'
import type { ItemRecord } from './database/schema.js'
import { packRecord, unpackRecord } from './records.js'

/**
 * The stored records that are not on the board. Those of kinds that it lacks are also put in `board.unknown`, so that
 * they go into files. Those that came there from a file go the other way.
 */
export class Leftovers {
  readonly #index: SpatialIndex
  readonly #byId = new Map<IDBValidKey, UnreadableRecord>()
  /** Which of `board.unknown` came from the database. */
  #stored = new WeakSet<StoredRecord>()
  #list: readonly UnreadableRecord[] | undefined

  constructor(index: SpatialIndex) {
    this.#index = index
  }

  /** The same array until its content changes. */
  get list(): readonly UnreadableRecord[] {
    return (this.#list ??= Object.freeze([...this.#byId.values()]))
  }

  get records(): ItemRecord[] {
    return this.list.map(({ record }) => record as ItemRecord)
  }

  get(id: IDBValidKey): ItemRecord | undefined {
    return this.#byId.get(id)?.record as ItemRecord | undefined
  }

  add(record: ItemRecord, reason: string): void {
    const isUnknownKind = this.#index.kinds.isUnknown(record)
    this.#byId.set(record.id, { key: record.id, reason, record, ...(isUnknownKind && { isUnknownKind }) })
    this.#list = undefined
    if (!isUnknownKind) return
    const unpacked = unpackRecord(record)
    this.#index.unknown.set(record.id as string, unpacked)
    this.#stored.add(unpacked)
  }

  delete(id: IDBValidKey): void {
    if (!this.#byId.delete(id)) return
    this.#list = undefined
    this.#index.unknown.delete(id as string)
  }

  /** Call when the database has been made anew, and so has none of them. */
  forgetStored(): void {
    this.#byId.clear()
    this.#list = undefined
    this.#stored = new WeakSet()
  }

  /** The records of `board.unknown` that the database lacks. */
  unsaved(): ItemRecord[] {
    const records: ItemRecord[] = []
    for (const [id, record] of this.#index.unknown) {
      if (!this.#stored.has(record) && !this.#index.get(id)) records.push(packRecord(record))
    }
    return records
  }

  /** Copies, under new keys, of the records that writing to some ids would replace. */
  setAside(ids: { has(id: string): boolean }): ItemRecord[] {
    const replaced = this.records.filter((record) => ids.has(record.id as string) && !isLost(record))
    return replaced.map((record) => ({ id: [record.id, createId()], record }))
  }
}
