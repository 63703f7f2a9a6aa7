// A page that goes away takes its unfinished IndexedDB transactions with it. localStorage can be written at once, so
// unsaved edits are left there, for the next page or another tab to store.
import { readId } from '../fields/ids.js'
import type { StoredRecord } from '../kinds/kind.js'
import type { KindTable } from '../kinds/kind-table.js'
import { packedOf } from '../marks/samples.js'
import { fieldsOf, type Edit } from './edits.js'
import { entriesUnder } from './local-storage.js'
import { unsavedPrefix } from './names.js'
import type { Batch } from './outbox.js'

/** Version 1 differs only in that it calls the field `points` `samples`. */
const VERSION = 2

/** Browsers give localStorage about this much. Past it, making the JSON would only hold the page up. */
const MOST_CHARACTERS = 5_000_000
/** Lower bounds, so that nothing is turned away that would fit. */
const CHARACTERS_AN_EDIT = 10
const CHARACTERS_AN_ITEM = 50
const CHARACTERS_A_NUMBER = 2

interface JsonEdit {
  id: string
  item?: StoredRecord | undefined
  fields?: readonly string[] | undefined
}

interface JsonEntry {
  version: number
  batches: { writer: string; number: number; edits: JsonEdit[] }[]
}

export class Rescue {
  /** What `collect` has found, oldest first, until the caller takes it out. */
  readonly found: Batch[] = []
  readonly #prefix: string
  readonly #key: string
  readonly #kinds: KindTable
  /** The entries that this page has left or collected, as they were then. */
  readonly #held = new Map<string, string>()
  /** For each writer, the number of the last batch that was collected. */
  readonly #collected = new Map<string, number>()

  constructor(name: string, writer: string, kinds: KindTable) {
    this.#prefix = unsavedPrefix(name)
    this.#key = this.#prefix + writer
    this.#kinds = kinds
    this.#collected.set(writer, Infinity)
  }

  isRescueKey(key: string | null): boolean {
    return key !== null && key.startsWith(this.#prefix)
  }

  /** Returns whether the batches are now safe. */
  leave(batches: readonly Batch[]): boolean {
    if (batches.length === 0) return true
    if (leastCharacters(batches) > MOST_CHARACTERS) return false
    try {
      const text = stringify(this.#kinds, batches)
      localStorage.setItem(this.#key, text)
      this.#held.set(this.#key, text)
      return true
    } catch {
      return false
    }
  }

  /** Finds what other pages have left, each batch once. An entry that this board cannot read stays where it is. */
  collect(): void {
    for (const [key, text] of entriesUnder(this.#prefix)) {
      const batches = this.#held.get(key) === text ? undefined : parse(this.#kinds, text)
      if (!batches) continue
      this.#held.set(key, text)
      for (const batch of batches) {
        if (batch.number <= (this.#collected.get(batch.writer) ?? 0)) continue
        this.#collected.set(batch.writer, batch.number)
        this.found.push(batch)
      }
    }
  }

  /** Call when all that was left, or taken out of `found`, is stored. An entry that has been renewed since stays. */
  clear(): void {
    if (this.found.length > 0) return
    for (const [key, text] of this.#held) if (localStorage.getItem(key) === text) localStorage.removeItem(key)
    this.#held.clear()
  }
}

function leastCharacters(batches: readonly Batch[]): number {
  let count = 0
  for (const { edits } of batches) {
    for (const { item } of edits) {
      const samples = item && packedOf(item)
      count += item ? CHARACTERS_AN_ITEM : CHARACTERS_AN_EDIT
      if (samples) count += CHARACTERS_A_NUMBER * ('base' in samples ? samples.base : samples).length
    }
  }
  return count
}

function stringify(kinds: KindTable, batches: readonly Batch[]): string {
  const toJson = (edit: Edit): JsonEdit => ({
    id: edit.id,
    item: edit.item && kinds.toRecord(edit.item),
    fields: fieldsOf(kinds, edit),
  })
  const entry: JsonEntry = {
    version: VERSION,
    batches: batches.map((batch) => ({ ...batch, edits: batch.edits.map(toJson) })),
  }
  return JSON.stringify(entry)
}

function parse(kinds: KindTable, text: string): Batch[] | undefined {
  try {
    const { version, batches } = JSON.parse(text) as JsonEntry
    if (![1, VERSION].includes(version) || !batches.every(({ number }) => Number.isInteger(number)))
      return undefined
    const fromJson = ({ id, item: record, fields }: JsonEdit): Edit => {
      if (!record) return { id: readId('id', id) }
      const item = kinds.read(kinds.fromRecord(record))
      // A migration may rename fields, so an edit from before one sets the whole item.
      if ((record.kindVersion ?? 1) !== kinds.of(item).version) return { id: item.id, item }
      const rename = (name: string): string => (version === 1 && name === 'samples' ? 'points' : String(name))
      return { id: item.id, item, fields: fields?.map(rename) }
    }
    return batches.map(({ writer, number, edits }) => ({
      writer: readId('writer', writer),
      number,
      edits: edits.map(fromJson),
    }))
  } catch {
    return undefined
  }
}
