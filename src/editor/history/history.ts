import type { Board } from '../../board/board.js'
import type { ChangeSet } from '../../board/changes.js'
import { StepIndex } from './step-index.js'
import { UndoStep } from './undo-step.js'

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
  private index: StepIndex
  /** The origins of this history's own transactions, each with what to do with its change set. */
  private readonly receivers = new WeakMap<object, (changes: ChangeSet) => void>()
  private readonly unsubscribe: () => void

  constructor(
    private readonly board: Board,
    private readonly selection: () => readonly string[],
    private readonly onChange: () => void,
  ) {
    this.index = new StepIndex(board)
    this.unsubscribe = board.subscribe((changes) => {
      const receive = this.receivers.get(changes.origin as object)
      if (receive) receive(changes)
      else this.index.concede(changes)
      onChange()
    })
  }

  get canUndo(): boolean {
    return this.undos.some((step) => !step.isEmpty)
  }

  get canRedo(): boolean {
    return this.redos.some((step) => !step.isEmpty)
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
        this.index.record(this.undos.at(-1)!, changes, spell !== undefined)
        if (this.undos.length > MAX_STEPS) this.index.forget(this.undos.shift()!)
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
        this.index.fill(earlier, this.index.editsOf(step).values())
        this.index.forget(step)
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
      () => steps.forEach((step) => this.revert(step)),
      () => {},
    )
    for (const step of steps) this.index.forget(step)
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
    this.index = new StepIndex(this.board)
  }

  /** Reverting a step makes a change set, and that is the step which reverses it again. */
  private travel(from: UndoStep[], to: UndoStep[]): Travel | undefined {
    this.dropShelved()
    // A step that others have wholly overwritten is passed over.
    for (let step = from.at(-1); step; step = from.at(-1)) {
      const inverse = new UndoStep({}, this.selection(), step.spell)
      let changed: string[] = []
      this.transact(
        () => {
          changed = this.revert(step, inverse)
          // Only now, so that a step which the board refuses can be tried again.
          from.pop()
          to.push(inverse)
        },
        (changes) => this.index.record(inverse, changes),
      )
      this.index.forget(step)
      if (changed.length > 0) return { selection: step.selection, changed }
    }
    this.onChange()
    return undefined
  }

  /** Gives the ids of the items that it changed. `inverse` gets what the change set will not tell. */
  private revert(step: UndoStep, inverse?: UndoStep): string[] {
    const { board, index } = this
    const restored = step.revertWhole(board)
    if (restored) return restored
    const before = Array.from(index.editsOf(step).keys(), (id) => [id, board.get(id)] as const)
    const retyped = step.revert(board)
    if (inverse) index.fill(inverse, retyped)
    return before.filter(([id, item]) => board.get(id) !== item).map(([id]) => id)
  }

  private transact<Result>(change: () => Result, receive: (changes: ChangeSet) => void): Result {
    const origin = {}
    this.receivers.set(origin, receive)
    return this.board.transact(change, origin)
  }

  private dropShelved(): void {
    for (const step of this.shelved?.steps ?? []) this.index.forget(step)
    this.shelved = undefined
  }
}
