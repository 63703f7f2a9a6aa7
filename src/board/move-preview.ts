import { transformOf, translation, withinBox } from '../geometry/transform.js'
import type { Item } from '../kinds/item.js'
import { followersOf, isFollower, place, type ItemSource } from './place.js'
import { compareStacking, type Placed } from './placed.js'
import type { SpatialIndex } from './spatial-index.js'
import { withCarried } from './transformer.js'

/** What moving some items would look like, with the board itself unchanged. It holds until the board next changes. */
export interface MovePreview {
  /** The items that keep their shape, as they lie now, back to front. */
  readonly rigid: Placed[]
  /** The followers that would change shape, such as an arrow with one end on a moved note, as they lie now. */
  readonly followers: Placed[]
  /** Both of those. */
  readonly all: ReadonlySet<Placed>
  /** Those followers as they would be after a move by that many board units. */
  followersAt(dx: number, dy: number): Placed[]
}

export function previewMove(index: SpatialIndex, ids: Iterable<string>): MovePreview {
  const { kinds } = index
  const moved = withCarried(index, index.getAll(ids))
  const carried = new Set(moved)
  const isLeftBehind = (id: string): boolean => index.get(id) !== undefined && !carried.has(index.get(id)!)
  const stretched = moved.filter(({ item }) => kinds.of(item).kind.dependsOn?.(item).some(isLeftBehind))
  const pulled = [...followersOf(index, moved)].filter((placed) => !carried.has(placed))
  const followers = new Set([...stretched, ...pulled, ...followersOf(index, [...stretched, ...pulled])])
  const ordered = [...followers].sort(compareStacking)

  return {
    rigid: moved.filter((placed) => !followers.has(placed)),
    all: followers.size > 0 ? new Set([...moved, ...followers]) : carried,
    followers: ordered,
    followersAt(dx, dy) {
      const move = translation(dx, dy)
      const items = new Map<Placed, Item>()
      const placements = new Map<Placed, Placed>()
      const source: ItemSource = {
        kinds,
        item(id) {
          const placed = index.get(id)
          // What is stuck to a moved note stays the same, since it is in that note's space.
          if (!placed || !carried.has(placed) || (placed.note && !isLeftBehind(placed.note.id)))
            return placed?.item
          const { item, note } = placed
          if (!items.has(placed)) {
            items.set(
              placed,
              kinds.patched(
                item,
                kinds.of(item).transform(item, transformOf(note ? withinBox(move, note) : move)),
              ),
            )
          }
          return items.get(placed)
        },
        get(id) {
          const placed = index.get(id)
          if (!placed || !carried.has(placed) || isFollower(placed.item, kinds)) return placed
          if (!placements.has(placed)) placements.set(placed, place(source.item(id)!, source))
          return placements.get(placed)
        },
      }
      return ordered.map(({ item }) => place(source.item(item.id)!, source))
    },
  }
}
