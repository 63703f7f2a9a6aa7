import { Listeners } from '../board/listeners.js'
import type { EditorState } from './editor-api.js'

type State = EditorState<string>

/** Holds the editor's public state, and tells listeners when a part of it changes. */
export class StateStore {
  private readonly listeners = new Listeners<[]>()
  private told: State
  private holds = 0

  constructor(public state: State) {
    this.told = Object.freeze(state)
  }

  set(patch: Partial<State>): void {
    const names = Object.keys(patch) as (keyof State)[]
    if (names.every((name) => patch[name] === this.state[name])) return
    this.state = Object.freeze({ ...this.state, ...patch })
    this.tell()
  }

  /** Keeps listeners waiting until `act` is done, so that their answers are no part of its transaction. */
  hold<Result>(act: () => Result): Result {
    this.holds++
    try {
      return act()
    } finally {
      this.holds--
      this.tell()
    }
  }

  subscribe(listener: (state: State) => void): () => void {
    return this.listeners.add(() => listener(this.state))
  }

  /** Nobody is told of any later change. */
  destroy(): void {
    this.holds = Infinity
  }

  private tell(): void {
    if (this.holds > 0 || this.told === this.state) return
    this.told = this.state
    this.listeners.post()
    this.listeners.flush()
  }
}
