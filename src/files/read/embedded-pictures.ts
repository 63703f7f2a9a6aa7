import { InkfoldError } from '../../error.js'
import { bytesOfDataUrl } from '../bytes.js'
import type { BoardBuilder } from './board-builder.js'

/**
 * Adds the pictures that a file names to the board's assets, and gives the asset of each name. `urlOf` gives what the
 * file has for a name. Only a data URL is read: anything else is counted, and its image is a placeholder.
 */
export async function addAssets<Name>(
  builder: BoardBuilder,
  names: Iterable<Name>,
  urlOf: (name: Name) => unknown,
): Promise<Map<unknown, string>> {
  const assetIds = new Map<unknown, string>()
  for (const name of new Set(names)) {
    await builder.pacer.pause(1)
    try {
      const bytes = bytesOfDataUrl(urlOf(name))
      if (bytes) assetIds.set(name, await builder.board.assets.add(bytes))
      else builder.skip('image that is not in the file')
    } catch (error) {
      if (!(error instanceof InkfoldError)) throw error
      builder.skip(/limit/.test(error.message) ? 'image past a limit of size' : 'damaged image')
    }
  }
  return assetIds
}
