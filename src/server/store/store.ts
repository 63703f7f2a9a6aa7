import type { Version } from '../../sync/wire/protocol.js'
import type { Database, Row, Statement } from './database.js'

/** A room's row. schema.ts says what the numbers mean. */
export interface StoredRoom {
  id: string
  keyHashes: string
  created: number
  changed: number
  head: number
  compacted: number
  bytes: number
  snapshotBytes: number
}

/** Framed updates: an entry of the log, or a part of the snapshot that stands for the log up to `number`. */
export interface Entry {
  number: number
  data: Uint8Array
}

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

const ROOM =
  'id, key_hashes AS "keyHashes", created, changed, head, compacted, bytes, snapshot_bytes AS "snapshotBytes"'
/** Both databases limit the values of one statement. */
const IDS_AT_ONCE = 500

/** All that the server keeps. The same SQL serves SQLite and PostgreSQL. */
export class Store {
  constructor(readonly database: Database) {}

  /** Returns false if there are `most` rooms already. */
  async createRoom(id: string, keyHashes: string, most: number): Promise<boolean> {
    const [rows] = await this.database.write([
      `INSERT INTO rooms (id, key_hashes, created, changed) SELECT $1, $2, $3, $3
       WHERE (SELECT count(*) FROM rooms) < $4 RETURNING id`,
      id,
      keyHashes,
      Date.now(),
      Math.floor(most),
    ])
    return rows.length > 0
  }

  /** Those of `ids` that exist, or all. */
  async rooms(ids?: readonly string[]): Promise<StoredRoom[]> {
    if (!ids) return this.#read(`SELECT ${ROOM} FROM rooms ORDER BY created`)
    const rooms: StoredRoom[] = []
    for (let at = 0; at < ids.length; at += IDS_AT_ONCE) {
      const some = ids.slice(at, at + IDS_AT_ONCE)
      const places = some.map((_, index) => `$${index + 1}`).join()
      rooms.push(
        ...(await this.#read<StoredRoom>(`SELECT ${ROOM} FROM rooms WHERE id IN (${places})`, ...some)),
      )
    }
    return rooms
  }

  /** Returns whether the room exists. */
  async setKeys(id: string, keyHashes: string): Promise<boolean> {
    const [rows] = await this.database.write([
      'UPDATE rooms SET key_hashes = $2 WHERE id = $1 RETURNING id',
      id,
      keyHashes,
    ])
    return rows.length > 0
  }

  /** Returns whether the room existed. */
  async deleteRoom(id: string): Promise<boolean> {
    const [rows] = await this.database.write(['DELETE FROM rooms WHERE id = $1 RETURNING id', id])
    return rows.length > 0
  }

  /** Adds an entry to a room's log. The lock on the room's row numbers the entries of all servers without gaps. */
  async append(id: string, data: Uint8Array, removed: number): Promise<StoredRoom> {
    const [[room]] = await this.database.write(
      [
        `UPDATE rooms SET head = head + 1, bytes = bytes + $2, changed = $3 WHERE id = $1 RETURNING ${ROOM}`,
        id,
        data.length,
        Date.now(),
      ],
      ['INSERT INTO log SELECT id, head, changed, $2, $3 FROM rooms WHERE id = $1', id, removed, data],
    )
    if (!room) throw new Error('The room has been deleted')
    return room as Row & StoredRoom
  }

  /** The log after an entry, as far as it is still kept. */
  logAfter(id: string, number: number): Promise<Entry[]> {
    return this.#read(
      'SELECT number, data FROM log WHERE room = $1 AND number > $2 ORDER BY number',
      id,
      number,
    )
  }

