import * as Y from 'yjs'
import { MAPS } from '../../sync/wire/protocol.js'
import { inCausalOrder } from '../../sync/wire/split-update.js'

/** What an update would do to a document. */
export interface Effect {
  /** Whether it brings anything that the document lacks. */
  grows: boolean
  /** Whether it deletes anything that is still there. */
  deletes: boolean
  addsItems: boolean
  /** How many items it removes. */
  removed: number
}

/** Looks at an update without applying it. Yjs itself would apply the first half of a truncated one. */
export function inspectUpdate(doc: Y.Doc, update: Uint8Array): Effect | 'malformed' | 'gap' {
  let decoded
  try {
    decoded = Y.decodeUpdate(update)
  } catch {
    return 'malformed'
  }
  const known = (client: number): number => Y.getState(doc.store, client)
  const structs = decoded.structs.filter((struct) => !(struct instanceof Y.Skip))
  if (structs.some(({ length }) => !(length > 0))) return 'malformed'
  if (inCausalOrder(structs, known).length < structs.length) return 'gap'

  const fresh = structs.filter(({ id, length }) => id.clock + length > known(id.client))
  // Until it is applied, a struct has the name of its map for a parent.
  const addsItems = fresh.some(
    (struct) => struct instanceof Y.Item && (struct.parent as unknown) === MAPS.items,
  )
  const items = doc.getMap(MAPS.items)
  let deletes = false
  let removed = 0
  for (const [client, ranges] of decoded.ds.clients) {
    const stored = doc.store.clients.get(client) ?? []
    let end = 0
    for (const { clock, len } of ranges) {
      // Ranges that overlap would have the same structs visited again and again.
      if (clock < end) return 'malformed'
      end = clock + len
      if (clock >= known(client)) continue
      for (let at = Y.findIndexSS(stored, clock); stored[at]?.id.clock < end; at++) {
        if (stored[at].deleted) continue
        deletes = true
        if ((stored[at] as Y.Item).parent === items) removed++
      }
    }
  }
  return { grows: fresh.length > 0, deletes, addsItems, removed }
}
