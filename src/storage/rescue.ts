// A page that goes away takes its unfinished IndexedDB transactions with it. localStorage can be written at once, so
// unsaved edits are left there, for the next page or another tab to store.
import { readId } from '../fields/ids.js'
import { samplesOf } from '../marks/samples.js'
import { FORMAT_VERSION } from './database.js'
import type { Batch, Edit } from './edits.js'
import { readItem } from './records.js'

/** Browsers give localStorage about this much. Past it, making the JSON would only hold the page up. */
const MOST_CHARACTERS = 5_000_000
/** Lower bounds, so that nothing is turned away that would fit. */
const CHARACTERS_AN_EDIT = 20
const CHARACTERS_AN_ITEM = 200
const CHARACTERS_A_NUMBER = 2

export class Rescue {
  readonly #prefix: string
  readonly #key: string
  /** The entries that this page has left or taken, as they were then. */
  readonly #held = new Map<string, string>()
  /** For each writer, the number of the last batch that was taken. */
  readonly #taken = new Map<string, number>()

  constructor(name: string, writer: string) {
    this.#prefix = `inkfold-unsaved:${encodeURIComponent(name)}:`
    this.#key = this.#prefix + writer
    this.#taken.set(writer, Infinity)
  }

  isRescueKey(key: string | null): boolean {
    return key !== null && key.startsWith(this.#prefix)
  }

  /** Returns whether the batches are now safe. */
  leave(batches: Batch[]): boolean {
    if (batches.length === 0) return true
    if (leastCharacters(batches) > MOST_CHARACTERS) return false
    try {
      const text = JSON.stringify({ version: FORMAT_VERSION, batches })
      localStorage.setItem(this.#key, text)
      this.#held.set(this.#key, text)
      return true
    } catch {
      return false
    }
  }

  /** What other pages have left, each batch once. An entry that cannot be read stays where it is. */
  take(): Batch[] {
    const batches: Batch[] = []
    for (const [key, text] of this.#entries()) {
      const found = this.#held.get(key) === text ? undefined : parse(text)
      if (!found) continue
      this.#held.set(key, text)
      for (const batch of found) {
        if (batch.number <= (this.#taken.get(batch.writer) ?? 0)) continue
        this.#taken.set(batch.writer, batch.number)
        batches.push(batch)
      }
    }
    return batches
  }

  /** Call when all that was left or taken is in the database. An entry that its page has renewed since stays. */
  clear(): void {
    for (const [key, text] of this.#held) if (localStorage.getItem(key) === text) localStorage.removeItem(key)
    this.#held.clear()
  }

  #entries(): [key: string, text: string][] {
    try {
      const keys = Object.keys(localStorage).filter((key) => this.isRescueKey(key))
      return keys.sort().map((key) => [key, localStorage.getItem(key) ?? ''])
    } catch {
      // The browser may deny a page its localStorage.
      return []
    }
  }
}

function leastCharacters(batches: Batch[]): number {
  let count = 0
  for (const { edits } of batches) {
    for (const { item } of edits) {
      count += item ? CHARACTERS_AN_ITEM : CHARACTERS_AN_EDIT
      if (item?.type === 'stroke') count += CHARACTERS_A_NUMBER * samplesOf(item).length
    }
  }
  return count
}

function parse(text: string): Batch[] | undefined {
  try {
    const { version, batches } = JSON.parse(text) as { version: number; batches: Batch[] }
    if (version !== FORMAT_VERSION || !batches.every(({ number }) => Number.isInteger(number)))
      return undefined
    return batches.map(({ writer, number, edits }) => ({
      writer: readId('writer', writer),
      number,
      edits: edits.map(readEdit),
    }))
  } catch {
    return undefined
  }
}

function readEdit({ id, item, fields }: Edit): Edit {
  if (!item) return { id: readId('id', id) }
  const checked = readItem(item)
  return { id: checked.id, item: checked, fields: fields?.map(String) }
}
