import { quote, Refusal } from '../refusals.js'

type Mark = '.' | ','

const WITH_MARK: Record<Mark, RegExp> = {
  '.': /^[+-]?(\d+|[1-9]\d{0,2}(,\d{3})+|(?=\.\d))(\.\d*)?(e[+-]?\d+)?$/i,
  ',': /^[+-]?(\d+|[1-9]\d{0,2}(\.\d{3})+|(?=,\d))(,\d*)?(e[+-]?\d+)?$/i,
}

/** Without the spaces and apostrophes that group digits, a unit, and the ways to write a minus. */
function bare(cell: string): string {
  return cell
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/[\s'’]|px\s*$/gi, '')
    .replace(/^[−–]/, '-')
    .replace(/^\((.*)\)$|^([\d.,]+)-$/, '-$1$2')
}

/** Reads the numbers of one table, whose decimal mark may be a point or a comma. */
export class NumberReader {
  private readonly seen = new Set<Mark>()

  constructor(private readonly delimiter: string) {}

  /** Learns from a cell that only one mark can explain. Call it for every number before reading any. */
  learn(cell: string): void {
    const marks = marksOf(bare(cell))
    if (marks.length === 1) this.seen.add(marks[0])
  }

  /** Undefined if the cell is no number. */
  read(cell: string): number | undefined {
    const text = bare(cell)
    const marks = marksOf(text)
    if (marks.length === 0) return undefined
    const mark = marks.length === 1 || !/[.,]/.test(text) ? marks[0] : this.markFor(text)
    return Number(text.replaceAll(mark === '.' ? ',' : '.', '').replace(',', '.'))
  }

  /** As `read`, but a number with two readings is no number. */
  guess(cell: string): number | undefined {
    try {
      return this.read(cell)
    } catch (error) {
      if (error instanceof Refusal) return undefined
      throw error
    }
  }

  /** For a number such as 1.234 or 1,234, which has two readings. */
  private markFor(text: string): Mark {
    if (this.seen.size === 1) return [...this.seen][0]
    const usual = this.delimiter === ';' ? ',' : '.'
    if (text.includes(usual)) return usual
    throw new Refusal(
      `it is a table in which ${quote(text)} could be a decimal or thousands; save it without thousands separators`,
    )
  }
}

function marksOf(text: string): Mark[] {
  return (['.', ','] as const).filter((mark) => WITH_MARK[mark].test(text))
}
