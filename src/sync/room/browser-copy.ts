import type { IDBPDatabase } from 'idb'
import { openDB } from 'idb'
import * as Y from 'yjs'
import { applyFrames } from '../wire/apply-frames.js'
import { joinFrames } from '../wire/frames.js'
import type { Link } from '../wire/link.js'
import type { Admission } from '../wire/protocol.js'
import { splitUpdate } from '../wire/split-update.js'

/** Other people's edits are safe on the server, so they are written together, after this many milliseconds. */
const REMOTE_DELAY = 1000
/** A copy with more rows than this is rewritten as one when it is opened. */
const MOST_ROWS = 500

/** A room's copy in IndexedDB. Each tab appends its updates, and Yjs merges them when they are read. */
export class BrowserCopy {
  /** False while edits are waiting for a write that has failed. */
  isWorking = true
  #unwritten: Uint8Array[] = []
  #timer: ReturnType<typeof setTimeout> | undefined
  #onChange = (): void => {}
  #isClosed = false

  private constructor(
    private readonly open: () => Promise<IDBPDatabase>,
    private database: IDBPDatabase,
  ) {}

  /** Gives nothing in Node, or where the browser denies storage. */
  static async open({ server, room }: Link): Promise<BrowserCopy | undefined> {
    const open = (): Promise<IDBPDatabase> =>
      openDB(`inkfold-room:${room}`, 1, {
        upgrade(database) {
          database.createObjectStore('updates', { autoIncrement: true })
          database.createObjectStore('assets')
          void database.createObjectStore('about').put(server, 'server')
        },
        blocking: () => copy?.close(),
      })
    let copy: BrowserCopy | undefined
    try {
      copy = new BrowserCopy(open, await open())
      // A link to another server must not be handed this room by naming its id.
      if ((await copy.database.get('about', 'server')) === server) return copy
    } catch {
      // The room works without a copy.
    }
    copy?.close()
  }

  /** What the server last answered to this key. It is kept only once the copy is whole. */
  admission(key: string): Promise<Admission | undefined> {
    return this.#get('about', ['admission', key])
  }

  asset(id: string): Promise<Uint8Array | undefined> {
    return this.#get('assets', id)
  }

  keepAdmission(key: string, admission: Admission): Promise<boolean> {
    return this.#put('about', admission, ['admission', key])
  }

  keepAsset(id: string, bytes: Uint8Array): Promise<boolean> {
    return this.#put('assets', bytes, id)
  }

  keepFrames(frames: Uint8Array): Promise<boolean> {
    return this.#put('updates', frames)
  }

  /** Returns whether the copy held anything. */
  async load(doc: Y.Doc): Promise<boolean> {
    const { store } = this.database.transaction('updates')
    const [rows, keys] = await Promise.all([store.getAll(), store.getAllKeys()])
    await applyFrames(doc, rows)
    if (
      rows.length > MOST_ROWS &&
      (await this.keepFrames(joinFrames(splitUpdate(Y.encodeStateAsUpdate(doc)))))
    ) {
      // Other tabs' later rows have higher keys. If this fails, some updates are only there twice.
      await this.database.delete('updates', IDBKeyRange.upperBound(keys.at(-1))).catch(() => {})
    }
    return rows.length > 0
  }

  follow(doc: Y.Doc, onChange: () => void): void {
    this.#onChange = onChange
    doc.on('update', (update, _origin, _doc, { local }) => {
      if (this.#isClosed) return
      this.#unwritten.push(update)
      if (local) queueMicrotask(() => void this.#write())
      else this.#timer ??= setTimeout(() => void this.#write(), REMOTE_DELAY)
    })
  }

  close(): void {
    void this.#write()
    this.#isClosed = true
    this.isWorking = false
    this.database.close()
    this.#onChange()
  }

  async #write(): Promise<void> {
    clearTimeout(this.#timer)
    this.#timer = undefined
    const updates = this.#unwritten.splice(0)
    if (updates.length === 0) return
    const isWritten = await this.keepFrames(joinFrames(updates))
    if (this.#isClosed) return
    if (!isWritten) this.#unwritten = updates.concat(this.#unwritten)
    this.isWorking = isWritten
    this.#onChange()
  }

  async #get<Value>(store: string, key: IDBValidKey): Promise<Value | undefined> {
    return this.database.get(store, key).catch(() => undefined)
  }

  /** Returns whether it is stored. */
  async #put(store: string, value: unknown, key?: IDBValidKey): Promise<boolean> {
    const put = async (): Promise<boolean> => {
      const transaction = this.database.transaction(store, 'readwrite')
      const done = Promise.all([transaction.store.put(value, key), transaction.done])
      // Without this, the write would wait for the page, which may be closing.
      transaction.commit?.()
      return done.then(() => true)
    }
    // Safari closes the connections of a page in the background.
    const again = async (): Promise<boolean> => {
      if (this.#isClosed) return false
      this.database.close()
      this.database = await this.open()
      return put()
    }
    return put()
      .catch(again)
      .catch(() => false)
  }
}
