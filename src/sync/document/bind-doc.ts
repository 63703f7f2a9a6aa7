import type * as Y from 'yjs'
import type { Board } from '../../board/board.js'
import type { ChangeSet } from '../../board/changes.js'
import { indexOf } from '../../board/spatial-index.js'
import { InkfoldError } from '../../error.js'
import { LIMITS } from '../../fields/limits.js'
import { readBoolean, refuse } from '../../fields/readers.js'
import type { Item, ItemFields } from '../../kinds/item.js'
import { changedFields, mergeFields, noteIdOf, sameItem } from '../../kinds/item-fields.js'
import type { StoredRecord } from '../../kinds/kind.js'
import { isNote } from '../../kinds/note/note.js'
import type { Binding, BindOptions, UnreadableItem, YDoc } from '../sync-api.js'
import { wellFormed } from './edit-text.js'
import { Records } from './records.js'

const bound = new WeakSet<Board>()

/**
 * Keeps a board and a Yjs document alike, until `destroy`. Items that the board has already are added to the
 * document, unless it has or has had their ids.
 */
export function bindDoc(board: Board, doc: YDoc, options: BindOptions = {}): Binding {
  if (typeof doc?.getMap !== 'function') refuse('doc', 'a Y.Doc', doc)
  checkUnbound(board)
  return new DocBinding(
    board,
    doc as Y.Doc,
    readBoolean('readOnly', options.readOnly, false),
    options.onTrouble,
  )
}

export function checkUnbound(board: Board): void {
  if (typeof board?.transact !== 'function') refuse('board', 'a Board', board)
  // The two rooms would be poured into each other.
  if (bound.has(board))
    throw new InkfoldError('The board is shared already: destroy that room or binding first')
}

/** The board shows what the document says, item by item. So equal documents give equal boards, whatever a merge made. */
class DocBinding implements Binding {
  error: InkfoldError | undefined
  readonly #records: Records
  /** Records that are not on the board as they stand. `noteId` is the absent note that one is stuck to. */
  readonly #troubled = new Map<string, { reason: string; noteId?: string }>()
  #stop: (() => void) | undefined

