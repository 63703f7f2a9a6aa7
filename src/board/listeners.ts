import { refuse } from '../fields/readers.js'

/** Listeners that hear every event in order, even when one of them throws or causes the next event. */
export class Listeners<Event extends unknown[]> {
  /** Wrapped, so that a function added twice is heard twice and removed once for each. */
  readonly #entries = new Set<{ listener: (...event: Event) => void }>()
  readonly #queue: (() => void)[] = []
  #isFlushing = false

  get size(): number {
    return this.#entries.size
  }

  /** Returns the function that removes it. */
  add(listener: (...event: Event) => void): () => void {
    if (typeof listener !== 'function') refuse('listener', 'a function', listener)
    const entry = { listener }
    this.#entries.add(entry)
    return () => void this.#entries.delete(entry)
  }

  /** Queues an event for those who listen now. */
  post(...event: Event): void {
    for (const entry of this.#entries) {
      this.#queue.push(() => this.#entries.has(entry) && entry.listener.call(undefined, ...event))
    }
  }

  /** Delivers what is queued, unless a call further up the stack is doing so. */
  flush(): void {
    if (this.#isFlushing) return
    this.#isFlushing = true
    for (let deliver = this.#queue.shift(); deliver; deliver = this.#queue.shift()) {
      try {
        deliver()
      } catch (error) {
        reportUncaught(error)
      }
    }
    this.#isFlushing = false
  }
}

/** For an error that no caller is there to catch. Node has no reportError, and throwing later would end the process. */
export function reportUncaught(error: unknown): void {
  if (typeof reportError === 'function') reportError(error)
  else console.error(error)
}
