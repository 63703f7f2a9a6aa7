import { createId } from '../fields/ids.js'
import type { Edit } from './edits.js'

/** The edits of one board transaction. Its writer and number let it be stored exactly once. */
export interface Batch {
  writer: string
  number: number
  edits: Edit[]
}

/** The edits that are on the board and not yet in the database. */
export class Outbox {
  readonly writer = createId()
  #batches: Batch[] = []
  #lastNumber = 0
  #byId: Map<string, Edit[]> | undefined

  /** Oldest first. */
  get batches(): readonly Batch[] {
    return this.#batches
  }

  get isEmpty(): boolean {
    return this.#batches.length === 0
  }

  /** Each item's edits, oldest first. */
  get byId(): ReadonlyMap<string, readonly Edit[]> {
    if (!this.#byId) {
      this.#byId = new Map()
      for (const batch of this.#batches) this.#index(batch)
    }
    return this.#byId
  }

  add(edits: Edit[]): void {
    if (edits.length > 0) this.adopt({ writer: this.writer, number: ++this.#lastNumber, edits })
  }

  /** Adds a batch under the writer and number that it has. */
  adopt(batch: Batch): void {
    this.#batches.push(batch)
    this.#index(batch)
  }

  /** Drops the batches that the database has, given the last number that it has of each writer. */
  dropStored(lastNumbers: ReadonlyMap<string, number>): void {
    const left = this.#batches.filter((batch) => !isStored(batch, lastNumbers))
    if (left.length === this.#batches.length) return
    this.#batches = left
    this.#byId = undefined
  }

  #index({ edits }: Batch): void {
    if (!this.#byId) return
    for (const edit of edits) {
      const earlier = this.#byId.get(edit.id)
      if (earlier) earlier.push(edit)
      else this.#byId.set(edit.id, [edit])
    }
  }
}

export function isStored({ writer, number }: Batch, lastNumbers: ReadonlyMap<string, number>): boolean {
  return number <= (lastNumbers.get(writer) ?? 0)
}
