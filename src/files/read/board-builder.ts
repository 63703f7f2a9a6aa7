import { Board } from '../../board/board.js'
import { indexOf } from '../../board/spatial-index.js'
import type { CommonFields, ItemFields, NoteFields, StrokeFields } from '../../kinds/item.js'
import { LIMITS } from '../../fields/limits.js'
import { InkfoldError } from '../../error.js'
import type { Kind, StoredRecord } from '../../kinds/kind.js'
import type { Pacer } from './pacer.js'
import { PastLimit, quote, Refusal, tooManyItems, tooManyPoints, withCommas } from './refusals.js'
import { seenOnWhite } from './sketch/colors.js'
import type { Key } from './sketch/figures.js'

/** Something in a file that had no place on the board, and how often it occurred. */
export interface Skipped {
  /** A short phrase to show, in the singular, such as `image`. It may quote the file: show it as text. */
  kind: string
  count: number
}

/** Kinds may quote the file, so their number and length are bounded. */
const MAX_KINDS = 50
const MAX_KIND_LENGTH = 80

/** More than a file within the size limit can list: only curves and copies can multiply to this. */
const MAX_POINTS_IN_ALL = 50_000_000

const TELLING_FIELDS = { shape: 'form', arrow: 'via', frame: 'layout', image: 'crop' }

/** The board that a reader fills, and the count of what it leaves out. */
export class BoardBuilder {
  readonly board: Board
  /** The colour that the file was drawn on, if it names one. */
  background: string | undefined
  /** Whether the program knows of more than notes and strokes, and so of groups, locks, links and backgrounds too. */
  readonly hasKinds: boolean
  /** The id that each thing in the file, or each of its groups, has on the board. */
  readonly ids = new Map<Key, string>()
  /** Steps that need every item to be there. */
  readonly postponed: (() => void)[] = []
  /** Items up to this order key are of earlier pages. A page lies over those until it is done and moved aside. */
  earlierPages = ''
  private collecting: { common: CommonFields; ids: string[] } | undefined
  private readonly counts = new Map<string, number>()
  private firstFault: InkfoldError | undefined
  private points = 0

  constructor(
    readonly pacer: Pacer,
    kinds?: readonly Kind[],
  ) {
    this.board = new Board({ kinds })
    this.hasKinds = this.board.kinds.length > 2
  }

  /** Whether the board has that kind from `inkfold/kinds`, and not just one of its name. */
  has(type: keyof typeof TELLING_FIELDS): boolean {
    return this.takes(type, TELLING_FIELDS[type])
  }

  takes(type: string, field: string): boolean {
    return indexOf(this.board).kinds.find(type)?.names.has(field) ?? false
  }

  note(fields: NoteFields): void {
    this.item({ ...fields, type: 'note' })
  }

  stroke(fields: StrokeFields): void {
    this.countPoints(fields.points.length)
    const color = this.hasKinds || !fields.color ? fields.color : seenOnWhite(fields.color, this.background)
    this.item({ ...fields, color, type: 'stroke' })
  }

  /** Adds an item of any of the board's kinds, and gives its id. */
  item<Fields extends { type: string }>(fields: Fields): string {
    const { common, ids } = this.collecting ?? {}
    const id = this.add(fields, () => this.board.add({ ...common, ...fields } as { type: string }))
    ids?.push(id)
    return id
  }

  /** Calls `add`, gives the items that it adds those fields, and returns their ids. */
  collect(common: CommonFields, add: () => void): string[] {
    const ids: string[] = []
    this.collecting = { common, ids }
    try {
      this.attempt(add)
    } finally {
      this.collecting = undefined
    }
    return ids
  }

  countPoints(count: number): void {
    if ((this.points += count) <= MAX_POINTS_IN_ALL) return
    throw new Refusal(`it draws more than the limit of ${withCommas(MAX_POINTS_IN_ALL)} points in all`)
  }

  put(item: ItemFields): void {
    this.add(item, () => this.board.put(item))
  }

  /** Keeps a record of a kind that the board lacks, untouched, and counts it. */
  keepUnknown(record: StoredRecord): void {
    indexOf(this.board).unknown.set(record.id as string, record)
    this.skip(`item of the unknown kind ${quote(record.type)}, kept but not shown`)
  }

  skip(kind: string, count = 1): void {
    if (count === 0) return
    let key = kind.length > MAX_KIND_LENGTH ? `${kind.slice(0, MAX_KIND_LENGTH)}…` : kind
    if (this.counts.size >= MAX_KINDS && !this.counts.has(key)) key = 'other'
    this.counts.set(key, (this.counts.get(key) ?? 0) + count)
  }

  /** Reads one thing. If it is bad, it is counted and the rest of the file goes on. */
  attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof InkfoldError) || error instanceof Refusal) throw error
      this.firstFault ??= error
      this.skip(error instanceof PastLimit ? error.message : 'damaged item')
      return undefined
    }
  }

  /** Attempts each of about `count` things in turn, in paced slices, as this share of the work that is left. */
  async each<Thing>(
    things: Iterable<Thing>,
    count: number,
    share: number,
    read: (thing: Thing) => void,
  ): Promise<void> {
    this.pacer.stage(share)
    const iterator = things[Symbol.iterator]()
    let done = 0
    const readSlice = (): boolean => {
      do {
        const next = iterator.next()
        if (next.done) return false
        this.attempt(() => read(next.value))
        done++
      } while (!this.pacer.due)
      return true
    }
    while (this.board.transact(readSlice)) await this.pacer.pause(done / count)
  }

  /** What was left out. A file of nothing but faults is refused, so that it cannot pass for an empty board. */
  async finish(): Promise<Skipped[]> {
    await this.each(this.postponed, this.postponed.length, 1, (step) => step())
    if (this.firstFault && this.board.size + this.board.unknown.length === 0) {
      const lead = this.firstFault instanceof PastLimit ? 'it holds a' : 'none of its items can be read:'
      throw new Refusal(`${lead} ${this.firstFault.message}`)
    }
    return Array.from(this.counts, ([kind, count]) => ({ kind, count }))
  }

  private add<Result>(fields: object, add: () => Result): Result {
    if (this.board.size >= LIMITS.items) throw tooManyItems()
    try {
      return add()
    } catch (error) {
      const limit = error instanceof InkfoldError && limitPassedBy(fields)
      throw limit ? new PastLimit(limit) : error
    }
  }
}

/** Which limit, if any, made the board refuse these fields. They come from a file and may hold anything. */
function limitPassedBy(fields: object): string | undefined {
  const { text, points, x, y, width, height } = fields as Record<string, unknown>
  const samples: unknown[] = Array.isArray(points) ? points : []
  const isFar = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) > LIMITS.coordinate
  if (samples.length > LIMITS.strokePoints) return tooManyPoints().message
  if (
    [x, y, width, height].some(isFar) ||
    samples.some((point) => Array.isArray(point) && point.some(isFar))
  ) {
    return `coordinate past the limit of ±${withCommas(LIMITS.coordinate)}`
  }
  if (typeof text === 'string' && text.length > LIMITS.noteCharacters) {
    return `note past the limit of ${withCommas(LIMITS.noteCharacters)} characters`
  }
  return undefined
}
