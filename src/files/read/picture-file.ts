import { readAssetHeader } from '../../board/asset-header.js'
import { InkfoldError } from '../../error.js'
import type { BoardBuilder } from './board-builder.js'
import { Refusal } from './refusals.js'

/** A file that is only a picture becomes one image, with a board unit for each pixel. */
export async function readPictureFile(bytes: Uint8Array, builder: BoardBuilder): Promise<void> {
  try {
    const assetId = await builder.board.assets.add(bytes)
    const { width, height } = readAssetHeader(bytes)
    builder.item({ type: 'image', width, height, assetId })
  } catch (error) {
    throw error instanceof InkfoldError ? new Refusal(error.message.replace(/^The/, 'the')) : error
  }
}
