// What a file is written from: the board as it is at the call. Edits during a long export do not reach it.
import { readIds } from '../../board/arguments.js'
import { assetIdsOf, type Asset } from '../../board/assets.js'
import type { Board } from '../../board/board.js'
import { extractItems } from '../../board/copies.js'
import { place, type ItemSource } from '../../board/place.js'
import { marksOf, type Placed } from '../../board/placed.js'
import { indexOf } from '../../board/spatial-index.js'
import { InkfoldError } from '../../error.js'
import { readObject, refuse } from '../../fields/readers.js'
import type { StoredRecord } from '../../kinds/kind.js'
import type { WriteOptions } from './options.js'
import type { Progress } from './progress.js'

export interface Contents extends ItemSource {
  readonly board: Board
  /** Back to front. They stand alone: none names an item that is not among them. */
  readonly items: Placed[]
  /** Records of kinds that the board lacks. They go with the whole board, and with no part of it. */
  readonly unknown: readonly StoredRecord[]
}

/** By id. An asset that is not to be had is left out. */
export type AssetMap = ReadonlyMap<string, Asset>

/** What is stuck to a face-down note is left out, unless the format is `lossless`. */
export function contentsOf(board: Board, options: WriteOptions, { lossless = false } = {}): Contents {
  const index = indexOf(board)
  const { ids } = readObject('options', options)
  const chosen = ids === undefined ? index.stack.all() : extract(board, readIds(ids))
  // An item that was chosen without its note has come off it, so the board is asked.
  const items = lossless
    ? chosen
    : chosen.filter((placed) => !(ids === undefined ? placed : index.get(placed.item.id)!).note?.faceDown)
  let byId: Map<string, Placed> | undefined
  const get = (id: string): Placed | undefined =>
    (byId ??= new Map(items.map((placed) => [placed.item.id, placed]))).get(id)
  const unknown = ids === undefined ? board.unknown : []
  return { board, items, unknown, kinds: index.kinds, get, item: (id) => get(id)?.item }
}

function extract(board: Board, ids: readonly string[]): Placed[] {
  const index = indexOf(board)
  for (const id of ids) if (!index.get(id)) refuse('ids', 'ids of items on this board', id)
  const items = new Map(extractItems(board, ids).map((item) => [item.id, item]))
  const source: ItemSource = {
    kinds: index.kinds,
    item: (id) => items.get(id),
    get: (id) => (items.get(id) === index.item(id) ? index.get(id) : place(items.get(id)!, source)),
  }
  return Array.from(items.keys(), (id) => source.get(id)!)
}

/** Those that the items name, and those that their marks show. */
function assetIdsIn({ items, unknown }: Contents): Set<string> {
  const others = items.filter(({ marks, item }) => typeof marks !== 'string' || 'assetId' in item)
  const named = others.flatMap((placed) => [placed.item, ...marksOf(placed).map(({ mark }) => mark)])
  return assetIdsOf([...named, ...unknown])
}

export async function loadAssets(contents: Contents, progress: Progress): Promise<AssetMap> {
  const assets = new Map<string, Asset>()
  for (const id of assetIdsIn(contents)) {
    const asset = await progress.wait(contents.board.assets.get(id))
    if (asset) assets.set(id, asset)
  }
  return assets
}

/** For a writer that cannot wait. It refuses to leave out a picture that waiting might bring. */
export function assetsAtHand(contents: Contents): AssetMap {
  const assets = new Map<string, Asset>()
  for (const id of assetIdsIn(contents)) {
    const asset = contents.board.assets.peek(id)
    if (asset === 'elsewhere') {
      throw new InkfoldError(
        'The board has pictures that are not in memory. Write it with toBlob, which waits for them.',
      )
    }
    if (asset) assets.set(id, asset)
  }
  return assets
}