  /** A snapshot and the log after it, up to an entry. One statement reads both, so no compaction comes between. */
  contents(id: string, upTo = Number.MAX_SAFE_INTEGER): Promise<Entry[]> {
    return this.#read(
      `WITH base AS (SELECT coalesce(max(number), 0) AS number FROM snapshots WHERE room = $1 AND number <= $2)
       SELECT number, part, data FROM snapshots WHERE room = $1 AND number = (SELECT number FROM base)
       UNION ALL
       SELECT number, 0, data FROM log WHERE room = $1 AND number > (SELECT number FROM base) AND number <= $2
       ORDER BY number, part`,
      id,
      upTo,
    )
  }

  /** Stores a snapshot. Of each day only the last is kept, since the log leads from one to the next. */
  async addSnapshot(id: string, number: number, parts: readonly Uint8Array[]): Promise<void> {
    const bytes = parts.reduce((sum, part) => sum + part.length, 0)
    await this.database.write(
      // Takes the room's lock first, so that the sum below misses no entry.
      ['UPDATE rooms SET head = head WHERE id = $1', id],
      [
        `UPDATE rooms SET compacted = $2, snapshot_bytes = $3,
         bytes = $3 + (SELECT coalesce(sum(length(data)), 0) FROM log WHERE room = $1 AND number > $2)
         WHERE id = $1 AND compacted < $2`,
        id,
        number,
        bytes,
      ],
      // Two servers may cut the same state into different parts.
      [
        `DELETE FROM snapshots WHERE room = $1 AND number IN (SELECT number FROM log WHERE room = $1 AND number <= $2
         AND time >= (SELECT time - time % ${DAY} FROM log WHERE room = $1 AND number = $2))`,
        id,
        number,
      ],
      ...parts.map((data, part): Statement => [
        'INSERT INTO snapshots SELECT room, number, $3, $4 FROM log WHERE room = $1 AND number = $2',
        id,
        number,
        part,
        data,
      ]),
    )
  }

  /** The rooms whose logs began before `began`, each with its last entry from before `time`. */
  expired(began: number, time: number): Promise<{ id: string; number: number }[]> {
    return this.#read(
      `SELECT id, (SELECT max(number) FROM log WHERE room = id AND time < $2) AS number FROM rooms
       WHERE EXISTS (SELECT 1 FROM log WHERE room = id AND time < $1)`,
      began,
      time,
    )
  }

  /** Drops all from before a snapshot, if that snapshot is there. */
  async forgetBefore(id: string, number: number): Promise<void> {
    const isCovered = 'EXISTS (SELECT 1 FROM snapshots WHERE room = $1 AND number = $2)'
    await this.database.write(
      ['UPDATE rooms SET head = head WHERE id = $1', id],
      [`DELETE FROM log WHERE room = $1 AND number <= $2 AND ${isCovered}`, id, number],
      [`DELETE FROM snapshots WHERE room = $1 AND number < $2 AND ${isCovered}`, id, number],
    )
  }

  /**
   * The states before the first change of each minute, or of each hour once they are a day old, and before removals.
   * Newest first.
   */
  versions(id: string): Promise<Version[]> {
    return this.#read(
      `SELECT min(number) - 1 AS id, min(time) AS time, removed FROM log WHERE room = $1 AND number > 1
       GROUP BY time - time % (CASE WHEN time < $2 THEN ${HOUR} ELSE ${MINUTE} END), removed ORDER BY 1 DESC`,
      id,
      Date.now() - DAY,
    )
  }

  /** Returns false if the room's assets would take more than `most` bytes. */
  async addAsset(room: string, id: string, data: Uint8Array, most: number): Promise<boolean> {
    const [, rows] = await this.database.write(
      [
        `INSERT INTO assets SELECT $1, $2, $3, $4
         WHERE (SELECT coalesce(sum(bytes), 0) FROM assets WHERE room = $1) <= $5 ON CONFLICT DO NOTHING`,
        room,
        id,
        data.length,
        data,
        Math.floor(most) - data.length,
      ],
      ['SELECT id FROM assets WHERE room = $1 AND id = $2', room, id],
    )
    return rows.length > 0
  }

  async asset(room: string, id: string): Promise<Uint8Array | undefined> {
    return (await this.#read<Entry>('SELECT data FROM assets WHERE room = $1 AND id = $2', room, id))[0]?.data
  }

  #read<Result>(...statement: Statement): Promise<Result[]> {
    return this.database.read(...statement) as Promise<Result[]>
  }
}
