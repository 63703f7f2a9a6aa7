import type { Board } from '../../board/board.js'
import type { ChangeSet } from '../../board/changes.js'
import { indexOf } from '../../board/spatial-index.js'
import type { Item } from '../../kinds/item.js'
import { changedFields } from '../../kinds/item-fields.js'
import { textOf } from '../item-traits.js'
import { TrackedText } from './tracked-text.js'
import type { ItemEdit, UndoStep } from './undo-step.js'

/** Which steps know each item, so that someone else's change costs the same however long the history is. */
export class StepIndex {
  private readonly stepsOfItem = new Map<string, UndoStep[]>()
  /** The texts that the user has typed in, for as long as a step knows their item. */
  private readonly texts = new Map<string, TrackedText>()
  /** The steps that are still `whole`, which `stepsOfItem` does not know yet. */
  private readonly wholeSteps = new Set<UndoStep>()

  constructor(private readonly board: Board) {}

  /** Adds a change set of the user's to a step. Typing starts the tracking of a text. */
  record(step: UndoStep, changes: ChangeSet, isTyping = false): void {
    const { added, updated, removed } = changes
    const isTracked = ({ before, after }: ChangeSet['updated'][number]): boolean =>
      this.texts.has(after.id) && textOf(before) !== textOf(after)
    if (isTyping || !step.isEmpty || (this.texts.size > 0 && updated.some(isTracked))) {
      for (const { before } of isTyping ? updated : []) {
        if (!this.texts.has(before.id)) this.texts.set(before.id, new TrackedText(textOf(before) ?? ''))
      }
      return this.fill(
        step,
        this.editsIn(changes, (after) => this.followText(after)),
      )
    }
    // Copies, since other listeners get the same lists.
    step.whole = { added: [...added], updated: [...updated], removed: [...removed], origin: undefined }
    this.wholeSteps.add(step)
  }

  /** A step's edits, item by item. */
  editsOf(step: UndoStep): ReadonlyMap<string, ItemEdit> {
    const { whole } = step
    step.whole = undefined
    this.wholeSteps.delete(step)
    if (whole) this.fill(step, this.editsIn(whole))
    return step.edits
  }

  private *editsIn(
    { added, updated, removed }: ChangeSet,
    typedIn?: (after: Item) => ItemEdit['typed'],
  ): Iterable<ItemEdit> {
    for (const item of removed) yield { did: 'remove', item }
    for (const { before, after } of updated) {
      if (before.type !== after.type) {
        yield { did: 'remove', item: before }
        continue
      }
      const was = new Map(changedFields(before, after).map((field) => [field, before]))
      const typed = was.has('text') ? typedIn?.(after) : undefined
      if (typed) was.delete('text')
      yield { did: 'update', item: after, was, typed }
    }
    for (const item of added) yield { did: 'add', item }
  }

  private followText(after: Item): ItemEdit['typed'] {
    const text = this.texts.get(after.id)
    return text && { text, letters: text.follow(textOf(after) ?? '') }
  }

  fill(step: UndoStep, edits: Iterable<ItemEdit>): void {
    for (const edit of edits) {
      if (step.whole) this.editsOf(step)
      const { id } = edit.item
      step.absorb(edit)
      const steps = this.stepsOfItem.get(id)
      if (!steps) this.stepsOfItem.set(id, [step])
      else if (!steps.includes(step)) steps.push(step)
      if (!step.edits.has(id)) this.unlink(id, step)
    }
  }

  /** Takes what someone else has changed out of every step. */
  concede({ added, updated, removed }: ChangeSet): void {
    for (const step of this.wholeSteps) this.editsOf(step)
    const concede = (id: string, fields?: string[], typed?: ItemEdit['typed']): void => {
      for (const step of this.stepsOfItem.get(id) ?? []) {
        step.concede(id, fields, typed?.letters)
        if (!step.edits.has(id)) this.unlink(id, step)
      }
    }
    for (const { id } of added) concede(id)
    for (const { id } of removed) concede(id)
    for (const { before, after } of updated) {
      if (!this.stepsOfItem.has(after.id)) continue
      // An item that another has locked is not the user's to change at all.
      const isStillTheUsers = before.type === after.type && (before.locked || !after.locked)
      const fields = isStillTheUsers ? changedFields(before, after) : undefined
      const typed = fields?.includes('text') ? this.followText(after) : undefined
      if (fields?.length !== 0) concede(after.id, fields && this.withCompanions(after, fields), typed)
    }
  }

  /** Points mean nothing apart from the note that they count from, and a kind can name more such sets of fields. */
  private withCompanions(item: Item, fields: string[]): string[] {
    const { together = [], sticks } = indexOf(this.board).kinds.of(item).kind
    const sets = sticks ? [...together, ['x', 'y', 'points', 'noteId']] : together
    return fields.concat(sets.filter((set) => set.some((field) => fields.includes(field))).flat())
  }

  forget(step: UndoStep): void {
    this.wholeSteps.delete(step)
    for (const id of step.edits.keys()) this.unlink(id, step)
  }

  private unlink(id: string, step: UndoStep): void {
    const others = this.stepsOfItem.get(id)?.filter((other) => other !== step)
    if (others?.length) return void this.stepsOfItem.set(id, others)
    this.stepsOfItem.delete(id)
    this.texts.delete(id)
  }
}
