import { NumberReader } from './numbers.js'
import { isFilled } from './rows.js'

const LABEL = /^((grand|sub) ?)?(totals?|totale|totaal|sum|summe|suma|gesamt)\s*:?$/i

/** Totals are often shown rounded. */
const TOLERANCE = 1

/**
 * Whether the last row sums up the others: it starts with a word such as "Total", and one of its numbers is the
 * sum of its column. A note that just says "Total" has no such number.
 */
export function endsInTotals(rows: readonly string[][], delimiter: string): boolean {
  const last = rows.at(-1) ?? []
  const label = last.findIndex(isFilled)
  if (rows.length < 2 || !LABEL.test(last[label].trim())) return false
  const numbers = new NumberReader(delimiter)
  return last.some((cell, column) => {
    if (column === label || !isFilled(cell)) return false
    for (const cells of rows) numbers.learn(cells[column] ?? '')
    const values = rows.map((cells) => numbers.guess(cells[column] ?? ''))
    const total = values.pop() ?? NaN
    return Math.abs(values.reduce((sum: number, value) => sum + (value ?? 0), 0) - total) <= TOLERANCE
  })
}
