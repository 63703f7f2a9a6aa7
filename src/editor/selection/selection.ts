import type { Board } from '../../board/board.js'
import type { ChangeSet } from '../../board/changes.js'
import { ownBoxOf } from '../../board/place.js'
import type { Placed } from '../../board/placed.js'
import { indexOf, type SpatialIndex } from '../../board/spatial-index.js'
import { boxAround, type Box } from '../../geometry/box.js'
import { noteIdOf } from '../../kinds/item-fields.js'
import type { StateStore } from '../state-store.js'

/** What is selected. What is stuck to a note goes wherever that goes, so the two are never selected together. */
export class Selection {
  readonly index: SpatialIndex
  /** Whether the one selected item has been opened, and shows its kind's `openHandles`. */
  isOpen = false
  private members = new Set<string>()
  /** What has been worked out since the selected items last changed. */
  private known: { box?: Box; unlocked?: readonly string[] } = {}

  constructor(
    private readonly board: Board,
    private readonly store: StateStore,
  ) {
    this.index = indexOf(board)
  }

  get ids(): readonly string[] {
    return this.store.state.selection
  }

  /** The ids of those that people may change. */
  get unlocked(): readonly string[] {
    // Mostly `ids` itself, whose items the index remembers.
    return (this.known.unlocked ??= this.placed().some(({ item }) => item.locked)
      ? this.ids.filter((id) => !this.board.get(id)?.locked)
      : this.ids)
  }

  has(id: string): boolean {
    return this.members.has(id)
  }

  placed(ids = this.ids): readonly Placed[] {
    return this.index.getAll(ids)
  }

  /** The item, if one is all that is selected. */
  sole(): Placed | undefined {
    return this.ids.length === 1 ? this.index.get(this.ids[0]) : undefined
  }

  /** The box of a lone item that has one. Only this can be stretched: turned items cannot, along another box's sides. */
  ownBox(): Box | undefined {
    const sole = this.sole()
    return sole && ownBoxOf(sole)
  }

  /** The box that carries the handles: a lone item's own, or an upright one around everything. */
  box(): Box | undefined {
    if (this.ids.length === 0) return undefined
    const own = this.ownBox()
    const bounds = own || this.known.box ? undefined : this.board.bounds(this.ids)
    return own ?? (this.known.box ??= bounds && boxAround(bounds))
  }

  set(ids: Iterable<string>): void {
    const found = this.index.getAll(ids)
    const members = new Set(found.map(({ item }) => item.id))
    for (const { item, note } of found) if (note && members.has(note.id)) members.delete(item.id)
    if (members.size === this.members.size && this.ids.every((id) => members.has(id))) return
    this.members = members
    this.known = {}
    this.isOpen = false
    this.store.set({ selection: Object.freeze([...members]) })
  }

  /** Returns whether any of those items, which have just been replaced or removed, was selected. */
  forgetIfAmong(gone: readonly Placed[]): boolean {
    const isAmong = this.members.size > 0 && gone.some(({ item }) => this.has(item.id))
    if (isAmong) this.known = {}
    return isAmong
  }

  follow({ updated, removed }: ChangeSet): void {
    const hasLost = removed.some(({ id }) => this.has(id))
    if (
      hasLost ||
      updated.some(({ before, after }) => noteIdOf(before) !== noteIdOf(after) && this.has(after.id))
    )
      this.set(this.ids)
  }
}
