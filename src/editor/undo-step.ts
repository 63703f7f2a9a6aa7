import type { Board } from '../board/board.js'
import type { ChangeSet } from '../board/changes.js'
import type { Item, ItemPatch } from '../kinds/item.js'
import { sameSamples, samplesOf } from '../marks/samples.js'

/** What a step did to one item. `was` maps each changed field to an item that holds its earlier value. */
type Entry =
  { did: 'add' } | { did: 'remove'; item: Item; was: OldFields } | { did: 'update'; was: OldFields }
type OldFields = Map<string, Item>

const valueOf = (item: Item, field: string): unknown => (item as unknown as Record<string, unknown>)[field]

function sameField(a: Item, b: Item, field: string): boolean {
  if (field === 'points') {
    return a.type === 'stroke' && b.type === 'stroke' && sameSamples(samplesOf(a), samplesOf(b))
  }
  const [first, second] = [valueOf(a, field), valueOf(b, field)]
  return first === second || (typeof first === 'object' && JSON.stringify(first) === JSON.stringify(second))
}

export function changedFields(before: Item, after: Item): string[] {
  const fields = new Set([...Object.keys(before), ...Object.keys(after)])
  return [...fields].filter((field) => !sameField(before, after, field))
}

const patchOf = (was: OldFields): ItemPatch =>
  Object.fromEntries([...was].map(([field, item]) => [field, valueOf(item, field)]))

/** The net effect of one gesture or command, item by item and field by field, less what others changed since. */
export class UndoStep {
  readonly entries = new Map<string, Entry>()

  /** Changes with the same `key` merge into one step. `selection` is what was selected before it. */
  constructor(
    readonly key: object,
    readonly selection: readonly string[],
  ) {}

  absorb({ added, updated, removed }: ChangeSet): void {
    for (const item of removed) this.absorbRemoval(item)
    for (const { before, after } of updated) {
      if (before.type === after.type) this.absorbUpdate(before, after)
      else this.absorbRemoval(before)
    }
    for (const { id } of added) if (!this.entries.has(id)) this.entries.set(id, { did: 'add' })
  }

  private absorbRemoval(item: Item): void {
    const entry = this.entries.get(item.id)
    if (entry?.did === 'add') this.entries.delete(item.id)
    else if (entry?.did !== 'remove') {
      this.entries.set(item.id, { did: 'remove', item, was: entry?.was ?? new Map() })
    }
  }

  private absorbUpdate(before: Item, after: Item): void {
    const entry = this.entries.get(after.id) ?? { did: 'update', was: new Map<string, Item>() }
    if (entry.did !== 'update') return
    for (const field of changedFields(before, after)) {
      const earlier = entry.was.get(field)
      if (!earlier) entry.was.set(field, before)
      else if (sameField(earlier, after, field)) entry.was.delete(field)
    }
    if (entry.was.size > 0) this.entries.set(after.id, entry)
    else this.entries.delete(after.id)
  }

  /** Gives up what someone else has changed: those fields of the item or, without `fields`, all of it. */
  concede(id: string, fields?: readonly string[]): void {
    const entry = this.entries.get(id)
    if (entry?.did === 'update' && fields) {
      for (const field of fields) entry.was.delete(field)
      // Points mean nothing apart from the note that they count from.
      if (fields.includes('points') || fields.includes('noteId')) {
        entry.was.delete('points')
        entry.was.delete('noteId')
      }
      if (entry.was.size > 0) return
    }
    this.entries.delete(id)
  }

  /** Takes the step back. Notes come back before the ink that lies on them, and go after it. */
  revert(board: Board): void {
    const entries = [...this.entries]
    const canLieOn = (noteId: unknown): boolean =>
      noteId === undefined || board.get(noteId as string)?.type === 'note'

    for (const type of ['note', 'stroke']) {
      for (const [id, entry] of entries) {
        if (entry.did !== 'remove' || entry.item.type !== type) continue
        const item = entry.was.size > 0 ? ({ ...entry.item, ...patchOf(entry.was) } as Item) : entry.item
        if (!canLieOn(valueOf(item, 'noteId'))) continue
        if (board.get(id) && board.get(id)?.type !== type) board.remove(id)
        board.put(item)
      }
    }
    for (const [id, entry] of entries) {
      if (entry.did !== 'update') continue
      const item = board.get(id)
      const patch: Record<string, unknown> = patchOf(entry.was)
      if (!item || !canLieOn(patch.noteId)) continue
      // Without an order, ink that changes notes would be put on top.
      board.update(id, { order: item.order, ...patch } as ItemPatch)
    }
    for (const type of ['stroke', 'note']) {
      for (const [id, entry] of entries) {
        if (entry.did !== 'add' || board.get(id)?.type !== type) continue
        // Ink that is still on a note is someone else's, and would go with it.
        if (type === 'stroke' || board.strokesOn(id).length === 0) board.remove(id)
      }
    }
  }
}
