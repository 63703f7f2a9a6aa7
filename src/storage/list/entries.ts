// The list of boards is a small database of its own, so that showing it opens no board.
import type { DBSchema, IDBPDatabase } from 'idb'
import { InkfoldError } from '../../error.js'
import { Connection } from '../database/connection.js'
import type { Migration } from '../database/schema.js'
import { databaseName, DEFAULT_BOARD, LIST } from '../names.js'

/** The ids that the list makes start with this, which tells its boards from others that the site keeps. */
export const ID_PREFIX = 'board-'

export interface ListEntry {
  id: string
  name?: string | undefined
  createdAt?: number | undefined
  deletedAt?: number | undefined
  link?: string | undefined
  background?: string | undefined
  /** As bytes, since Safari cannot store a Blob in a private window. */
  thumbnail?: { bytes: ArrayBuffer; type: string } | undefined
}

interface ListSchema extends DBSchema {
  boards: { key: string; value: ListEntry }
}

const MIGRATIONS: readonly Migration[] = [
  (database) => database.createObjectStore('boards', { keyPath: 'id' }),
]

/** Opens the list for one piece of work, which must be safe to repeat. */
export async function withList<Result>(
  done: 'read' | 'saved',
  work: (list: IDBPDatabase<ListSchema>) => Promise<Result>,
): Promise<Result> {
  if (typeof document === 'undefined')
    throw new InkfoldError('storedBoards needs a browser page with IndexedDB')
  const connection = new Connection<ListSchema>({
    name: LIST,
    migrations: MIGRATIONS,
    subject: 'The list of boards',
  })
  try {
    return await connection.run(work, true)
  } catch (cause) {
    throw connection.failure(done, cause)
  } finally {
    connection.close()
  }
}

/**
 * The boards that belong in the list even with no entry: the default one, which `autosave` makes by itself, and any
 * that a tab stored again after another had deleted it.
 */
export async function idsOnDisk(): Promise<string[]> {
  // Firefox before 126 cannot list its databases.
  if (!indexedDB.databases) return [DEFAULT_BOARD]
  // WebKit also lists, at version 0, a database whose making was aborted.
  const names = (await indexedDB.databases()).flatMap(({ name, version }) => (version ? name! : []))
  const prefix = databaseName('')
  const ids = names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length))
  return ids.filter((id) => id === DEFAULT_BOARD || id.startsWith(ID_PREFIX))
}

export async function readEntries(): Promise<ListEntry[]> {
  const entries = await withList('read', async (list) => {
    const found = await idsOnDisk()
    const byId = new Map<string, ListEntry>(found.map((id) => [id, { id }]))
    for (const entry of await list.getAll('boards')) byId.set(entry.id, entry)
    return [...byId.values()]
  })
  const rank = ({ id, createdAt }: ListEntry): number => (id === DEFAULT_BOARD ? -1 : (createdAt ?? 0))
  return entries.sort((a, b) => rank(a) - rank(b))
}

/** Reads and writes an entry under one lock, so that two tabs that set different fields both have their way. */
export function changeEntry(
  id: string,
  change: (entry: ListEntry | undefined) => ListEntry,
): Promise<ListEntry> {
  return withList('saved', async (list) => {
    const isOnDisk = (await idsOnDisk()).includes(id)
    const { store, done } = list.transaction('boards', 'readwrite', { durability: 'strict' })
    const write = async (): Promise<ListEntry> => {
      const entry = change((await store.get(id)) ?? (isOnDisk ? { id } : undefined))
      await store.put(entry)
      return entry
    }
    const [entry] = await Promise.all([write(), done])
    return entry
  })
}
