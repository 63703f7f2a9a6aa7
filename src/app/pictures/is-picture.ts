import { LIMITS } from '../../index.js'
import type { AppContext } from '../context.js'

/** Excalidraw names its scene so, in a PNG and in an SVG. */
const SCENE = 'application/vnd.excalidraw+json'

/**
 * Whether a dropped file belongs on the board as a picture. One that holds a scene does not, and nor does an SVG that
 * can be read as items with nothing left out.
 */
export async function isPicture({ board: { kinds }, signal }: AppContext, file: File): Promise<boolean> {
  if (!file.type.startsWith('image/') || !kinds.some(({ type }) => type === 'image')) return false
  if (!/png|svg/.test(file.type) || file.size > LIMITS.assetBytes) return true
  const bytes = await file.arrayBuffer()
  if (new TextDecoder('latin1').decode(bytes).includes(SCENE)) return false
  if (file.type === 'image/png') return true
  const { readBoard } = await import('../../files.js')
  const { board, skipped } = await readBoard(bytes, { name: file.name, kinds, signal })
  return board.size === 0 || skipped.length > 0
}
