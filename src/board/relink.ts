// The ids that an item names, and what becomes of them when the items behind them are copied or removed.
import type { Fields } from '../fields/readers.js'
import type { Item } from '../kinds/item.js'
import { contextOf, type ItemSource } from './place.js'
import type { Placed } from './placed.js'
import type { SpatialIndex } from './spatial-index.js'

/** The patch that makes an item name other ids, or do without those for which `newId` gives nothing. */
export function relink(item: Item, newId: (id: string) => string | undefined, source: ItemSource): Fields {
  return {
    ...source.kinds.of(item).kind.relink?.(item, newId, contextOf(source, item)),
    ...(item.frameId !== undefined && { frameId: newId(item.frameId) }),
  }
}

/** The patches that free other items from one that is about to be removed, and from what is stuck to it. */
export function releaseDependants(index: SpatialIndex, id: string): [id: string, patch: Fields][] {
  const dependants = index.dependantsOf(id)
  const goesToo = ({ item, note }: Placed): boolean =>
    note?.id === id && index.dependantsOf(item.id).length === 0
  if (dependants.every(goesToo)) return []
  const gone = new Set([id, ...index.stuckTo(id).map(({ item }) => item.id)])
  const staying = new Set(
    [...gone].flatMap((one) => index.dependantsOf(one)).filter(({ item }) => !gone.has(item.id)),
  )
  return [...staying].map(({ item }) => [
    item.id,
    relink(item, (named) => (gone.has(named) ? undefined : named), index),
  ])
}
