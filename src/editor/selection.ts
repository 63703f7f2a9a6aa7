import type { Board } from '../board/board.js'
import type { ChangeSet } from '../board/changes.js'
import type { Item, Note } from '../kinds/item.js'
import { frameOf, type Frame } from './frame.js'
import type { StateStore } from './state-store.js'

const noteIdOf = (item: Item): string | undefined => (item.type === 'stroke' ? item.noteId : undefined)

/** What is selected. Ink goes wherever its note goes, so it is never selected together with that note. */
export class Selection {
  private members = new Set<string>()
  /** Null while it has to be worked out again. */
  private knownFrame: Frame | undefined | null = null
  /** Notes that are not selected, but carry ink that is. */
  private hosts = new Set<string>()

  constructor(
    private readonly board: Board,
    private readonly store: StateStore,
  ) {}

  get ids(): readonly string[] {
    return this.store.state.selection
  }

  has(id: string): boolean {
    return this.members.has(id)
  }

  items(): Item[] {
    return this.ids.flatMap((id) => this.board.get(id) ?? [])
  }

  notes(): Note[] {
    return this.items().filter((item) => item.type === 'note')
  }

  /** The note, if one note is all that is selected. */
  soleNote(): Note | undefined {
    const item = this.ids.length === 1 ? this.board.get(this.ids[0]) : undefined
    return item?.type === 'note' ? item : undefined
  }

  /** The rectangle that carries the handles: a lone note's own, or an upright one around everything. */
  frame(): Frame | undefined {
    if (this.knownFrame === null) {
      const bounds = this.ids.length > 0 ? this.board.bounds(this.ids) : undefined
      this.knownFrame = this.soleNote() ?? (bounds && frameOf(bounds))
    }
    return this.knownFrame
  }

  set(ids: Iterable<string>): void {
    const members = new Set(ids)
    this.hosts = new Set()
    for (const id of members) {
      const item = this.board.get(id)
      const noteId = item && noteIdOf(item)
      if (!item || (noteId !== undefined && members.has(noteId))) members.delete(id)
      else if (noteId !== undefined) this.hosts.add(noteId)
    }
    if (members.size === this.members.size && this.ids.every((id) => members.has(id))) return
    this.members = members
    this.knownFrame = null
    this.store.set({ selection: Object.freeze([...members]) })
  }

  /** Returns whether the changes touched anything selected. */
  follow({ updated, removed }: ChangeSet): boolean {
    const changed = updated.filter(({ after }) => this.has(after.id) || this.hosts.has(after.id))
    const hasLost = removed.some(({ id }) => this.has(id))
    if (!hasLost && changed.length === 0) return false
    this.knownFrame = null
    if (hasLost || changed.some(({ before, after }) => noteIdOf(before) !== noteIdOf(after)))
      this.set(this.ids)
    return true
  }
}
