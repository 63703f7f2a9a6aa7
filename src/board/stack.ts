import type { Placed } from './placed.js'
import { compareStacking } from './placed.js'

/** An edit shifts one run, and a split shifts the list of runs: both are a few thousand words at most. */
const LONGEST_RUN = 512

/** Everything on a board, back to front, in sorted runs. Finding a place is two binary searches. */
export class Stack {
  /** None is empty. */
  #runs: Placed[][] = []
  /** Where `#seek` last found something: a run, and a position in it. */
  #runAt = 0
  #at = 0

  get bottom(): Placed | undefined {
    return this.#runs[0]?.[0]
  }

  get top(): Placed | undefined {
    return this.#runs.at(-1)?.at(-1)
  }

  add(placed: Placed): void {
    const runs = this.#runs
    const last = runs[runs.length - 1]
    if (!last || compareStacking(last[last.length - 1], placed) < 0) {
      if (last && last.length < LONGEST_RUN) last.push(placed)
      else {
        // A copy sheds the spare room that `push` left.
        if (last) runs[runs.length - 1] = last.slice()
        runs.push([placed])
      }
      return
    }
    const runAt = this.#runOf(placed)
    const run = runs[runAt]
    run.splice(positionIn(run, placed), 0, placed)
    if (run.length > LONGEST_RUN)
      runs.splice(runAt, 1, run.slice(0, LONGEST_RUN / 2), run.slice(LONGEST_RUN / 2))
  }

  delete(placed: Placed): void {
    const run = this.#seek(placed)
    if (run.length === 1) this.#runs.splice(this.#runAt, 1)
    else if (this.#at === 0) run.shift()
    else run.splice(this.#at, 1)
  }

  replace(before: Placed, after: Placed): void {
    if (compareStacking(before, after) === 0) this.#seek(before)[this.#at] = after
    else {
      this.delete(before)
      this.add(after)
    }
  }

  /** The neighbour above (1) or below (−1) something that is in the stack. */
  beside(placed: Placed, step: 1 | -1): Placed | undefined {
    return this.#seek(placed)[this.#at + step] ?? this.#runs[this.#runAt + step]?.at(step > 0 ? 0 : -1)
  }

  /** Back to front. */
  filter(keeps: (placed: Placed) => boolean): Placed[] {
    const kept: Placed[] = []
    for (const run of this.#runs) {
      for (let at = 0; at < run.length; at++) if (keeps(run[at])) kept.push(run[at])
    }
    return kept
  }

  /** Back to front. */
  all(): Placed[] {
    return this.filter(() => true)
  }

  /** Finds something that is in the stack, and gives its run. Edits of many items mostly go up the stack in order. */
  #seek(placed: Placed): Placed[] {
    const latest = this.#runs[this.#runAt]
    if (latest && (latest[this.#at] === placed || latest[++this.#at] === placed)) return latest
    this.#runAt = this.#runOf(placed)
    const run = this.#runs[this.#runAt]
    this.#at = positionIn(run, placed)
    return run
  }

  /** The first run that ends at or above `placed`, or else the last. */
  #runOf(placed: Placed): number {
    let low = 0
    let high = this.#runs.length - 1
    while (low < high) {
      const middle = (low + high) >> 1
      const run = this.#runs[middle]
      if (compareStacking(run[run.length - 1], placed) < 0) low = middle + 1
      else high = middle
    }
    return low
  }
}

function positionIn(run: Placed[], placed: Placed): number {
  let low = 0
  let high = run.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (compareStacking(run[middle], placed) < 0) low = middle + 1
    else high = middle
  }
  return low
}
