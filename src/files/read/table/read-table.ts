// CSV, TSV, pasted cells and plain text.
import { LIMITS } from '../../../fields/limits.js'
import { unguardFormula } from '../../formula-guard.js'
import type { BoardBuilder } from '../board-builder.js'
import { notText, Refusal, tooManyItems } from '../refusals.js'
import { isFrameHeading } from './columns.js'
import { delimiterByHeader, dialectOf, LINES } from './dialect.js'
import { cellAt, gridOf } from './grid.js'
import { findHeader, type Header } from './header.js'
import { isOwnCsv } from './own-csv.js'
import { readRecords } from './records.js'
import { isBlank, isFilled, readRows, type Dialect } from './rows.js'

/** Each row's CR is left in its last cell, a number, so that rows added with another line end are rows too. */
const OWN: Dialect = { delimiter: ',', hasQuotes: true }

/** Whether text is plainly a table of notes, whatever it is called. */
export function hasHeader(text: string): boolean {
  return delimiterByHeader(withLineFeeds(text.slice(0, 1 << 16)), 2) !== undefined
}

export async function readTable(content: string, extension: string, builder: BoardBuilder): Promise<void> {
  const isExact = isOwnCsv(content)
  // DOS programs end a file with Ctrl+Z.
  let text = content.endsWith('\x1a') ? content.slice(0, -1) : content
  if (!isExact) text = withLineFeeds(text)
  if (!isExact && text.includes('\0')) throw notText()
  // Excel's way to state the delimiter.
  const stated = /^"?sep=(.)"?[,;\t]*\n/i.exec(text)
  if (stated) text = text.slice(stated[0].length - 1)
  const dialect = isExact
    ? OWN
    : stated
      ? { delimiter: stated[1], hasQuotes: true }
      : dialectOf(text, extension)

  builder.pacer.stage(0.2)
  const rows = await readRows(text, dialect ?? LINES, builder.pacer)
  const header = dialect && (findHeader(rows) ?? headerOfColumns(rows, builder))
  // With nothing below it, one known name is more likely a note than the header of an empty table.
  const isTable = header && (header.score > 1 || !rows.slice(header.row + 1).every(isBlank))
  if (isTable) return readRecords(rows, header, dialect.delimiter, isExact, builder)

  const filled = rows.filter((cells) => !isBlank(cells))
  const count = filled.reduce((sum, cells) => sum + cells.filter(isFilled).length, 0)
  if (count > LIMITS.items) throw tooManyItems()
  if (count === 0) throw new Refusal('it is a table whose cells are all empty')
  // Cells keep their table's shape. A single row or column would be a long strip, so it is folded into a square.
  const grid = count === filled.length || filled.length === 1 ? gridOf(count) : undefined
  const firstColumn = filled.reduce((first, cells) => Math.min(first, cells.findIndex(isFilled)), Infinity)
  let index = 0
  await builder.each(cellsOf(filled), count, 1, ({ cell, column, row }) => {
    const place = grid?.(index++) ?? cellAt(column - firstColumn, row)
    builder.note({ ...place, text: dialect ? unguardFormula(cell.trim()) : cell.trim() })
  })
}

/** A heading such as `Column` is enough to tell a header, where it can be put to use. */
function headerOfColumns([names = []]: readonly string[][], builder: BoardBuilder): Header | undefined {
  if (!builder.has('frame') || names.filter(isFilled).length < 2 || !names.some(isFrameHeading))
    return undefined
  return { row: 0, names: names.map((name) => name.trim()), roles: names.map(() => undefined), score: 1 }
}

function* cellsOf(rows: readonly string[][]): Iterable<{ cell: string; column: number; row: number }> {
  for (const [row, cells] of rows.entries()) {
    for (let column = 0; column < cells.length; column++) {
      if (isFilled(cells[column])) yield { cell: cells[column], column, row }
    }
  }
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n')
}
