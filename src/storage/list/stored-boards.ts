import { readIds } from '../../board/arguments.js'
import { createId, readId } from '../../fields/ids.js'
import { readBoolean, readObject, refuse, refuseUnknownFields } from '../../fields/readers.js'
import { announceList, loadChangedAt } from '../local-storage.js'
import { LIST } from '../names.js'
import { copyBoardData, deleteBoardData } from './board-data.js'
import { changeEntry, ID_PREFIX, readEntries, withList, type ListEntry } from './entries.js'
import type { StoredBoard, StoredBoards } from './stored-boards-api.js'

/** The whole list is read at once, so each entry must stay small. */
const LONGEST = { name: 200, link: 2000, background: 200 }
const MOST_THUMBNAIL_BYTES = 1_000_000

const FIELDS = [...Object.keys(LONGEST), 'thumbnail']

/** The boards in this browser. It holds nothing open between calls. */
export const storedBoards: StoredBoards = {
  list: async () => (await readEntries()).map(describe),

  async create(fields = {}) {
    const given = await readFields('create', fields, [...FIELDS, 'id'])
    return add(fields.id === undefined ? ID_PREFIX + createId() : readId('id', fields.id), given)
  },

  update: async (id, fields) => change(id, await readFields('update', fields, FIELDS)),

  async duplicate(id, options = {}) {
    const given = await readFields('duplicate', options, ['name', 'inBin'])
    const deletedAt = readBoolean('inBin', options.inBin, false) ? Date.now() : undefined
    const { name, background, thumbnail } =
      (await readEntries()).find((entry) => entry.id === id) ?? refuseId(id)
    const copyId = ID_PREFIX + createId()
    await copyBoardData(id, copyId)
    return add(copyId, { name: given.name ?? name, background, thumbnail, deletedAt })
  },

  moveToBin: (id) => change(id, { deletedAt: Date.now() }),

  restore: (id) => change(id, { deletedAt: undefined }),

  async emptyBin(ids) {
    const chosen = ids === undefined ? undefined : new Set(readIds(ids))
    for (const { id } of await readEntries()) {
      if (chosen && !chosen.has(id)) continue
      await withList('saved', async (list) => {
        // Asked at the last moment, since another tab may be restoring it.
        if ((await list.get('boards', id))?.deletedAt === undefined) return
        await deleteBoardData(id)
        await list.delete('boards', id)
        announceList()
      })
    }
  },

  subscribe(listener) {
    if (typeof listener !== 'function') refuse('listener', 'a function', listener)
    const channel = new BroadcastChannel(LIST)
    channel.onmessage = () => listener()
    return () => channel.close()
  },
}

let lastCreatedAt = 0

/** Where the list has that id already, its entry takes the fields and stays in its place. */
async function add(id: string, fields: Partial<ListEntry>): Promise<StoredBoard> {
  // Boards that are made within a millisecond still keep their order.
  const createdAt = (lastCreatedAt = Math.max(Date.now(), lastCreatedAt + 1))
  const entry = await changeEntry(id, (existing) => ({ id, createdAt, ...existing, ...fields }))
  announceList()
  return describe(entry)
}

async function change(id: string, fields: Partial<ListEntry>): Promise<void> {
  await changeEntry(readId('id', id), (entry) => ({ ...(entry ?? refuseId(id)), ...fields }))
  announceList()
}

function refuseId(id: unknown): never {
  return refuse('id', 'the id of a stored board', id)
}

function describe(entry: ListEntry): StoredBoard {
  const { id, name = '', createdAt, deletedAt, link, background, thumbnail } = entry
  const picture = thumbnail && new Blob([thumbnail.bytes], { type: thumbnail.type })
  return {
    id,
    name,
    changedAt: loadChangedAt(id) ?? createdAt,
    deletedAt,
    link,
    background,
    thumbnail: picture,
  }
}

/** Checks the fields that are given, and gives them as an entry holds them. */
async function readFields(method: string, value: unknown, known: string[]): Promise<Partial<ListEntry>> {
  const fields = readObject('fields', value)
  refuseUnknownFields(method, fields, new Set(known))
  const read: Partial<ListEntry> = {}
  for (const name of Object.keys(LONGEST) as (keyof typeof LONGEST)[]) {
    const text = fields[name]
    if (text !== undefined && (typeof text !== 'string' || text.length > LONGEST[name])) {
      refuse(name, `a string of at most ${LONGEST[name]} characters`, text)
    }
    if (name in fields) read[name] = text
  }
  const { thumbnail } = fields
  if (thumbnail !== undefined && !(thumbnail instanceof Blob && thumbnail.size <= MOST_THUMBNAIL_BYTES)) {
    refuse('thumbnail', 'a Blob of at most 1 MB', thumbnail)
  }
  if ('thumbnail' in fields)
    read.thumbnail = thumbnail && { bytes: await thumbnail.arrayBuffer(), type: thumbnail.type }
  return read
}
