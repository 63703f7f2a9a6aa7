// What waits to be written. An edit knows which fields it changed, so that it leaves other tabs' edits of the same
// item alone. It also carries the whole item, so that it outlives another tab's removal.
import type { Board } from '../board/board.js'
import type { ChangeSet } from '../board/changes.js'
import type { Item } from '../kinds/item.js'
import { changedFields, mergeFields, noteIdOf, pickFields } from '../kinds/item-fields.js'
import type { KindTable } from '../kinds/kind-table.js'

export interface Edit {
  id: string
  /** Absent for a removal. */
  item?: Item | undefined
  /** What it replaced. */
  before?: Item | undefined
  /** The fields to set. If absent, those that differ from `before` or, with no `before`, the whole item. */
  fields?: readonly string[] | undefined
}

/** Stores an item only if it is not stored. */
export function ensure(item: Item): Edit {
  return { id: item.id, item, fields: [] }
}

/** It compares no fields, since it runs inside the user's edit, which may be of the whole board. */
export function editsOf({ added, updated, removed }: ChangeSet, board: Board): Edit[] {
  const edits: Edit[] = added.map((item) => ({ id: item.id, item }))
  for (const { before, after } of updated) {
    if (before.type === after.type) edits.push({ id: after.id, item: after, before })
    else edits.push({ id: before.id, before }, { id: after.id, item: after })
  }
  // What is stuck to a note needs that note, which another tab may be removing.
  const noteIds = new Set<string>()
  for (const { item } of edits) {
    const noteId = item && noteIdOf(item)
    if (noteId !== undefined) noteIds.add(noteId)
  }
  for (const noteId of noteIds) {
    const note = board.get(noteId)
    if (note) edits.push({ id: note.id, item: note, before: note })
  }
  for (const before of removed) edits.push({ id: before.id, before })
  return edits
}

/** The fields that an edit sets, or `undefined` for all. */
export function fieldsOf(kinds: KindTable, { item, before, fields }: Edit): readonly string[] | undefined {
  if (fields || !item || !before) return fields
  const changed = changedFields(before, item)
  const { together, kind } = kinds.of(item)
  // A place counts from its note's corner, so it means nothing with another tab's `noteId`.
  const sets = [...(kind.together ?? []), ...together.filter((set) => set.includes('noteId'))]
  return [...new Set(changed.concat(...sets.filter((set) => set.some((name) => changed.includes(name)))))]
}

/** The item after an edit that was made on another version of it. */
export function applyEdit(kinds: KindTable, stored: Item | undefined, edit: Edit): Item | undefined {
  const { item } = edit
  const fields = fieldsOf(kinds, edit)
  if (!item || !fields || stored?.type !== item.type) return item
  return mergeFields(stored, pickFields(item, fields)) as unknown as Item
}
