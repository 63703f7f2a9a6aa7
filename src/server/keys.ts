// Each key is derived from the next stronger one. So an editor can hand out a link to view, though only hashes are stored.
import { createHash, createHmac, randomBytes } from 'node:crypto'
import type { Access, Keys } from '../sync/wire/protocol.js'

/** Weakest first. */
export const ACCESSES: readonly Access[] = ['view', 'edit', 'own']
/** 144 bits, which are 24 characters. */
const KEY_BYTES = 18

/** A room's id is no secret. It is short because every message carries it. */
export const createRoomId = (): string => randomBytes(8).toString('hex')

export const createKeys = (): Required<Keys> =>
  keysFrom(randomBytes(KEY_BYTES).toString('base64url'), 'own') as Required<Keys>

/** A key and the weaker ones that follow from it. */
export function keysFrom(key: string, access: Access): Keys {
  if (access === 'view') return { view: key }
  const weaker = ACCESSES[ACCESSES.indexOf(access) - 1]
  const derived = createHmac('sha256', key).update(weaker).digest().subarray(0, KEY_BYTES)
  return { ...keysFrom(derived.toString('base64url'), weaker), [access]: key }
}

/** Keys are random and long, so a fast hash with no salt is enough. */
export const hashOf = (secret: string | Uint8Array): string =>
  createHash('sha256').update(secret).digest('hex')

/** What is stored of a room's keys: their hashes, weakest first. */
export const hashKeys = (keys: Required<Keys>): string =>
  ACCESSES.map((access) => hashOf(keys[access])).join(' ')

export const accessOf = (key: string, hashes: string): Access | undefined =>
  ACCESSES[hashes.split(' ').indexOf(hashOf(key))]
