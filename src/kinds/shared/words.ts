// The fields of an item's words, and about how much room they take. A board has no fonts, so that is an estimate.
import { readColor } from '../../fields/color.js'
import { readBoolean } from '../../fields/readers.js'
import { approximateFont } from '../../text/approximate-font.js'
import { needsParser, type Source } from '../../text/blocks.js'
import { LINE_HEIGHT } from '../../text/fit-size.js'
import { blocksOf } from '../../text/markdown/parse.js'
import { advance, indentOf, paragraphOf, roomOf, type Paragraph } from '../../text/paragraphs.js'
import { wrap } from '../../text/wrap.js'
import type { Kind } from '../kind.js'

export interface Words {
  readonly text: string
  /** The text is drawn as Markdown. Absent unless true. */
  readonly markdown?: boolean
  /** Absent for a colour that is readable where the words lie. */
  readonly textColor?: string
}

export const WORDS_CHECKS: Kind<Words>['checks'] = {
  markdown: (field, value) => readBoolean(field, value, false) || undefined,
  textColor: readColor,
}

export function paragraphsOf(words: Source): Paragraph[] {
  return blocksOf(words).map((block) => paragraphOf(block, approximateFont))
}

/** The size of words that wrap at `widest`, in board units. Who tries many sizes passes the paragraphs. */
export function measureWords(
  words: Source,
  fontSize: number,
  widest: number,
  paragraphs?: Paragraph[],
): { width: number; height: number } {
  const limit = widest / fontSize
  let [width, rows] = [approximateFont.width(words.text), 1]
  if (width > limit || /[\n\r]/.test(words.text) || needsParser(words)) {
    width = rows = 0
    for (const paragraph of paragraphs ?? paragraphsOf(words)) {
      const { scale = 1 } = paragraph
      for (const { start, end } of wrap(paragraph, roomOf(paragraph, limit), approximateFont, true)) {
        width = Math.max(
          width,
          indentOf(paragraph, limit) + scale * advance(0, paragraph, start, end, approximateFont),
        )
        rows += scale
      }
    }
  }
  return { width: width * fontSize, height: rows * LINE_HEIGHT * fontSize }
}

/** The height for a text mark: a line more than the estimate, so that a wider font is not cut off. */
export function roomFor(measuredHeight: number, fontSize: number): number {
  return measuredHeight + LINE_HEIGHT * fontSize
}
