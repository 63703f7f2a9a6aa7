import type { Paper } from '../../marks/paper.js'
import { marksOf, type Placed } from '../../board/placed.js'
import { approximateFont } from '../../text/approximate-font.js'
import { layoutText, type TextLayout } from '../../text/layout.js'
import { blocksOf } from '../../text/markdown/parse.js'
import { Typesetter } from '../../text/typesetter.js'
import type { Progress } from './progress.js'

export interface Typesetting {
  /** Each character of the words, once. */
  characters: string
  layout(note: Paper): TextLayout
  destroy(): void
}

/** Gets ready to lay out the text of these items: in a browser, it waits for the faces that they need. */
export async function typeset(
  items: Placed[],
  fontFamily: string | undefined,
  progress: Progress,
): Promise<Typesetting> {
  const canMeasure = typeof document !== 'undefined' && typeof FontFace !== 'undefined'
  const typesetter = canMeasure ? new Typesetter(fontFamily, () => {}) : undefined
  const characters = new Set<string>()
  try {
    for (const [position, placed] of items.entries()) {
      for (const { mark } of marksOf(placed)) {
        if (!('text' in mark) || !('fontSize' in mark) || mark.text === '' || mark.faceDown) continue
        for (const character of mark.text + mark.text.normalize()) characters.add(character)
        typesetter?.isReady(mark)
      }
      if (progress.due) await progress.pause(position / items.length)
    }
    await progress.wait(typesetter?.pending())
  } catch (error) {
    typesetter?.destroy()
    throw error
  }
  return {
    characters: [...characters].join(''),
    layout: (note) => typesetter?.layout(note) ?? layoutText(note, approximateFont, blocksOf(note)),
    destroy: () => typesetter?.destroy(),
  }
}
