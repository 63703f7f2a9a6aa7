import { InkfoldError } from '../error.js'
import { readId } from '../fields/ids.js'
import { readOrder } from '../fields/order.js'
import { quote, readChoice, readObject, refuse, type Fields } from '../fields/readers.js'
import { definitionOf, type DefinedKind } from './definition.js'
import type { BaseItem, Item } from './item.js'
import { mergeFields, pickFields } from './item-fields.js'
import type { Kind, StoredRecord } from './kind.js'
import { note } from './note/note.js'
import { stroke } from './stroke/stroke.js'

/** The kinds of one board: notes, strokes and those that it was given. It also turns items into records and back. */
export class KindTable {
  readonly list: readonly Kind[]
  readonly #byType = new Map<unknown, DefinedKind>()

  constructor(kinds: unknown = []) {
    if (!Array.isArray(kinds)) refuse('kinds', 'a list of kinds', kinds)
    this.list = Object.freeze([...new Set<Kind>([note, stroke, ...kinds])])
    for (const defined of this.list.map(definitionOf)) {
      const { type } = defined.kind
      if (this.#byType.has(type)) throw new InkfoldError(`kinds has two kinds of type ${quote(type)}`)
      this.#byType.set(type, defined)
    }
  }

  find(type: unknown): DefinedKind | undefined {
    return this.#byType.get(type)
  }

  /** Refuses a type that the board lacks. */
  of({ type }: { readonly type?: unknown }): DefinedKind {
    return (
      this.#byType.get(type) ??
      (readChoice(
        'type',
        type,
        this.list.map((kind) => kind.type),
      ) as never)
    )
  }

  /** Checks a whole item that is on no board. */
  read(value: unknown): Item {
    const fields = readObject('item', value)
    return this.of(fields).create(readId('id', fields.id), readOrder(fields.order), fields)
  }

  /** The item with some fields changed, checked. It is on no board. */
  patched(item: Item, patch: object): Item {
    return this.read(mergeFields(item, patch))
  }

  /** What to store for an item: its fields, and its kind's version if that is past the first. */
  toRecord(item: BaseItem): StoredRecord {
    const { version } = this.of(item)
    return version === 1 ? (item as unknown as StoredRecord) : mergeFields(item, { kindVersion: version })
  }

  /** Whether a record is well formed, but of a kind that the board lacks, or of a later version of one. */
  isUnknown({ id, type, kindVersion = 1 }: StoredRecord): boolean {
    if (typeof id !== 'string' || typeof type !== 'string') return false
    return typeof kindVersion === 'number' && kindVersion > (this.find(type)?.version ?? 0)
  }

  /** A record of a known kind, migrated to what `put` takes and checks. */
  fromRecord(record: StoredRecord): Fields {
    const { kind, version } = this.of(record)
    const { kindVersion = 1 } = record
    if (version === 1 && !('kindVersion' in record)) return record
    if (!Number.isInteger(kindVersion) || (kindVersion as number) < 1 || (kindVersion as number) > version) {
      refuse('kindVersion', `from 1 to ${version}`, kindVersion)
    }
    const fields = pickFields(
      record,
      Object.keys(record).filter((name) => name !== 'kindVersion'),
    )
    const { id, type, order } = record
    const pending = kind.migrations?.slice((kindVersion as number) - 1) ?? []
    return pending.reduce((older, migrate) => mergeFields(migrate(older), { id, type, order }), fields)
  }
}
