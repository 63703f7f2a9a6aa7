// A board and its changes as plain JSON, for programs with a back end of their own.
import { readId } from '../fields/ids.js'
import { LIMITS } from '../fields/limits.js'
import { readList, readObject, refuse, type Fields } from '../fields/readers.js'
import type { ItemFields } from '../kinds/item.js'
import type { StoredRecord } from '../kinds/kind.js'
import type { SpatialIndex } from './spatial-index.js'

export interface Snapshot {
  version: 1
  /** Back to front, and then the records of unknown kinds. */
  items: StoredRecord[]
}

/** What `apply` needs of a change set. */
export interface Changes {
  added?: readonly ItemFields[] | undefined
  updated?: readonly { readonly after: ItemFields }[] | undefined
  removed?: readonly { readonly id: string }[] | undefined
}

/** The items to remove, and those to put. The board checks their fields. */
export interface Edits {
  removedIds: string[]
  items: ItemFields[]
}

const readObjects = (field: string, value: unknown): readonly Fields[] =>
  readList(field, value, LIMITS.items, readObject)

export function takeSnapshot(index: SpatialIndex, unknown: StoredRecord[]): Snapshot {
  const records = index.stack.all().map(({ item }) => index.kinds.toRecord(item))
  return { version: 1, items: records.concat(unknown).map((record) => ({ ...record })) }
}

export function readSnapshot(index: SpatialIndex, value: unknown): Edits & { unknown: StoredRecord[] } {
  const { kinds } = index
  const { version, items } = readObject('snapshot', value)
  if (version !== 1) refuse("The snapshot's version", '1', version)
  const records = readObjects('snapshot.items', items)
  const known: ItemFields[] = []
  const unknown: StoredRecord[] = []
  for (const record of records) {
    if (kinds.isUnknown(record)) unknown.push(structuredClone(record))
    else known.push(kinds.fromRecord(record) as unknown as ItemFields)
  }
  const ids = new Set(index.size > 0 ? known.map(({ id }) => id) : [])
  const removedIds = index.stack.filter(({ item }) => !ids.has(item.id)).map(({ item }) => item.id)
  return { removedIds, items: known, unknown }
}

export function readChanges(value: unknown): Edits {
  const { added = [], updated = [], removed = [] } = readObject('changes', value)
  const afters = readObjects('updated', updated).map(({ after }, at) =>
    readObject(`updated[${at}].after`, after),
  )
  return {
    removedIds: readObjects('removed', removed).map(({ id }, at) => readId(`removed[${at}].id`, id)),
    items: readObjects('added', added).concat(afters) as unknown as ItemFields[],
  }
}
