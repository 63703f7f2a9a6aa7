import RBush from 'rbush'
import type { Bounds } from '../geometry/bounds.js'
import { contains, union } from '../geometry/bounds.js'
import type { Branch } from './pack-tree.js'
import { BRANCH_SIZE, packTree } from './pack-tree.js'

/** Packing the whole tree costs about as much as inserting this share of it one by one. */
const REPACK_SHARE = 1 / 6
const FEWEST_TO_REPACK = 64

/**
 * An R-tree that puts edits off until it is asked something. So items added one call at a time are still
 * loaded in bulk, and a transaction that is rolled back never touches the tree.
 */
export class BoundsTree<Entry extends Bounds> {
  readonly #everything: () => Entry[]
  readonly #tree = new RBush<Entry>(BRANCH_SIZE)
  #sizeOfTree = 0
  /** What the tree has yet to hear. Absent once that is so much that it will be packed anew. */
  #backlog: { come: Set<Entry>; gone: Set<Entry> } | undefined
  /** Of everything, while that is known without the tree: only a removal can shrink it. */
  #extent: Bounds | undefined

  constructor(everything: () => Entry[]) {
    this.#everything = everything
  }

  add(entry: Entry): void {
    if (this.#backlog && !this.#backlog.gone.delete(entry)) this.#backlog.come.add(entry)
    this.#limitBacklog()
    if (this.#extent && !contains(this.#extent, entry)) this.#extent = union(this.#extent, entry)
  }

  delete(entry: Entry): void {
    if (this.#backlog && !this.#backlog.come.delete(entry)) this.#backlog.gone.add(entry)
    this.#limitBacklog()
    this.#extent = undefined
  }

  extent(): Bounds | undefined {
    if (!this.#extent) {
      const { minX, minY, maxX, maxY, children } = this.#root()
      if (children.length > 0) this.#extent = { minX, minY, maxX, maxY }
    }
    return this.#extent && { ...this.#extent }
  }

  /** What meets `bounds`, in no order. It stops soon after it has found more than `limit`. */
  search(bounds: Bounds, limit: number): Entry[] {
    const found: Entry[] = []
    const branches = [this.#root()]
    const { minX, minY, maxX, maxY } = bounds
    for (let branch = branches.pop(); branch && found.length <= limit; branch = branches.pop()) {
      const isWithin = contains(bounds, branch)
      const target: Bounds[] = branch.leaf ? found : branches
      for (const child of branch.children) {
        // Spelled out, since `intersects` meets objects of so many shapes that V8 reads their fields the slow way.
        if (
          isWithin ||
          (child.minX <= maxX && minX <= child.maxX && child.minY <= maxY && minY <= child.maxY)
        )
          target.push(child)
      }
    }
    return found
  }

  #limitBacklog(): void {
    const edits = this.#backlog ? this.#backlog.come.size + this.#backlog.gone.size : 0
    if (edits <= FEWEST_TO_REPACK || edits <= this.#sizeOfTree * REPACK_SHARE) return
    this.#backlog = undefined
    this.#tree.clear()
  }

  #root(): Branch {
    if (!this.#backlog) {
      const everything = this.#everything()
      if (everything.length > 0) this.#tree.fromJSON(packTree(everything))
      this.#sizeOfTree = everything.length
      this.#backlog = { come: new Set(), gone: new Set() }
    }
    const { come, gone } = this.#backlog
    if (come.size + gone.size > 0) {
      for (const entry of gone) this.#tree.remove(entry)
      for (const entry of come) this.#tree.insert(entry)
      this.#sizeOfTree += come.size - gone.size
      come.clear()
      gone.clear()
    }
    return this.#tree.toJSON() as Branch
  }
}
