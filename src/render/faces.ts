// Which side of each note a viewer sees, and the flips from one to the other.
import type { Placed } from '../board/placed.js'
import type { Bounds } from '../geometry/bounds.js'
import type { Item } from '../kinds/item.js'
import type { Paper } from '../marks/paper.js'

export const FRONT = 0
export const BACK = 1
/** The back, with the words showing through for this viewer alone. */
export const PEEKED = 2
export type Face = typeof FRONT | typeof BACK | typeof PEEKED

export const FLIP_MS = 450

export type Peek = (note: Item) => boolean

export interface Flip {
  from: Face
  /** By the clock of `Faces`. */
  end: number
}

export class Faces {
  /** In whole ms. It runs only while a note turns, so that it stays exact in the shader's float32. */
  clock = 0
  private tickedAt: number | undefined
  private readonly flips = new Map<string, Flip>()
  private peek: Peek | undefined
  /** Each version of a note is asked about once, so that all parts of the picture agree. */
  private answers = new WeakMap<Item, boolean>()

  /** A note that is not watched turns over at once. */
  constructor(private readonly isWatched: (bounds: Bounds) => boolean) {}

  get isTurning(): boolean {
    return this.flips.size > 0
  }

  setPeek(peek: Peek | undefined): void {
    this.peek = peek
    this.answers = new WeakMap()
    this.flips.clear()
  }

  /** The face that a mark of `item` shows, or will when its flip ends. */
  of(mark: Paper, item: Item): Face {
    return !mark.faceDown ? FRONT : this.mayPeek(item) ? PEEKED : BACK
  }

  flipOf(item: Item): Flip | undefined {
    return this.isTurning ? this.flips.get(item.id) : undefined
  }

  /** Whether an item shows its back, or is stuck to a note that does. */
  conceals(placed: Placed | undefined): boolean {
    const item = placed?.note ?? placed?.item
    return item !== undefined && this.of(item as Paper, item) === BACK
  }

  /** Whether an item is left out of the picture. Only paper flips, so what is stuck to it waits until it lands. */
  hides({ note }: Placed): boolean {
    return note !== undefined && (this.of(note, note) === BACK || this.flipOf(note) !== undefined)
  }

  /** Takes in a change of the board, and returns the ids of the notes that now show another face. */
  follow(gone: Placed[], come: Placed[]): string[] {
    if (!gone.some(isFaceDown) && !come.some(isFaceDown)) return []
    const before = new Map(gone.map(({ item }) => [item.id, item]))
    const turned: string[] = []
    for (const placed of come) {
      const { item } = placed
      const old = before.get(item.id)
      const from = old && this.of(old as Paper, old)
      if (from === undefined || from === this.of(item as Paper, item)) continue
      turned.push(item.id)
      if (this.isWatched(placed)) this.flips.set(item.id, { from, end: this.clock + FLIP_MS })
      else this.flips.delete(item.id)
    }
    return turned
  }

  /** Moves the flips on to a time of `performance.now()`. Returns the ids of all those notes, and of those that are done. */
  advance(now: number): { moved: string[]; landed: string[] } {
    const moved = [...this.flips.keys()]
    const elapsed = now === Infinity ? now : Math.round(now - (this.tickedAt ?? now))
    if (this.isTurning) this.clock += Math.min(elapsed, FLIP_MS)
    const landed = moved.filter((id) => this.flips.get(id)!.end <= this.clock)
    for (const id of landed) this.flips.delete(id)
    this.tickedAt = this.isTurning ? now : undefined
    return { moved, landed }
  }

  private mayPeek(item: Item): boolean {
    if (!this.peek) return false
    let answer = this.answers.get(item)
    if (answer === undefined) {
      try {
        answer = Boolean(this.peek(item))
      } catch (error) {
        reportError(error)
        answer = false
      }
      this.answers.set(item, answer)
    }
    return answer
  }
}

const isFaceDown = ({ item }: Placed): boolean => (item as Paper).faceDown === true
