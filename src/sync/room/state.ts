import type * as Y from 'yjs'
import { Listeners } from '../../board/listeners.js'
import { InkfoldError } from '../../error.js'
import { readId } from '../../fields/ids.js'
import { readJson } from '../../fields/json.js'
import type { RoomState } from '../sync-api.js'
import { MAPS } from '../wire/protocol.js'

/** Values are kept as JSON text, so that they come back exactly. */
export function createState(doc: Y.Doc, canEdit: boolean): RoomState {
  const values = doc.getMap<string>(MAPS.state)
  const listeners = new Listeners<[]>()
  values.observe(() => {
    listeners.post()
    listeners.flush()
  })
  return {
    get(name) {
      try {
        return JSON.parse(values.get(name)!)
      } catch {
        return undefined
      }
    },
    set(name, value) {
      if (!canEdit) throw new InkfoldError('This link is only for viewing')
      if (value === undefined) values.delete(name)
      else values.set(readId('name', name), JSON.stringify(readJson('value', value)))
    },
    subscribe: (listener) => listeners.add(listener),
  }
}
