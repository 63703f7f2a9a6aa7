// Copying and deleting all that a browser keeps of one board.
import { deleteDB } from 'idb'
import { readAsset, writeAsset } from '../database/assets.js'
import { connectToBoard, RECORD_STORES, transact, type BoardConnection } from '../database/board-database.js'
import { isLost, readAll, readLogState } from '../database/read.js'
import { append } from '../database/write.js'
import { entriesUnder, loadCamera, saveCamera } from '../local-storage.js'
import { cameraKey, changedKey, databaseName, roomDatabaseName, unsavedPrefix } from '../names.js'

/** It works on records, not items, so it needs no kinds. A copy that fails leaves nothing behind. */
export async function copyBoardData(from: string, to: string): Promise<void> {
  const [source, copy] = [connectToBoard(from), connectToBoard(to)]
  // Taken first: if another tab stores these meanwhile, the copy's `writers` will say so.
  const unsaved = entriesUnder(unsavedPrefix(from))
  try {
    // A board that was never opened has no database.
    const exists = await source
      .run(async () => true)
      .catch((cause) => !source.isGone && Promise.reject(cause))
    if (!exists) return
    await copyRecords(source, copy)
    for (const assetId of await source.run((database) => database.getAllKeys('assets'))) {
      const asset = await source.run((database) => readAsset(database, assetId))
      if (asset) await copy.run((database) => writeAsset(database, assetId, asset))
    }
    for (const [key, text] of unsaved)
      localStorage.setItem(key.replace(unsavedPrefix(from), unsavedPrefix(to)), text)
    const camera = loadCamera(from)
    if (camera) saveCamera(to, camera)
  } catch (cause) {
    await deleteBoardData(to).catch(() => {})
    throw source.failure('copied', cause)
  } finally {
    source.close()
    copy.close()
  }
}

async function copyRecords(source: BoardConnection, copy: BoardConnection): Promise<void> {
  const [records, writers, numbers] = await source.run((database) =>
    transact(database, RECORD_STORES, 'readonly', (reading) => {
      const store = reading.objectStore('writers')
      return Promise.all([readAll(reading), store.getAllKeys(), store.getAll()])
    }),
  )
  const changes = [...records].filter(([, record]) => !isLost(record)).map(([id, record]) => ({ id, record }))
  await copy.run(
    (database) =>
      transact(database, RECORD_STORES, 'readwrite', async (writing) => {
        if ((await readLogState(writing)).lastWrite === 0) await append(writing, changes)
        await Promise.all(
          writers.map((writer, at) => writing.objectStore('writers').put(numbers[at], writer)),
        )
      }),
    true,
  )
}

export async function deleteBoardData(id: string): Promise<void> {
  await Promise.all([deleteDB(databaseName(id)), deleteDB(roomDatabaseName(id))])
  const unsavedKeys = entriesUnder(unsavedPrefix(id)).map(([key]) => key)
  try {
    for (const key of [cameraKey(id), changedKey(id), ...unsavedKeys]) localStorage.removeItem(key)
  } catch {
    // A page that is denied its localStorage has nothing there.
  }
}