  constructor(
    private readonly board: Board,
    private readonly doc: Y.Doc,
    private readonly isReadOnly: boolean,
    private readonly onTrouble?: () => void,
  ) {
    const records = (this.#records = new Records(doc))
    if (records.formatError) throw records.formatError
    const { kinds } = indexOf(board)
    const own = [...board.items().map((item) => kinds.toRecord(item)), ...board.unknown]
    const ids = new Set(records.ids())
    doc.transact(() => {
      for (const record of own) {
        const id = record.id as string
        if (records.hasHad(id)) ids.add(id)
        else if (!isReadOnly) this.#try(id, () => records.put(record))
      }
    }, this)
    this.#show(ids)

    const read = (transaction: Y.Transaction): void => {
      if (transaction.origin === this) return
      if ((this.error = records.formatError)) {
        this.destroy()
        onTrouble?.()
      } else this.#show(records.changedBy(transaction))
    }
    doc.on('afterTransaction', read)
    const unsubscribe = board.subscribe((changes) => changes.origin === this || this.#write(changes))
    bound.add(board)
    this.#stop = () => {
      doc.off('afterTransaction', read)
      unsubscribe()
      bound.delete(board)
    }
  }

  get unreadable(): UnreadableItem[] {
    // Ink that was drawn on a note while someone deleted it is no fault. It is back if the note is.
    return [...this.#troubled].flatMap(([id, { reason, noteId }]) =>
      noteId === undefined ? [{ id, reason }] : [],
    )
  }

  destroy(): void {
    this.#stop?.()
    this.#stop = undefined
  }

  #write({ added, updated, removed }: ChangeSet): void {
    const written = [...added, ...updated.map(({ after }) => after)]
    if (this.isReadOnly) return this.#show(new Set([...written, ...removed].map(({ id }) => id)))
    const { kinds } = indexOf(this.board)
    const records = this.#records
    const again = new Set<string>()
    this.doc.transact(() => {
      for (const { id } of removed) {
        records.delete(id)
        if (this.#troubled.has(id)) again.add(id)
      }
      for (const item of added) this.#try(item.id, () => records.put(kinds.toRecord(item)))
      for (const { before, after } of updated) this.#try(after.id, () => this.#update(before, after))
    }, this)
    for (const { id, text } of written as { id: string; text?: unknown }[]) {
      const mayDiffer = this.#troubled.has(id) || (typeof text === 'string' && text !== wellFormed(text))
      if (mayDiffer && records.has(id)) again.add(id)
    }
    if (again.size > 0 || this.#troubled.size > 0) this.#show(again)
  }

  #update(before: Item, after: Item): void {
    const { kinds } = indexOf(this.board)
    const { together, version } = kinds.of(after)
    const [old, record] = [before, after].map((item) => kinds.toRecord(item))
    const hasSameShape =
      before.type === after.type &&
      typeof old.text === typeof record.text &&
      this.#records.has(after.id) &&
      (version === 1 || this.#records.read(after.id, true).kindVersion === version)
    // An override means nothing on a record of another shape, and would not mend a damaged one.
    if (!hasSameShape || (this.#troubled.has(after.id) && !this.#isOnlyTooLong(before)))
      return this.#records.put(record)
    const groups = changedFields(before, after).map(
      (name) => together.find((set) => set.includes(name)) ?? [name],
    )
    for (const names of new Set(groups)) this.#records.override(old, record, names)
  }

  /** Then the words that do not fit stay in the document, and show as others are deleted. */
  #isOnlyTooLong(item: Item): boolean {
    const record = this.#read(item.id)
    return (
      !!record &&
      sameItem(
        withShortText(record) as unknown as Item,
        indexOf(this.board).kinds.toRecord(item) as unknown as Item,
      )
    )
  }

  /** Makes those items what the document says, in one transaction. */
  #show(ids: Set<string>): void {
    const { board } = this
    const index = indexOf(board)
    const wasTroubled = this.#troubled.size > 0
    board.transact(() => {
      const stuck: StoredRecord[] = []
      // A set's iterator also visits what is added on the way.
      for (const id of ids) {
        this.#troubled.delete(id)
        index.unknown.delete(id)
        const record = this.#records.has(id) ? this.#read(id) : undefined
        const riders = board.get(id) && index.stuckTo(id)
        if (record && noteIdOf(record) !== undefined && !riders?.length) stuck.push(record)
        else if (!this.#put(id, record)) for (const { item } of riders ?? []) ids.add(item.id)
      }
      for (const [id, { noteId }] of this.#troubled) {
        const record = noteId !== undefined && this.#hasNote(noteId) && this.#read(id)
        if (record) stuck.push(record)
      }
      for (const record of stuck) {
        const id = record.id as string
        if (this.#troubled.get(id)?.noteId !== undefined) this.#troubled.delete(id)
        this.#put(id, record)
      }
    }, this)
    if (wasTroubled || this.#troubled.size > 0) this.onTrouble?.()
  }

  #hasNote(id: string): boolean {
    return isNote(this.board.get(id))
  }

  #read(id: string): StoredRecord | undefined {
    return this.#try(id, () => this.#records.read(id)) ?? this.#try(id, () => this.#records.read(id, true))
  }

  /** Puts as much of a record on the board as the board takes. Returns false if what was there has been taken off. */
  #put(id: string, record: StoredRecord | undefined): boolean {
    const { board } = this
    const { kinds, unknown } = indexOf(board)
    const isKept = board.get(id)?.type === record?.type
    const put = (fields: StoredRecord): true => {
      const item = kinds.fromRecord(fields) as unknown as ItemFields
      if (board.get(id) && !isKept) board.apply({ added: [item] })
      else board.put(item)
      return true
    }
    const noteId = record && noteIdOf(record)
    if (record && kinds.isUnknown(record)) unknown.set(id, record)
    else if (typeof noteId === 'string' && !this.#hasNote(noteId))
      this.#troubled.set(id, { reason: 'Its note is gone', noteId })
    else if (record) {
      const attempts = [
        () => record,
        () => withShortText(record),
        () => withShortText(this.#records.read(id, true)),
      ]
      if (attempts.some((fields) => this.#try(id, () => put(fields())))) return isKept
    }
    if (board.get(id)) board.apply({ removed: [{ id }] })
    return false
  }

  /** One item's trouble never stops the others. Only its first reason is kept. */
  #try<Result>(id: string, work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      if (!this.#troubled.has(id)) this.#troubled.set(id, { reason: (error as Error).message })
    }
  }
}

/** Two people's words together may be too many. */
function withShortText(record: StoredRecord): StoredRecord {
  if (typeof record.text !== 'string') return record
  return mergeFields(record, { text: [...record.text].slice(0, LIMITS.noteCharacters).join('') })
}
