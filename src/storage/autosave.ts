import { Board } from '../board/board.js'
import { readBoolean, readObject, refuse, refuseUnknownFields } from '../fields/readers.js'
import { InkfoldError } from '../error.js'
import type { Autosave, AutosaveOptions } from './autosave-api.js'
import { loadCamera, saveCamera } from './local-storage.js'
import { DEFAULT_BOARD } from './names.js'
import { Saver } from './saver.js'

/**
 * Puts the board stored under `name` on `board`, and from then on saves every edit and takes in those of other tabs.
 * Items that `board` has already are saved too. Rejects with an `InkfoldError` if the browser gives no storage, or
 * if a newer inkfold saved the board.
 */
export async function autosave(board: Board, options: AutosaveOptions = {}): Promise<Autosave> {
  if (!(board instanceof Board)) refuse('board', 'a Board', board)
  refuseUnknownFields('autosave', readObject('options', options), new Set(['name', 'persist']))
  const { name = DEFAULT_BOARD } = options
  if (typeof name !== 'string' || name === '') refuse('name', 'a string that is not empty', name)
  const persist = readBoolean('persist', options.persist, true)
  if (typeof document === 'undefined') throw new InkfoldError('autosave needs a browser page with IndexedDB')

  let isNew = false
  const handle: Autosave = {
    get status() {
      return saver.status
    },
    get error() {
      return saver.error
    },
    get isNew() {
      return isNew
    },
    get unreadable() {
      return saver.unreadable
    },
    persisted: askToPersist(persist),
    get camera() {
      return loadCamera(name)
    },
    saveCamera: (camera) => saveCamera(name, camera),
    subscribe: (listener) => saver.listeners.add(listener),
    flush: () => saver.flush(),
    destroy: () => saver.destroy(),
  }
  const saver: Saver = new Saver(board, name, handle)
  isNew = await saver.open()
  return handle
}

async function askToPersist(mayAsk: boolean): Promise<boolean> {
  try {
    return await (mayAsk ? navigator.storage.persist() : navigator.storage.persisted())
  } catch {
    // Only a secure page has `navigator.storage`, and a sandboxed one may not use it.
    return false
  }
}
