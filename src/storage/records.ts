// An item is stored as the record that its kind gives, but ink has `samples`, a Float64Array, in place of `points`.
import { InkfoldError } from '../error.js'
import { refuse, type Fields } from '../fields/readers.js'
import type { Item } from '../kinds/item.js'
import type { StoredRecord } from '../kinds/kind.js'
import type { KindTable } from '../kinds/kind-table.js'
import { packedOf, samplesOf, withSamples, type StrokeSample } from '../marks/samples.js'
import { isLost } from './database/read.js'
import type { ItemRecord } from './database/schema.js'

export function packRecord(record: StoredRecord): ItemRecord {
  // A kind may have a field of its own by that name.
  if (!packedOf(record) || 'samples' in record) return record as ItemRecord
  const packed: Record<string, unknown> = {}
  for (const name in record) if (name !== 'points') packed[name] = record[name]
  packed.samples = samplesOf(record as { points: StrokeSample[] })
  return packed as ItemRecord
}

export function unpackRecord(record: ItemRecord): StoredRecord {
  if (!(record.samples instanceof Float64Array) || record.samples.length % 3 !== 0) return record
  const { samples, ...fields } = record
  return withSamples(fields, samples)
}

export function toRecord(kinds: KindTable, item: Item): ItemRecord {
  return packRecord(kinds.toRecord(item))
}

/** What `Board.put` takes and checks, in the present version of its kind. */
export function fromRecord(kinds: KindTable, record: ItemRecord): Fields {
  if (isLost(record)) throw new InkfoldError(`The browser could not read it (${record.failure})`)
  const unpacked = unpackRecord(record)
  if ('samples' in unpacked && !('points' in unpacked) && kinds.find(record.type)?.kind.marks === 'ink') {
    refuse('samples', 'a Float64Array of x, y, pressure triples', record.samples)
  }
  return typeof record.id === 'string' ? kinds.fromRecord(unpacked) : refuse('id', 'a string', record.id)
}
