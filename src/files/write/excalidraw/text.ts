import { textColorOf } from '../../../fields/color.js'
import { boxOnBoard, type Box } from '../../../geometry/box.js'
import type { Paper } from '../../../marks/paper.js'
import type { Text } from '../../../marks/text.js'
import { approximateFont } from '../../../text/approximate-font.js'
import { layoutText, type TextLayout } from '../../../text/layout.js'
import { plainWordsOf } from '../../../text/markdown/parse.js'
import { colorOf, placeOf, type Element } from './element.js'

const EXCALIFONT = 5
const LINE_HEIGHT = 1.25

/** Excalidraw cuts nothing off, so text that is too long for its note shrinks rather than cover others. */
function fittedLayout(words: Paper): TextLayout {
  const layout = layoutText(words, approximateFont)
  if (layout.top + layout.lines.length * layout.lineHeight <= words.height) return layout
  const fitted = layoutText({ ...words, fontSize: 'auto' }, approximateFont)
  return fitted.fontSize < layout.fontSize ? fitted : layout
}

/** Excalidraw shows `text` as it is broken here, and wraps `originalText` anew once it is edited. */
export function textElement(
  mark: Paper | Text,
  host: Box | undefined,
  containerId: string | undefined,
): Element {
  // Excalidraw has no styles within a text.
  const words = { ...mark, text: plainWordsOf(mark) }
  const { fontSize, lines, box, top, lineHeight } = fittedLayout(words)
  const { backdrop = words.color, verticalAlign = 'middle' } = words as Partial<Text>
  const height = lines.length * fontSize * LINE_HEIGHT
  const y = top + (lines.length * lineHeight - height) / 2
  const inWords = { x: box.minX, y, width: box.maxX - box.minX, height, rotation: 0 }
  return {
    type: 'text',
    ...placeOf(boxOnBoard(inWords, boxOnBoard(words, host))),
    strokeColor: colorOf(textColorOf({ color: backdrop, textColor: words.textColor })),
    text: lines.map(({ text }) => text).join('\n') || words.text,
    originalText: words.text,
    fontSize,
    fontFamily: EXCALIFONT,
    lineHeight: LINE_HEIGHT,
    textAlign: words.align,
    verticalAlign: containerId ? verticalAlign : 'top',
    containerId: containerId ?? null,
    autoResize: containerId !== undefined,
  }
}
