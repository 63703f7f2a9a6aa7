import { LIMITS } from '../../../fields/limits.js'
import type { BoardBuilder } from '../board-builder.js'
import { tooDeep } from '../refusals.js'
import { compose, IDENTITY, type Matrix } from '../sketch/matrix.js'

export interface TreeShape {
  id: unknown
  parentId: unknown
  /** Its place among its siblings. */
  index: string | number
  /** Own space → the parent's space until the tree is arranged, and → page space after. */
  matrix: Matrix
  opacity: number
  /** Set when the tree is arranged. */
  parent?: this | undefined
}

export function byIndex(a: { index: string | number }, b: { index: string | number }): number {
  return a.index < b.index ? -1 : Number(a.index > b.index)
}

/**
 * Sorts shapes onto their pages, back to front, each before its children, and gives each its parents' placement and
 * opacity. A shape whose parent is missing, or is its own descendant, lies on the first page as if it had none.
 */
export async function arrange<Shape extends TreeShape>(
  shapes: readonly Shape[],
  pageIds: readonly unknown[],
  builder: BoardBuilder,
): Promise<Shape[][]> {
  const children = new Map<unknown, Shape[]>()
  const ids = new Set<unknown>(pageIds)
  await builder.each(shapes, shapes.length, 0.02, (shape) => {
    ids.add(shape.id)
    const siblings = children.get(shape.parentId)
    if (siblings) siblings.push(shape)
    else children.set(shape.parentId, [shape])
  })

  const placed = new Set<Shape>()
  const place = (shape: Shape, parent: Shape | undefined, depth: number, page: Shape[]): void => {
    if (placed.has(shape)) return
    if (depth > LIMITS.nesting) throw tooDeep()
    placed.add(shape)
    page.push(shape)
    shape.parent = parent
    shape.matrix = compose(parent?.matrix ?? IDENTITY, shape.matrix)
    shape.opacity *= parent?.opacity ?? 1
    for (const child of takeChildren(shape.id)) place(child, shape, depth + 1, page)
  }
  const takeChildren = (id: unknown): Shape[] => {
    const found = (id !== undefined && children.get(id)) || []
    children.delete(id)
    return found.sort(byIndex)
  }

  const pages: Shape[][] = [[], ...pageIds.slice(1).map(() => [])]
  const roots = [
    ...pageIds.flatMap((id, page) => takeChildren(id).map((shape) => ({ shape, page }))),
    ...[...shapes.filter((shape) => !ids.has(shape.parentId)).sort(byIndex), ...shapes].map((shape) => ({
      shape,
      page: 0,
    })),
  ]
  await builder.each(roots, roots.length, 0.03, ({ shape, page }) => place(shape, undefined, 1, pages[page]))
  return pages
}
