import type { Board } from '../../board/board.js'
import type { ChangeSet } from '../../board/changes.js'
import { indexOf } from '../../board/spatial-index.js'
import type { Item } from '../../kinds/item.js'
import { changedFields } from '../../kinds/item-fields.js'
import { textOf } from '../item-traits.js'
import { TrackedText } from './tracked-text.js'
import { UndoStep, type ItemEdit } from './undo-step.js'

/** The oldest steps are forgotten past this many. */
const MAX_STEPS = 1000

/** What an undo or redo did. */
export interface Travel {
  /** The selection that goes with the board as it is now. */
  selection: readonly string[]
  changed: string[]
}

/** The undo and redo stacks of one editor. It follows the board's change sets, and undoes only its own. */
export class History {
  /** Called at the end of each recorded transaction, while that can still be added to, or refused by throwing. */
  review = (): void => {}
  /** The key of the gesture or command that is running. */
  openKey: object | undefined
  private isRecording = false
  private undos: UndoStep[] = []
  private redos: UndoStep[] = []
  /** The redo stack as it was before the gesture with that key, which Escape may yet cancel. */
  private shelved: { key: object; steps: UndoStep[] } | undefined
  /** So that a program's change costs the same however long the history is. */
  private readonly stepsOfItem = new Map<string, UndoStep[]>()
  /** The texts that the user has typed in, for as long as a step knows their item. */
  private readonly texts = new Map<string, TrackedText>()
  /** The origins of this history's own transactions, each with what to do with its change set. */
  private readonly receivers = new WeakMap<object, (changes: ChangeSet) => void>()
  private readonly unsubscribe: () => void

  constructor(
    private readonly board: Board,
    private readonly selection: () => readonly string[],
    private readonly onChange: () => void,
  ) {
    this.unsubscribe = board.subscribe((changes) => {
      const receive = this.receivers.get(changes.origin as object)
      if (receive) receive(changes)
      else this.concede(changes)
      onChange()
    })
  }

  get canUndo(): boolean {
    return this.undos.some((step) => step.edits.size > 0)
  }

  get canRedo(): boolean {
    return this.redos.some((step) => step.edits.size > 0)
  }

  /**
   * Runs `change` as an undo step, or as more of the last step if that has the same `key`. Typing also gives the
   * `spell` that it is part of.
   */
  record<Result>(change: () => Result, key = this.openKey ?? {}, spell?: object): Result {
    if (this.isRecording) return this.board.transact(change)
    const selection = this.selection()
    const reviewed = (): Result => {
      this.isRecording = true
      try {
        const result = this.board.transact(change)
        this.review()
        return result
      } finally {
        this.isRecording = false
      }
    }
    return this.transact(
      () => this.within(key, reviewed),
      (changes) => {
        if (this.shelved?.key !== key) {
          this.dropShelved()
          this.shelved = { key, steps: this.redos.splice(0) }
        }
        if (this.undos.at(-1)?.key !== key) this.undos.push(new UndoStep(key, selection, spell))
        this.fill(this.undos.at(-1)!, this.editsIn(changes, spell !== undefined))
        if (this.undos.length > MAX_STEPS) this.forget(this.undos.shift()!)
      },
    )
  }

  /** All that is recorded during `act` has that key, unless it gives another. */
  within<Result>(key: object, act: () => Result): Result {
    const outerKey = this.openKey
    this.openKey = key
    try {
      return act()
    } finally {
      this.openKey = outerKey
    }
  }

  /** Makes one step of each unbroken run of steps that belong to that spell of typing. */
  join(spell: object): void {
    const joined: UndoStep[] = []
    for (const step of this.undos) {
      const earlier = joined.at(-1)
      if (step.spell === spell && earlier?.spell === spell) {
        this.fill(earlier, step.edits.values())
        this.forget(step)
      } else joined.push(step)
    }
    this.undos.splice(0, Infinity, ...joined)
    this.onChange()
  }

