/** In milliseconds. */
const FIRST_DELAY = 250
const LONGEST_DELAY = 30_000

/** Tries something again later, and twice as late each time. */
export class Retry {
  #delay = FIRST_DELAY
  #timer: ReturnType<typeof setTimeout> | undefined

  later(work: () => void): void {
    if (this.#timer) return
    this.#timer = setTimeout(() => {
      this.#timer = undefined
      work()
    }, this.#delay)
    this.#delay = Math.min(2 * this.#delay, LONGEST_DELAY)
  }

  /** Also cancels the try that is waiting. */
  reset(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#delay = FIRST_DELAY
  }
}
