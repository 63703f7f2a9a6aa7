import type { Board } from '../../board/board.js'
import type { ChangeSet } from '../../board/changes.js'
import { journalOf } from '../../board/journal.js'
import { indexOf } from '../../board/spatial-index.js'
import type { Fields } from '../../fields/readers.js'
import type { Item, ItemFields } from '../../kinds/item.js'
import { mergeFields, noteIdOf, pickFields, sameField } from '../../kinds/item-fields.js'
import { isNote } from '../../kinds/note/note.js'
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

const isLoose = (fields: object): boolean => noteIdOf(fields) === undefined

const isEmpty = ({ did, was, typed }: ItemEdit): boolean =>
  did === 'update' && !was?.size && !typed?.letters.size

/** The net effect of one gesture or command, item by item and field by field, less what others changed since. */
export class UndoStep {
  readonly edits = new Map<string, ItemEdit>()
  /**
   * The step's one change set, in place of `edits`, until something is added to the step or someone else edits the
   * board. Most steps are undone or forgotten before that, and one of 100,000 items is slow to take apart.
   */
  whole: ChangeSet | undefined

  /**
   * Changes with the same `key` merge into one step. `selection` is what was selected before it. Steps with the same
   * `spell` are the words of one spell of typing, and are joined when it ends.
   */
  constructor(
    readonly key: object,
    readonly selection: readonly string[],
    readonly spell = key,
  ) {}

  get isEmpty(): boolean {
    return !this.whole && this.edits.size === 0
  }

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
    const lost = [...(letters?.keys() ?? [])].filter((letter) => edit.typed?.letters.delete(letter))
    // Words that were written over are a new text. Taking the remaining letters out of it would garble it.
    if (lost.length > 0 && [...letters!.values()].includes(false)) edit.typed = undefined
    if (isEmpty(edit)) this.edits.delete(id)
  }

  /**
   * Takes the step back. Notes come back before what is stuck to them, and go after it. Returns the edits that this
   * made to letters, which the board's change set cannot tell.
   */
  revert(board: Board): ItemEdit[] {
    const retyped: ItemEdit[] = []
    const patchOf = ({ did, item, was = new Map(), typed }: ItemEdit): Fields => {
      const patch = mergeFields(...Array.from(was, ([field, holder]) => pickFields(holder, [field])))
      if (!typed) return patch
      const letters = typed.text.revert(typed.letters)
      if (did === 'update') retyped.push({ did, item, typed: { text: typed.text, letters } })
      return mergeFields({ text: typed.text.text }, patch)
    }
    const hasPlace = (fields: object): boolean => isLoose(fields) || isNote(board.get(noteIdOf(fields)!))
    const those = (did: ItemEdit['did']): ItemEdit[] =>
      [...this.edits.values()].filter((edit) => edit.did === did)

    const removed = those('remove').map(
      (edit) => (edit.was || edit.typed ? mergeFields(edit.item, patchOf(edit)) : edit.item) as ItemFields,
    )
    for (const item of [...removed.filter(isLoose), ...removed.filter((item) => !isLoose(item))]) {
      if (!hasPlace(item)) continue
      if (board.get(item.id)?.type !== item.type) board.remove(item.id)
      board.put(item)
    }
    for (const edit of those('update')) {
      const item = board.get(edit.item.id)
      const patch = patchOf(edit)
      // Without an order, an item that changes notes would be put on top.
      if (item && hasPlace(patch)) board.update(item.id, mergeFields({ order: item.order }, patch))
    }
    removeAdded(
      board,
      those('add').flatMap(({ item }) => board.get(item.id) ?? []),
    )
    return retyped
  }

  /**
   * Takes back a `whole` step by putting the very items back, which need no checks. Gives their ids. Does nothing, and
   * gives nothing, unless the items are just as the step left them.
   */
  revertWhole(board: Board): string[] | undefined {
    if (!this.whole) return undefined
    const { added, updated, removed } = this.whole
    const isAsLeft =
      added.every((item) => board.get(item.id) === item) &&
      updated.every(({ before, after }) => board.get(after.id) === after && before.type === after.type) &&
      removed.every(({ id }) => !board.get(id))
    if (!isAsLeft) return undefined
    const journal = journalOf(indexOf(board))
    const earlier = removed.concat(updated.map(({ before }) => before))
    for (const item of earlier) journal.set(item)
    removeAdded(board, added)
    return earlier.concat(added).map(({ id }) => id)
  }
}

function removeAdded(board: Board, added: Item[]): void {
  for (const { id } of [...added.filter((item) => !isLoose(item)), ...added.filter(isLoose)]) {
    // What is still stuck to a note is someone else's, and would go with it.
    if (indexOf(board).stuckTo(id).length === 0) board.remove(id)
  }
}
