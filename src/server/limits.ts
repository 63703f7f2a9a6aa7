import { readNumber, readObject, refuseUnknownFields } from '../fields/readers.js'

export const MEGABYTE = 1024 * 1024

export const DEFAULT_LIMITS = {
  /** How many rooms there may be. */
  rooms: 10_000,
  /** How many rooms one address may make in an hour. */
  newRoomsPerHour: 100,
  /** The size of a room's document. 100,000 items take about 40 MB, and four times that in memory. */
  roomMegabytes: 256,
  /** How many connections one server takes to one room. */
  roomPeople: 200,
  pictureMegabytes: 64,
  /** All the pictures of one room. */
  roomPictureMegabytes: 2048,
  /** A connection that sends more is slowed down. A person who draws sends under 100. */
  messagesPerSecond: 500,
  megabytesPerSecond: 32,
  /** How long earlier versions are kept. */
  versionDays: 30,
}

export type Limits = typeof DEFAULT_LIMITS

export function readLimits(given: unknown = {}): Limits {
  const fields = readObject('limits', given)
  refuseUnknownFields('limits', fields, new Set(Object.keys(DEFAULT_LIMITS)))
  const limits = { ...DEFAULT_LIMITS }
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    // At a rate of 0, a connection would wait for ever.
    const least = name.endsWith('PerSecond') ? 0.01 : 0
    limits[name] = readNumber(name, fields[name], least, 1e9, limits[name])
  }
  return limits
}
