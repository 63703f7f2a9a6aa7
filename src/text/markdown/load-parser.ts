// The renderer loads the Markdown parser when a text first needs it, as it does a face of the font.
import type { Block, Source } from '../blocks.js'

/** Absent until it has loaded, and for good if that failed. Markdown shows as it was typed meanwhile. */
export let loadedParser: ((source: Source) => Block[]) | undefined
let load: Promise<void> | undefined
let hasEnded = false

/** Gives `undefined` when the load has ended, well or not. Never rejects. */
export function loadParser(): Promise<void> | undefined {
  load ??= import('./parse.js')
    .then(({ blocksOf }) => (loadedParser = blocksOf))
    .catch(() => {})
    .then(() => void (hasEnded = true))
  return hasEnded ? undefined : load
}
