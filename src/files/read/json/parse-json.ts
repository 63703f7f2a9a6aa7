// JSON.parse cannot pause, and holds the thread for a second on a large board. So the large containers of a file are
// taken apart here, and only their small members go to JSON.parse.
import { LIMITS } from '../../../fields/limits.js'
import { InkfoldError } from '../../../error.js'
import type { Pacer } from '../pacer.js'
import { lineAt, quote, Refusal, tooDeep, tooManyItems } from '../refusals.js'
import type { Scannable } from '../utf8-text.js'

/** The longest container, in characters, that is parsed in one go. */
const SMALL = 1 << 16

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [34, 92, 91, 93, 123, 125]

/** A list whose members are parsed only when asked for, so that they need never be in memory all at once. */
export class LazyList {
  constructor(
    private readonly text: Scannable,
    /** Where each member starts and ends. */
    private readonly spans: readonly number[],
  ) {}

  get length(): number {
    return this.spans.length / 2
  }

  *keys(): Iterable<number> {
    for (let index = 0; index < this.length; index++) yield index
  }

  at(index: number): unknown {
    try {
      return JSON.parse(this.text.slice(this.spans[2 * index], this.spans[2 * index + 1]))
    } catch {
      throw new InkfoldError(`item ${index + 1} is not valid JSON`)
    }
  }
}

/** `what` names the file in errors. A list under the root's `lazyKey` comes back as a `LazyList`. */
export async function parseJson(
  text: Scannable,
  what: string,
  pacer: Pacer,
  lazyKey?: string,
): Promise<unknown> {
  const parser = new JsonParser(text, what, pacer, lazyKey)
  return parser.parse()
}

class JsonParser {
  private at = 0
  /** Where the clock was last read, which takes as long as passing over a small item. */
  private timedAt = 0

  constructor(
    private readonly text: Scannable,
    private readonly what: string,
    private readonly pacer: Pacer,
    private readonly lazyKey: string | undefined,
  ) {}

  async parse(): Promise<unknown> {
    if (!'[{'.includes(this.peek() ?? ' ')) throw this.unexpected()
    const root = await this.container(0, false)
    if (this.peek() !== undefined) throw this.unexpected()
    return root
  }

  private async container(depth: number, lazy: boolean): Promise<unknown> {
    if (depth >= LIMITS.nesting) throw tooDeep()
    const isList = this.text.charAt(this.at++) === '['
    const closer = isList ? ']' : '}'
    const list: unknown[] = []
    const spans: number[] = []
    // With no prototype, `__proto__` is a key like any other.
    const object: Record<string, unknown> = Object.create(null)
    for (let first = true; this.peek() !== closer; first = false) {
      if (!first) this.expect(',')
      const key = isList ? '' : this.key()
      const opener = this.peek()
      if (lazy) {
        spans.push(this.at, (this.at = this.endOfValue(depth + 1, Infinity)))
        if (spans.length > 2 * LIMITS.items) throw tooManyItems()
      } else {
        const wantsLazy = depth === 0 && key === this.lazyKey && opener === '['
        let value = wantsLazy ? undefined : this.smallValue(depth + 1)
        if (value === undefined) value = await this.container(depth + 1, wantsLazy)
        if (isList) list.push(value)
        else object[key] = value
      }
      if (this.at - this.timedAt < SMALL) continue
      this.timedAt = this.at
      await this.pacer.pause(this.at / this.text.length)
    }
    this.at++
    return lazy ? new LazyList(this.text, spans) : isList ? list : object
  }

  private key(): string {
    if (this.peek() !== '"') throw this.unexpected()
    const key = this.smallValue(0) as string
    this.expect(':')
    return key
  }

  /** Undefined for a container to take apart: a large one, or one whose fault has yet to be found. */
  private smallValue(depth: number): unknown {
    const isContainer = '[{'.includes(this.text.charAt(this.at))
    const end = this.endOfValue(depth, SMALL)
    if (end < 0) return undefined
    try {
      const value: unknown = JSON.parse(this.text.slice(this.at, end))
      this.at = end
      return value
    } catch {
      if (isContainer) return undefined
      throw end === this.text.length && this.text.charAt(this.at) !== '"'
        ? this.cutShort()
        : this.unexpected()
    }
  }

  /** Where the value at hand ends, by its brackets and quotes alone, or -1 if it is a container past `budget`. */
  private endOfValue(depth: number, budget: number): number {
    const { text } = this
    const first = text.charCodeAt(this.at)
    if (first === QUOTE) return this.endOfString(this.at)
    if (first !== OPEN_LIST && first !== OPEN_OBJECT) {
      let end = this.at
      while (end < text.length && !',]} \t\r\n'.includes(text.charAt(end))) end++
      if (end === this.at) throw this.unexpected()
      return end
    }
    const stop = Math.min(text.length, this.at + budget)
    for (let at = this.at, open = 0; at < stop; at++) {
      const code = text.charCodeAt(at)
      if (code === QUOTE) at = this.endOfString(at) - 1
      else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        if (depth + ++open > LIMITS.nesting) throw tooDeep()
      } else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && --open === 0) return at + 1
    }
    if (budget === Infinity) throw this.cutShort()
    return -1
  }

  private endOfString(start: number): number {
    for (let at = this.text.indexOf('"', start + 1); at >= 0; at = this.text.indexOf('"', at + 1)) {
      let backslashes = 0
      while (this.text.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++
      if (backslashes % 2 === 0) return at + 1
    }
    throw this.cutShort()
  }

  /** Moves past white space, and gives the next character. */
  private peek(): string | undefined {
    while (this.text.charCodeAt(this.at) <= 32) this.at++
    return this.text.charAt(this.at) || undefined
  }

  private expect(sign: string): void {
    if (this.peek() !== sign) throw this.unexpected()
    this.at++
  }

  private unexpected(): Refusal {
    if (this.at >= this.text.length) return this.cutShort()
    const found = quote(this.text.slice(this.at, this.at + 20).split(/[\r\n]/)[0])
    return new Refusal(`it is ${this.what} with invalid JSON at line ${lineAt(this.text, this.at)}: ${found}`)
  }

  private cutShort(): Refusal {
    return new Refusal(`it is ${this.what} that is cut short (truncated) or lacks a closing quote or bracket`)
  }
}
