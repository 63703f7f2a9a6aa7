import Papa from 'papaparse'
import { LIMITS } from '../../../fields/limits.js'
import type { Pacer } from '../pacer.js'
import { lineAt, Refusal, tooManyItems } from '../refusals.js'

/** How much text is parsed in one go, in characters. */
const WINDOW = 1 << 16

export interface Dialect {
  delimiter: string
  /** Whether a cell that starts with a quote is quoted, as in RFC 4180. */
  hasQuotes: boolean
}

export interface Row {
  cells: string[]
  /** Where the row ends in the text. */
  end: number
  /** A quote that is never closed, or one with more of its cell after it. */
  fault: 'unclosed' | 'stray' | undefined
}

/**
 * People type `a, "b, c"`, but a quote counts only as a cell's first character. This moves such spaces inside the
 * quotes, which keeps every offset. The text may end inside the cell.
 */
function withQuotesFirst(text: string, delimiter: string): string {
  if (delimiter === '\t' || delimiter === ' ' || !text.includes(' "')) return text
  const edge = `[\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}\\n]`
  const quoted = new RegExp(`(?<=^|${edge})( *)"([^"]*(?:""[^"]*){0,20000}(?:"(?= *(?:${edge}|$))|$))`, 'g')
  return text.replace(quoted, '"$1$2')
}

export function parseRows(text: string, { delimiter, hasQuotes }: Dialect): Row[] {
  const rows: Row[] = []
  // Papa drops a byte-order mark without counting it.
  const offset = Number(text.startsWith('\ufeff'))
  Papa.parse<string[]>(hasQuotes ? withQuotesFirst(text, delimiter) : text, {
    delimiter,
    newline: '\n',
    fastMode: !hasQuotes,
    step: ({ data, errors, meta }) => {
      const fault = errors[0] && (errors[0].code === 'MissingQuotes' ? 'unclosed' : 'stray')
      rows.push({ cells: data, end: meta.cursor + offset, fault })
    },
  })
  return rows
}

/** The cells of every row. Runs of blank rows are cut to one. */
export async function readRows(text: string, dialect: Dialect, pacer: Pacer): Promise<string[][]> {
  const table: string[][] = []
  let filled = 0
  for (let start = 0, window = WINDOW; start < text.length;) {
    const rows = parseRows(text.slice(start, start + window), dialect)
    // The window may have cut its last row.
    if (start + window < text.length) rows.pop()
    rows.forEach(({ cells, fault }, index) => {
      if (fault) throw badQuote(fault, lineAt(text, start + (rows[index - 1]?.end ?? 0)))
      if (!isBlank(cells)) filled++
      else if (table.length === 0 || isBlank(table[table.length - 1])) return
      table.push(cells)
    })
    // One row may be a header.
    if (filled > LIMITS.items + 1) throw tooManyItems()
    if (start + window >= text.length) break
    start += rows.at(-1)?.end ?? 0
    window = rows.length > 0 ? WINDOW : 4 * window
    await pacer.pause(start / text.length)
  }
  return table
}

export function isFilled(cell: string): boolean {
  return cell !== '' && cell.trim() !== ''
}

export function isBlank(cells: readonly string[]): boolean {
  return !cells.some(isFilled)
}

function badQuote(fault: Row['fault'], line: number): Refusal {
  return new Refusal(
    fault === 'unclosed'
      ? `it is a table that is cut short (truncated), or the quote that opens a cell in line ${line} is never closed`
      : `it is a table with a stray quote in line ${line}: a quote inside a quoted cell must be doubled`,
  )
}
