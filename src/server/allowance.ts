/** A token bucket: it holds up to `capacity`, and fills again in `period` milliseconds. */
export class Allowance {
  #left: number
  #time = performance.now()

  constructor(
    private readonly capacity: number,
    private readonly period: number,
  ) {
    this.#left = capacity
  }

  /** Negative when more has been spent than there was. */
  get left(): number {
    const now = performance.now()
    this.#left = Math.min(this.capacity, this.#left + ((now - this.#time) / this.period) * this.capacity)
    this.#time = now
    return this.#left
  }

  /** Returns how many milliseconds it takes to make up for any overspending. */
  spend(amount: number): number {
    this.#left = this.left - amount
    return Math.max(0, (-this.#left / this.capacity) * this.period)
  }
}
