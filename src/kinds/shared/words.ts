// The fields of an item's words, and about how much room they take. A board has no fonts, so that is an estimate.
import { readColor } from '../../fields/color.js'
import { readBoolean } from '../../fields/readers.js'
import { approximateFont } from '../../text/approximate-font.js'
import { LINE_HEIGHT } from '../../text/fit-size.js'
import { paragraphsOf } from '../../text/paragraphs.js'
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

/** The size of words that wrap at `widest`, in board units. */
export function measureWords(
  text: string,
  fontSize: number,
  widest: number,
): { width: number; height: number } {
  const limit = widest / fontSize
  const whole = approximateFont.width(text)
  const lines =
    whole <= limit && !/[\n\r]/.test(text)
      ? [whole]
      : paragraphsOf(text, approximateFont).flatMap((paragraph) =>
          wrap(paragraph, limit, approximateFont, true).map(({ start, end }) =>
            approximateFont.width(paragraph.text.slice(start, end)),
          ),
        )
  return {
    width: lines.reduce((a, b) => Math.max(a, b)) * fontSize,
    height: lines.length * LINE_HEIGHT * fontSize,
  }
}

/** The height for a text mark: a line more than the estimate, so that a wider font is not cut off. */
export function roomFor(measuredHeight: number, fontSize: number): number {
  return measuredHeight + LINE_HEIGHT * fontSize
}
