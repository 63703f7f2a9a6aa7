// What waits to be written. An edit names the fields that it changed, so that it leaves other tabs' edits of the
// same item alone. It also carries the whole item, so that it outlives another tab's deletion.
import type { Board } from '../board/board.js'
import type { ChangeSet } from '../board/changes.js'
import type { Item } from '../kinds/item.js'
import type { ItemRecord } from './records.js'
import { toRecord } from './records.js'

export interface Edit {
  id: string
  /** Absent for a removal. */
  item?: Item
  /** Which fields of its record to set if the item is stored already. Absent for all. */
  fields?: string[]
}

/** The edits of one board transaction. Its writer and number let it be stored exactly once. */
export interface Batch {
  writer: string
  number: number
  edits: Edit[]
}

/** Stores an item only if it is not stored. */
export function ensure(item: Item): Edit {
  return { id: item.id, item, fields: [] }
}

export function editsOf(changes: ChangeSet, board: Board): Edit[] {
  const edits: Edit[] = changes.added.map((item) => ({ id: item.id, item }))
  for (const { before, after } of changes.updated) {
    edits.push({ id: after.id, item: after, fields: changedFields(toRecord(before), toRecord(after)) })
  }
  // Ink needs its note, which another tab may be deleting.
  const notes = new Set<Item>()
  for (const { item } of edits) {
    const note = item?.type === 'stroke' && item.noteId !== undefined && board.get(item.noteId)
    if (note) notes.add(note)
  }
  for (const note of notes) edits.push(ensure(note))
  for (const { id } of changes.removed) edits.push({ id })
  return edits
}

function changedFields(before: ItemRecord, after: ItemRecord): string[] {
  const names = Object.keys({ ...before, ...after }).filter((name) => !Object.is(before[name], after[name]))
  // Samples count from their note's corner, so neither means anything with another tab's value of the other.
  return names.includes('samples') || names.includes('noteId')
    ? [...new Set([...names, 'samples', 'noteId'])]
    : names
}

/** The record after an edit: `stored` itself if that changes nothing. */
export function applyEdit(stored: ItemRecord | undefined, { item, fields }: Edit): ItemRecord | undefined {
  if (!item) return undefined
  if (!fields || stored?.type !== item.type) return toRecord(item)
  if (fields.length === 0) return stored
  const edited = toRecord(item)
  const merged: Record<string, unknown> = { ...stored }
  for (const name of fields) {
    if (Object.hasOwn(edited, name)) merged[name] = edited[name]
    else delete merged[name]
  }
  return merged as ItemRecord
}

/** Each item's edits, oldest first. */
export function editsById(batches: Batch[]): Map<string, Edit[]> {
  const byId = new Map<string, Edit[]>()
  for (const { edits } of batches) {
    for (const edit of edits) {
      const earlier = byId.get(edit.id)
      if (earlier) earlier.push(edit)
      else byId.set(edit.id, [edit])
    }
  }
  return byId
}
