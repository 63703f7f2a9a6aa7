// Cuts a paragraph into lines, and each line into measured runs. Lengths are in the paragraph's own ems.
import type { TextStyle } from './blocks.js'
import { directionsIn, paragraphDirection } from './direction.js'
import type { Direction, Extent, FontMetrics } from './font-metrics.js'
import { advance, endOfStyle, faceOf, nextTabStop, SOFT_HYPHEN, type Paragraph } from './paragraphs.js'
import { wrap } from './wrap.js'

export interface ShapedRun {
  text: string
  /** From the side where the line starts. */
  offset: number
  extent: Extent
  direction: Direction
  style: TextStyle | undefined
}

/** A line before it is placed. */
export interface ShapedLine {
  paragraph: Paragraph
  isFirst: boolean
  text: string
  direction: Direction
  /** In the source. */
  start: number
  end: number
  runs: ShapedRun[]
  width: number
  /** With the spaces that end a paragraph, which count for alignment as far as they fit. */
  fullWidth: number
}

/** Runs that go against their line, such as English words in Arabic, follow each other from the other side. */
function reorder(runs: ShapedRun[], direction: Direction): void {
  for (let first = 0, last = 0; first < runs.length; first = ++last) {
    if (runs[first].direction === direction) continue
    while (last + 1 < runs.length && runs[last + 1].direction !== direction) last++
    const mirror = runs[first].offset + runs[last].offset + runs[last].extent.width
    for (const run of runs.slice(first, last + 1)) run.offset = mirror - run.offset - run.extent.width
  }
}

export function shapeLines(paragraph: Paragraph, limit: number, font: FontMetrics): ShapedLine[] {
  const { styles, offsets } = paragraph
  const direction = paragraphDirection(paragraph.text)
  const { cut, directionAt } = directionsIn(paragraph.text, direction)

  function shape(start: number, end: number, suffix = ''): Pick<ShapedLine, 'text' | 'runs' | 'width'> {
    // The browser orders a line of one style by itself.
    const isMixed = endOfStyle(paragraph, start, end) < end
    const runs: ShapedRun[] = []
    let [text, width] = ['', 0]
    for (let from = start, to; from < end; from = to) {
      const own = isMixed ? directionAt(from) : direction
      const style = styles?.[from]
      to = isMixed ? from + 1 : end
      while (to < end && styles![to] === style && directionAt(to) === own) to++
      const piece = cut(from, to) + (to === end ? suffix : '')
      text += piece
      for (const [index, part] of piece.split('\t').entries()) {
        if (index > 0) width = nextTabStop(width, font)
        if (part === '') continue
        const extent = faceOf(font, style).extent(part, own)
        runs.push({ text: part, offset: width, extent, direction: own, style })
        width += extent.width
      }
    }
    reorder(runs, direction)
    return { text, runs, width }
  }

  return wrap(paragraph, limit, font, true).map(({ start, end, next }) => {
    const isLast = next === paragraph.text.length
    const isSoft = !isLast && paragraph.text[next - 1] === SOFT_HYPHEN
    const hyphenated = isSoft && shape(start, end - 1, '-')
    const { text, runs, width } = hyphenated && hyphenated.width <= limit ? hyphenated : shape(start, end)
    const spaced = isLast ? Math.min(limit, advance(width, paragraph, end, next, font)) : 0
    return {
      paragraph,
      isFirst: start === 0,
      text,
      direction,
      runs,
      width,
      fullWidth: Math.max(width, spaced),
      start: start > 0 && offsets ? offsets[start] : paragraph.start + start,
      end: offsets ? offsets[next] : paragraph.start + next,
    }
  })
}
