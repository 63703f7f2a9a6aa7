/** A board in this browser's list. */
export interface StoredBoard {
  /** What `autosave` takes as its `name`. */
  readonly id: string
  /** Empty if it was never given one. */
  readonly name: string
  /** When it was made or last edited, in milliseconds since 1970, if that is known. */
  readonly changedAt: number | undefined
  /** When it was moved to the bin, while it is there. */
  readonly deletedAt: number | undefined
  /** The link to its room, if it is shared. */
  readonly link: string | undefined
  /** The colour that it is shown on. The list only keeps it. */
  readonly background: string | undefined
  readonly thumbnail: Blob | undefined
}

/** What a program can set. `undefined` clears a field. */
export interface StoredBoardFields {
  name?: string | undefined
  link?: string | undefined
  background?: string | undefined
  thumbnail?: Blob | undefined
}

/** Each method rejects with an `InkfoldError` if the browser denies storage, or an argument is wrong. */
export interface StoredBoards {
  /** The board `'default'` first, then the others, oldest first. Those in the bin are among them. */
  list(): Promise<StoredBoard[]>
  /** Adds an empty board or, with `id`, the board that `autosave` keeps under that name. */
  create(fields?: StoredBoardFields & { id?: string | undefined }): Promise<StoredBoard>
  update(id: string, fields: StoredBoardFields): Promise<void>
  /** Copies a board as it is stored, with its assets, camera, background and thumbnail. The copy is not shared. */
  duplicate(
    id: string,
    options?: { name?: string | undefined; inBin?: boolean | undefined },
  ): Promise<StoredBoard>
  moveToBin(id: string): Promise<void>
  restore(id: string): Promise<void>
  /** Deletes the boards in the bin for good: all of them, or those among `ids`. */
  emptyBin(ids?: string | Iterable<string>): Promise<void>
  /** Calls `listener` when any tab has changed the list. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void
}
