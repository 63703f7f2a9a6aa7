import type { Board } from '../board/board.js'
import { packedOf } from '../marks/samples.js'
import { freeAssets, oldAssets } from './database/assets.js'
import { isLost } from './database/read.js'
import type { Database } from './database/schema.js'
import { entriesUnder } from './local-storage.js'
import { unsavedPrefix } from './names.js'
import type { Replica } from './replica.js'
import type { SavedAssets } from './saved-assets.js'

/** A board that has been saved before may have an editor whose undo remembers pictures from then. */
const savedBefore = new WeakSet<Board>()

/** Frees the assets that nothing can bring back. Call it when a board has just opened, and so has no undo history. */
export async function freeUnusedAssets(
  database: Database,
  { board, name, replica, assets }: { board: Board; name: string; replica: Replica; assets: SavedAssets },
): Promise<void> {
  if (savedBefore.has(board)) return
  savedBefore.add(board)
  const unused = new Set((await oldAssets(database)).filter((assetId) => !assets.used.has(assetId)))
  if (unused.size === 0 || (await assets.isUsedElsewhere())) return
  const { records } = replica.leftovers
  // There is no telling which assets these name.
  if (records.some(isLost) || entriesUnder(unsavedPrefix(name)).length > 0) return
  dropMentioned(unused, [board.items(), records])
  if (unused.size > 0) await freeAssets(database, unused, replica.seen)
}

/** Looks at every string, since a program may keep an asset's id in `meta` or in any field of its own kind. */
function dropMentioned(assetIds: Set<string>, value: unknown): void {
  if (typeof value === 'string') assetIds.delete(value)
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return
  for (const name of Object.keys(value)) {
    if (name !== 'points' || !packedOf(value))
      dropMentioned(assetIds, (value as Record<string, unknown>)[name])
  }
}
