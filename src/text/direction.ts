import type { Direction } from './font-metrics.js'

/** Unicode keeps these blocks for scripts written from the right. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u
/** Characters with a direction of their own. Digits, punctuation and emoji have none. */
const STRONG = /[\p{L}\u200e\u200f\u061c](?<!\u2139)/u
/** Text between these marks does not count toward the direction around it. */
const ISOLATE = /[\u2066-\u2068][^\u2069]*/g

const MARKS = { ltr: '\u200e', rtl: '\u200f' } as const

function directionOfCharacter(character: string): Direction {
  return RIGHT_TO_LEFT.test(character) ? 'rtl' : 'ltr'
}

/** A paragraph runs the way of its first letter. */
export function paragraphDirection(paragraph: string): Direction {
  if (!RIGHT_TO_LEFT.test(paragraph)) return 'ltr'
  return directionOfCharacter(STRONG.exec(paragraph.replace(ISOLATE, ''))?.[0] ?? '')
}

export interface Directions {
  /**
   * Cuts a line out of the paragraph so that, drawn alone, it keeps the order it has in the whole. Punctuation and
   * digits at a line's ends take their side from the letters around them, which may be on other lines: an invisible
   * mark stands in for such a letter.
   */
  cut(start: number, end: number): string
  /** The way that the text runs at an offset. */
  directionAt(offset: number): Direction
}

export function directionsIn(paragraph: string, direction: Direction): Directions {
  if (!RIGHT_TO_LEFT.test(paragraph))
    return { cut: (start, end) => paragraph.slice(start, end), directionAt: () => direction }

  // For each offset, the direction of the nearest letter before it, and of the first letter or digit from it on.
  const behind = new Array<Direction>(paragraph.length + 1).fill(direction)
  const ahead = behind.slice()
  let undecided = 0
  let offset = 0
  for (const character of paragraph) {
    const isStrong = STRONG.test(character)
    const current = isStrong ? directionOfCharacter(character) : behind[offset]
    const next = offset + character.length
    behind.fill(current, offset + 1, next + 1)
    if (isStrong || /\p{Nd}/u.test(character)) {
      ahead.fill(current, undecided, next)
      undecided = next
    }
    offset = next
  }

  const cut = (start: number, end: number): string => {
    const line = paragraph.slice(start, end)
    const mark = (neighbour: Direction, edge: string): string =>
      neighbour === direction || edge === '' || STRONG.test(edge) ? '' : MARKS[neighbour]
    return mark(behind[start], line.slice(0, 1)) + line + mark(ahead[end], line.slice(-1))
  }
  return { cut, directionAt: (at) => (behind[at + 1] === ahead[at] ? ahead[at] : direction) }
}
