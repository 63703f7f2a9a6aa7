import type { Board } from '../board/board.js'
import { indexOf, type SpatialIndex } from '../board/spatial-index.js'
import type { Item, ItemFields } from '../kinds/item.js'
import { noteIdOf } from '../kinds/item-fields.js'
import { nextTask } from '../next-task.js'
import { isLost } from './database/read.js'
import type { ItemRecord, Records } from './database/schema.js'
import { applyEdit, type Edit } from './edits.js'
import type { Leftovers } from './leftovers.js'
import type { Outbox } from './outbox.js'
import { fromRecord, toRecord } from './records.js'

/** How many records to put on the board in one task while it opens: a few milliseconds' worth. */
const SLICE = 250

/** Puts stored records on the board, with the edits that wait in the outbox made again on top of them. */
export class Intake {
  readonly #board: Board
  readonly #index: SpatialIndex
  readonly #origin: unknown
  readonly #outbox: Outbox
  readonly #leftovers: Leftovers

  constructor(board: Board, origin: unknown, outbox: Outbox, leftovers: Leftovers) {
    this.#board = board
    this.#index = indexOf(board)
    this.#origin = origin
    this.#outbox = outbox
    this.#leftovers = leftovers
  }

  /** Takes a whole board in many change sets, each in a task of its own. */
  async takeInSlices(stored: Records): Promise<void> {
    const entries = notesFirst([...stored], ([, record]) => record!)
    for (let start = 0; start < entries.length; start += SLICE) {
      this.take(new Map(entries.slice(start, start + SLICE)))
      await nextTask()
    }
  }

  /** Takes records and removals as one change set. */
  take(stored: Records): void {
    const records: ItemRecord[] = []
    const replaced: Item[] = []
    for (const [id, found] of stored) {
      this.#leftovers.delete(id)
      const edits = this.#outbox.byId.get(id as string)
      const record = edits ? this.#merge(found, edits) : found
      const item = this.#board.get(id as string)
      if (record) records.push(record)
      // An item cannot change its kind, so one that the id has passed from must go first.
      if (item && item.type !== record?.type && !isLost(record)) replaced.push(item)
    }
    // Removing a note takes along what is stuck to it. Whatever should stay gets its own chance, as any record does.
    for (const { item } of replaced.flatMap(({ id }) => this.#index.stuckTo(id))) {
      if (!stored.has(item.id)) records.push(toRecord(this.#index.kinds, item))
    }
    this.#board.transact(() => {
      // Unlike `remove`, this edits no other item: the tab that removed these has done that, and stored it.
      this.#board.apply({ removed: replaced })
      for (const record of notesFirst(records, (record) => record)) this.#put(record)
    }, this.#origin)
  }

  #merge(record: ItemRecord | undefined, edits: readonly Edit[]): ItemRecord | undefined {
    const { kinds } = this.#index
    let item = record && this.#read(record)
    // An edit that only made sure of an item now turns out to replace one, which the log counts as garbage.
    if (edits[0].fields) edits[0].before ??= item
    for (const edit of edits) item = applyEdit(kinds, item, edit)
    return item && toRecord(kinds, item)
  }

  #put(record: ItemRecord): void {
    try {
      this.#board.put(fromRecord(this.#index.kinds, record) as unknown as ItemFields)
    } catch (error) {
      const noteEdits = this.#outbox.byId.get(noteIdOf(record) as string)
      const isNoteRemovedHere = noteEdits?.some(({ item }) => !item)
      const item = isNoteRemovedHere ? this.#read(record) : undefined
      if (!item) return this.#leftovers.add(record, (error as Error).message)
      // Another tab has stuck it to a note that this one has removed. It goes with the note.
      this.#board.apply({ removed: [item] })
      this.#outbox.add([{ id: item.id, before: item }])
    }
  }

  /** Checks a record without putting it on the board. One that fails is kept as a leftover. */
  #read(record: ItemRecord): Item | undefined {
    const { kinds } = this.#index
    try {
      return kinds.read(fromRecord(kinds, record))
    } catch (error) {
      this.#leftovers.add(record, (error as Error).message)
      return undefined
    }
  }
}

/** What is stuck to a note can only be put on the board after it. */
function notesFirst<Entry>(entries: Entry[], recordOf: (entry: Entry) => ItemRecord): Entry[] {
  const isStuck = (entry: Entry): boolean => noteIdOf(recordOf(entry)) !== undefined
  return entries.filter((entry) => !isStuck(entry)).concat(entries.filter(isStuck))
}
