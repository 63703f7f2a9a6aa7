import type { Asset } from '../../board/assets.js'
import { transact } from './board-database.js'
import { readLogState } from './read.js'
import type { Database } from './schema.js'

/** An asset is added before the item that names it, and a program may take its time over that. */
const GRACE_MS = 24 * 60 * 60 * 1000

export async function hasAsset(database: Database, assetId: string): Promise<boolean> {
  return (await database.getKey('assets', assetId)) !== undefined
}

/** Gives `undefined` also for an asset whose file the browser has lost. */
export async function readAsset(database: Database, assetId: string): Promise<Asset | undefined> {
  try {
    const stored = await transact(database, ['assets'], 'readonly', (reading) =>
      reading.objectStore('assets').get(assetId),
    )
    return stored && { bytes: stored.bytes, type: stored.type }
  } catch (error) {
    if ((error as Error).name === 'NotReadableError') return undefined
    throw error
  }
}

/** As bytes, since Safari cannot store a Blob in a private window. */
export async function writeAsset(database: Database, assetId: string, { bytes, type }: Asset): Promise<void> {
  await transact(database, ['assets'], 'readwrite', (writing) =>
    writing.objectStore('assets').put({ bytes, type, storedAt: Date.now() }, assetId),
  )
}

/** The assets that have been stored for long enough to be freed if nothing names them. */
export function oldAssets(database: Database): Promise<string[]> {
  return database.getAllKeysFromIndex('assets', 'storedAt', oldTimes())
}

/** Frees nothing if there has been a write since `seen`, and no asset that has been added again. */
export function freeAssets(database: Database, assetIds: ReadonlySet<string>, seen: number): Promise<void> {
  return transact(database, ['assets', 'log'], 'readwrite', async (transaction) => {
    if ((await readLogState(transaction)).lastWrite !== seen) return
    const assets = transaction.objectStore('assets')
    const old = await assets.index('storedAt').getAllKeys(oldTimes())
    await Promise.all(old.filter((assetId) => assetIds.has(assetId)).map((assetId) => assets.delete(assetId)))
  })
}

function oldTimes(): IDBKeyRange {
  return IDBKeyRange.upperBound(Date.now() - GRACE_MS)
}
