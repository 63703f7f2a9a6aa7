// A note is stored as it is. A stroke is stored with `samples`, a Float64Array, in place of `points`.
import type { Fields } from '../fields/readers.js'
import { readChoice, readObject, refuse } from '../fields/readers.js'
import { readId } from '../fields/ids.js'
import type { Item, ItemFields } from '../kinds/item.js'
import { createNote } from '../kinds/note/note.js'
import { readOrder } from '../fields/order.js'
import { samplesOf, withSamples } from '../marks/samples.js'
import { createStroke, fieldsOf } from '../kinds/stroke/stroke.js'
import { InkfoldError } from '../error.js'

/** What comes out of the database may hold anything beside its key. */
export type ItemRecord = Fields & { readonly id: IDBValidKey }

export function toRecord(item: Item): ItemRecord {
  return item.type === 'note' ? { ...item } : { ...fieldsOf(item), id: item.id, samples: samplesOf(item) }
}

/** What `Board.put` takes, and checks. */
export function fromRecord(record: ItemRecord): ItemFields {
  if (record.failure instanceof DOMException)
    throw new InkfoldError(`The browser could not read it (${record.failure})`)
  if (record.type !== 'stroke') return record as unknown as ItemFields
  const { samples, ...fields } = record
  if (!(samples instanceof Float64Array) || samples.length % 3 !== 0) {
    refuse('samples', 'a Float64Array of x, y, pressure triples', samples)
  }
  return withSamples(fields, samples) as unknown as ItemFields
}

/** Checks an item that is on no board. */
export function readItem(value: unknown): Item {
  const fields = readObject('item', value)
  const create = readChoice('type', fields.type, ['note', 'stroke']) === 'note' ? createNote : createStroke
  return create(readId('id', fields.id), readOrder(fields.order), fields)
}

export function isReadable(record: ItemRecord): boolean {
  try {
    readItem(fromRecord(record))
    return true
  } catch {
    return false
  }
}
