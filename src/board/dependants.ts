import type { Item } from '../kinds/item.js'
import { noteIdOf } from '../kinds/item-fields.js'
import type { KindTable } from '../kinds/kind-table.js'

const NONE: readonly string[] = []

/** From each id to the items that name it. The id need not be on the board: it may be a group's, or come later. */
export class Dependants {
  readonly #kinds: KindTable
  readonly #byId = new Map<string, Set<string>>()

  constructor(kinds: KindTable) {
    this.#kinds = kinds
  }

  of(id: string): ReadonlySet<string> | undefined {
    return this.#byId.size > 0 ? this.#byId.get(id) : undefined
  }

  /** Follows the change of one item. Either may be absent. */
  swap(before: Item | undefined, after: Item | undefined): void {
    const kept = after ? this.#namedBy(after) : NONE
    for (const id of before ? this.#namedBy(before) : NONE) {
      const dependants = this.#byId.get(id)
      if (!kept.includes(id) && dependants?.delete(before!.id) && dependants.size === 0) this.#byId.delete(id)
    }
    for (const id of kept) this.#byId.set(id, (this.#byId.get(id) ?? new Set<string>()).add(after!.id))
  }

  #namedBy(item: Item): readonly string[] {
    const noteId = noteIdOf(item)
    const { frameId, groupIds } = item
    const others = this.#kinds.of(item).kind.dependsOn?.(item)
    if (!noteId && !frameId && !groupIds && !others) return NONE
    if (noteId && !frameId && !groupIds && !others) return [noteId]
    return [noteId, frameId, ...(groupIds ?? NONE), ...(others ?? NONE)].filter((id) => id !== undefined)
  }
}