  /** Takes back all that was recorded under `key`, as if it had never been. */
  cancel(key: object): void {
    const steps = this.undos.filter((step) => step.key === key).reverse()
    this.undos = this.undos.filter((step) => step.key !== key)
    if (this.shelved?.key === key) {
      this.redos = this.shelved.steps
      this.shelved = undefined
    }
    this.transact(
      () => steps.forEach((step) => step.revert(this.board)),
      () => {},
    )
    for (const step of steps) this.forget(step)
    this.onChange()
  }

  /** Returns nothing if there was nothing to undo. */
  undo(): Travel | undefined {
    return this.travel(this.undos, this.redos)
  }

  redo(): Travel | undefined {
    return this.travel(this.redos, this.undos)
  }

  destroy(): void {
    this.unsubscribe()
    this.undos = []
    this.redos = []
    this.shelved = undefined
    this.stepsOfItem.clear()
    this.texts.clear()
  }

  /** Reverting a step makes a change set, and that is the step which reverses it again. */
  private travel(from: UndoStep[], to: UndoStep[]): Travel | undefined {
    this.dropShelved()
    // A step that others have wholly overwritten is passed over.
    for (let step = from.at(-1); step; step = from.at(-1)) {
      const inverse = new UndoStep({}, this.selection(), step.spell)
      const before = [...step.edits.keys()].map((id) => [id, this.board.get(id)] as const)
      this.transact(
        () => {
          this.fill(inverse, step.revert(this.board))
          // Only now, so that a step which the board refuses can be tried again.
          from.pop()
          to.push(inverse)
        },
        (changes) => this.fill(inverse, this.editsIn(changes, false)),
      )
      this.forget(step)
      const changed = before.filter(([id, item]) => this.board.get(id) !== item).map(([id]) => id)
      if (changed.length > 0) return { selection: step.selection, changed }
    }
    this.onChange()
    return undefined
  }

  private transact<Result>(change: () => Result, receive: (changes: ChangeSet) => void): Result {
    const origin = {}
    this.receivers.set(origin, receive)
    return this.board.transact(change, origin)
  }

  private *editsIn({ added, updated, removed }: ChangeSet, isTyping: boolean): Iterable<ItemEdit> {
    for (const item of removed) yield { did: 'remove', item }
    for (const { before, after } of updated) {
      if (before.type !== after.type) {
        yield { did: 'remove', item: before }
        continue
      }
      const was = new Map(changedFields(before, after).map((field) => [field, before]))
      if (isTyping && !this.texts.has(after.id))
        this.texts.set(after.id, new TrackedText(textOf(before) ?? ''))
      const typed = was.has('text') ? this.followText(after) : undefined
      if (typed) was.delete('text')
      yield { did: 'update', item: after, was, typed }
    }
    for (const item of added) yield { did: 'add', item }
  }

  private followText(after: Item): ItemEdit['typed'] {
    const text = this.texts.get(after.id)
    return text && { text, letters: text.follow(textOf(after) ?? '') }
  }

  private fill(step: UndoStep, edits: Iterable<ItemEdit>): void {
    for (const edit of edits) {
      const { id } = edit.item
      step.absorb(edit)
      const steps = this.stepsOfItem.get(id)
      if (!steps) this.stepsOfItem.set(id, [step])
      else if (!steps.includes(step)) steps.push(step)
      if (!step.edits.has(id)) this.unlink(id, step)
    }
  }

  private concede({ added, updated, removed }: ChangeSet): void {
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
      const fields = before.type === after.type ? changedFields(before, after) : undefined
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

  private dropShelved(): void {
    for (const step of this.shelved?.steps ?? []) this.forget(step)
    this.shelved = undefined
  }

  private forget(step: UndoStep): void {
    for (const id of step.edits.keys()) this.unlink(id, step)
  }

  private unlink(id: string, step: UndoStep): void {
    const others = this.stepsOfItem.get(id)?.filter((other) => other !== step)
    if (others?.length) return void this.stepsOfItem.set(id, others)
    this.stepsOfItem.delete(id)
    this.texts.delete(id)
  }
}
