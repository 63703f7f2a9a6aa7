// Sort-tile-recursive packing, into the form that rbush's `fromJSON` takes. Its own `load` compares objects through
// a callback, and on a million items takes several times as long as these sorts of typed arrays.
import type { Bounds } from '../geometry/bounds.js'

export const BRANCH_SIZE = 16

export interface Branch extends Bounds {
  children: Bounds[]
  height: number
  leaf: boolean
}

/** `entries` must not be empty. */
export function packTree(entries: Bounds[]): Branch {
  let level = packLevel(entries, 1)
  while (level.length > 1) level = packLevel(level, level[0].height + 1)
  return level[0]
}

/** Cuts the entries into columns, and each column into branches from top to bottom. */
function packLevel(entries: Bounds[], height: number): Branch[] {
  const count = entries.length
  // One pass over the objects, in the order they were made. All that follows reads flat memory.
  const edges = new Float64Array(4 * count)
  const keys = new SortKeys(count)
  for (let entry = 0; entry < count; entry++) {
    const { minX, minY, maxX, maxY } = entries[entry]
    edges[4 * entry] = minX
    edges[4 * entry + 1] = minY
    edges[4 * entry + 2] = maxX
    edges[4 * entry + 3] = maxY
    keys.set(entry, minX + maxX, entry)
  }
  keys.sort(0, count)

  const branches: Branch[] = []
  const columnSize = BRANCH_SIZE * Math.ceil(Math.sqrt(count / BRANCH_SIZE))
  for (let columnStart = 0; columnStart < count; columnStart += columnSize) {
    const columnEnd = Math.min(count, columnStart + columnSize)
    for (let at = columnStart; at < columnEnd; at++) {
      const entry = keys.entryAt(at)
      keys.set(at, edges[4 * entry + 1] + edges[4 * entry + 3], entry)
    }
    keys.sort(columnStart, columnEnd)
    for (let start = columnStart; start < columnEnd; start += BRANCH_SIZE) {
      const children = new Array<Bounds>(Math.min(BRANCH_SIZE, columnEnd - start))
      let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity]
      for (let child = 0; child < children.length; child++) {
        const entry = keys.entryAt(start + child)
        children[child] = entries[entry]
        minX = Math.min(minX, edges[4 * entry])
        minY = Math.min(minY, edges[4 * entry + 1])
        maxX = Math.max(maxX, edges[4 * entry + 2])
        maxY = Math.max(maxY, edges[4 * entry + 3])
      }
      branches.push({ children, height, leaf: height === 1, minX, minY, maxX, maxY })
    }
  }
  return branches
}

/** 21 bits number every item that a board may hold. */
const ENTRY_MASK = 2 ** 21 - 1

/**
 * Doubles that carry an entry's number in their lowest bits, so that the engine's own sort moves both. The 31 bits
 * left of each are precise to a unit at the board's edge, and a rough order only makes a looser tree.
 */
class SortKeys {
  readonly #values: Float64Array
  readonly #words: Uint32Array
  readonly #lowWord = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 0 : 1

  constructor(count: number) {
    this.#values = new Float64Array(count)
    this.#words = new Uint32Array(this.#values.buffer)
  }

  set(at: number, value: number, entry: number): void {
    this.#values[at] = value
    const low = 2 * at + this.#lowWord
    this.#words[low] = (this.#words[low] & ~ENTRY_MASK) | entry
  }

  entryAt(at: number): number {
    return this.#words[2 * at + this.#lowWord] & ENTRY_MASK
  }

  sort(start: number, end: number): void {
    this.#values.subarray(start, end).sort()
  }
}
