import type { Board } from '../../board/board.js'
import type { Item, ItemPatch } from '../../kinds/item.js'
import { sameSamples, samplesOf } from '../../marks/samples.js'
import type { LetterChanges, TrackedText } from './tracked-text.js'

/** What a step did to one item. */
export interface ItemEdit {
  did: 'add' | 'update' | 'remove'
  /** The item as the step left it, or removed it. */
  item: Item
  /** Maps each changed field to an item that holds its earlier value. */
  was?: Map<string, Item>
  /** Typing is kept letter by letter, and is not in `was`. */
  typed?: { text: TrackedText; letters: LetterChanges }
}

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

const isEmpty = ({ did, was, typed }: ItemEdit): boolean =>
  did === 'update' && !was?.size && !typed?.letters.size

/** The net effect of one gesture or command, item by item and field by field, less what others changed since. */
export class UndoStep {
  readonly edits = new Map<string, ItemEdit>()

  /**
   * Changes with the same `key` merge into one step. `selection` is what was selected before it. Steps with the same
   * `spell` are the words of one spell of typing, and are joined when it ends.
   */
  constructor(
    readonly key: object,
    readonly selection: readonly string[],
    readonly spell = key,
  ) {}

  /** Adds an edit that came after all those in the step. */
  absorb(later: ItemEdit): void {
    const { id } = later.item
    const edit = this.edits.get(id)
    if (!edit) return void (isEmpty(later) || this.edits.set(id, later))
    if (edit.did === 'remove' || later.did === 'add') return
    if (edit.did === 'add' && later.did === 'remove') return void this.edits.delete(id)
    edit.item = later.item
    if (later.did === 'remove') edit.did = 'remove'
    for (const [field, holder] of (edit.did !== 'add' && later.was) || []) {
      const earlier = (edit.was ??= new Map()).get(field)
      if (!earlier) edit.was.set(field, holder)
      else if (sameField(earlier, later.item, field)) edit.was.delete(field)
    }
    if (!edit.typed) edit.typed = later.typed
    else {
      const { letters } = edit.typed
      // A letter that was typed and deleted again is no change.
      for (const [letter, wasShown] of later.typed?.letters ?? []) {
        if (!letters.delete(letter)) letters.set(letter, wasShown)
      }
    }
    if (isEmpty(edit)) this.edits.delete(id)
  }

  /** Gives up what someone else has changed: those fields and letters of the item or, without `fields`, all of it. */
  concede(id: string, fields?: readonly string[], letters?: LetterChanges): void {
    const edit = this.edits.get(id)
    if (!edit || !fields || edit.did === 'remove') return void this.edits.delete(id)
    // An item that the user made is now someone else's too, and stays.
    edit.did = 'update'
    for (const field of fields) edit.was?.delete(field)
    // Points mean nothing apart from the note that they count from.
    if (fields.includes('points') || fields.includes('noteId')) {
      edit.was?.delete('points')
      edit.was?.delete('noteId')
    }
    const lost = [...(letters?.keys() ?? [])].filter((letter) => edit.typed?.letters.delete(letter))
    // Words that were written over are a new text. Taking the remaining letters out of it would garble it.
    if (lost.length > 0 && [...letters!.values()].includes(false)) edit.typed = undefined
    if (isEmpty(edit)) this.edits.delete(id)
  }

  /**
   * Takes the step back. Notes come back before the ink that lies on them, and go after it. Returns the edits that
   * this made to letters, which the board's change set cannot tell.
   */
  revert(board: Board): ItemEdit[] {
    const edits = [...this.edits]
    const retyped: ItemEdit[] = []
    const canLieOn = (noteId: unknown): boolean =>
      noteId === undefined || board.get(noteId as string)?.type === 'note'
    const patchOf = ({ did, item, was = new Map(), typed }: ItemEdit): Record<string, unknown> => {
      const patch = Object.fromEntries([...was].map(([field, holder]) => [field, valueOf(holder, field)]))
      if (!typed) return patch
      const letters = typed.text.revert(typed.letters)
      if (did === 'update') retyped.push({ did, item, typed: { text: typed.text, letters } })
      return { text: typed.text.text, ...patch }
    }

    for (const type of ['note', 'stroke']) {
      for (const [id, edit] of edits) {
        if (edit.did !== 'remove' || edit.item.type !== type) continue
        const item = edit.was || edit.typed ? ({ ...edit.item, ...patchOf(edit) } as Item) : edit.item
        if (!canLieOn(valueOf(item, 'noteId'))) continue
        if (board.get(id) && board.get(id)?.type !== type) board.remove(id)
        board.put(item)
      }
    }
    for (const [id, edit] of edits) {
      const item = edit.did === 'update' && board.get(id)
      if (!item) continue
      const patch = patchOf(edit)
      // Without an order, ink that changes notes would be put on top.
      if (canLieOn(patch.noteId)) board.update(id, { order: item.order, ...patch } as ItemPatch)
    }
    for (const type of ['stroke', 'note']) {
      for (const [id, edit] of edits) {
        if (edit.did !== 'add' || board.get(id)?.type !== type) continue
        // Ink that is still on a note is someone else's, and would go with it.
        if (type === 'stroke' || board.strokesOn(id).length === 0) board.remove(id)
      }
    }
    return retyped
  }
}
