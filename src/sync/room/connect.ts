import type { Board } from '../../board/board.js'
import { readObject, refuseUnknownFields } from '../../fields/readers.js'
import type { ConnectOptions, Room } from '../sync-api.js'
import { readLink } from '../wire/link.js'
import { lacking } from '../wire/optional-packages.js'

const OPTIONS = new Set(['name', 'color', 'token', 'keepCopy', 'signal'])

/**
 * Puts a room's items on a board, and keeps the two alike. Items that the board has already are added to the room.
 * Rejects if the link is wrong, or if the server cannot be reached and the browser has no copy of the room.
 */
export async function connect(board: Board, link: string, options: ConnectOptions = {}): Promise<Room> {
  refuseUnknownFields('The options of connect', readObject('options', options), OPTIONS)
  const address = readLink(link)
  // Yjs is loaded only now, so a page that never shares does not fetch it.
  const { join } = await import('./join.js').catch((cause) => {
    const isMissing = /yjs|hocuspocus/.test(String(cause))
    throw isMissing ? lacking('inkfold/sync', ['yjs', '@hocuspocus/provider'], cause) : cause
  })
  return join(board, address, options)
}
