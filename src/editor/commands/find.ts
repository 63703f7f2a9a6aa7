import type { ChangeSet } from '../../board/changes.js'
import type { Item } from '../../kinds/item.js'
import type { EditorContext } from '../context.js'
import { readableTextOf } from '../item-traits.js'
import { FindBox } from '../overlay/find-box.js'
import { inReadingOrder } from '../reading-order.js'

/** A match is shown at least this many CSS pixels across. */
const READABLE_SIZE = 110

/** Case, accents and the sort of white space make no difference to a search. Other scripts' vowel signs do. */
function fold(text: string): string {
  const lower = text.toLowerCase().replace(/\s+/g, ' ')
  if (!/[^ -~]/.test(lower)) return lower
  return lower
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replaceAll('ς', 'σ')
    .replaceAll('ß', 'ss')
    .replace(/[‘’]/g, "'")
}

/** Searches the items' words, and flies to each match in reading order. */
export class Find {
  /** Made at the first use. */
  private box: FindBox | undefined
  private needle = ''
  private matches = new Set<string>()
  /** The matches in reading order. A change of the board drops it, and the next step sorts again. */
  private tour: string[] | undefined
  private current: string | undefined
  private position = 0

  constructor(private readonly context: EditorContext) {}

  get isOpen(): boolean {
    return this.box?.isShown ?? false
  }

  open(): void {
    const wasOpen = this.isOpen
    this.box ??= new FindBox(this.context.root, this.context.words, this, this.context.signal)
    this.box.show()
    if (!wasOpen) this.collect(this.box.query)
  }

  close(): void {
    this.context.root.focus({ preventScroll: true })
    this.box?.hide()
    this.collect('')
  }

  search(query: string): void {
    this.collect(query)
    // More letters stay on the item that was found, for as long as it matches.
    this.visit(Math.max(0, this.ordered().indexOf(this.current!)))
  }

  step(direction: 1 | -1): void {
    if (!this.isOpen) this.open()
    const tour = this.ordered()
    const at = tour.indexOf(this.current!)
    this.visit(at < 0 && direction < 0 ? tour.length - 1 : (at + direction + tour.length) % tour.length)
  }

  follow({ added, updated, removed }: ChangeSet): void {
    if (this.needle === '') return
    for (const { id } of removed) this.matches.delete(id)
    for (const item of [...added, ...updated.map(({ after }) => after)]) {
      if (this.isMatch(item)) this.matches.add(item.id)
      else this.matches.delete(item.id)
    }
    this.tour = undefined
    this.show()
  }

  private isMatch(item: Item): boolean {
    return fold(readableTextOf(item, this.context.renderer)).includes(this.needle)
  }

  private collect(query: string): void {
    this.needle = fold(query).trim()
    const items = this.needle === '' ? [] : this.context.board.items()
    this.matches = new Set(items.filter((item) => this.isMatch(item)).map(({ id }) => id))
    this.tour = undefined
    if (this.needle === '') this.current = undefined
    this.show()
  }

  private ordered(): string[] {
    const { selection } = this.context
    return (this.tour ??= inReadingOrder(selection.placed([...this.matches])).map(({ item }) => item.id))
  }

  private visit(position: number): void {
    const { announce, board, renderer, select, view } = this.context
    this.current = this.ordered()[position]
    this.position = position
    this.show()
    if (this.current === undefined) return announce(this.status())
    select([this.current])
    view.visit(board.bounds(this.current)!, READABLE_SIZE)
    announce(`${this.status()}: ${readableTextOf(board.get(this.current)!, renderer)}`)
  }

  private status(): string {
    const { size } = this.matches
    const { words } = this.context
    if (this.needle === '') return ''
    return this.matches.has(this.current!)
      ? words.matchPosition(Math.min(this.position + 1, size), size)
      : words.matchCount(size)
  }

  private show(): void {
    this.box?.setCount(this.status())
    this.context.overlay.setMatches(this.matches)
  }
}
