/** A piece of pasted text, and its place in the grid of notes that the text becomes. */
export interface Cell {
  text: string
  column: number
  row: number
}

/** Where the quoted cell that opens at `start` closes, or −1 if those quotes are just part of the words. */
function closingQuote(text: string, start: number): number {
  let end = text.indexOf('"', start + 1)
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2)
  const endsCell = end >= 0 && (end + 1 === text.length || '\t\n'.includes(text[end + 1]))
  // Spreadsheets quote only a cell that needs it.
  return endsCell && /["\t\n]/.test(text.slice(start + 1, end)) ? end : -1
}

function splitCells(text: string): Cell[] {
  const cells: Cell[] = []
  const separator = /[\t\n]|$/g
  for (let start = 0, column = 0, row = 0; start < text.length;) {
    const closing = text[start] === '"' ? closingQuote(text, start) : -1
    separator.lastIndex = Math.max(start, closing)
    const end = separator.exec(text)!.index
    const content =
      closing < 0 ? text.slice(start, end) : text.slice(start + 1, closing).replaceAll('""', '"')
    if (content.trim() !== '') cells.push({ text: content.trim(), column, row })
    if (text[end] === '\t') column++
    else [column, row] = [0, row + 1]
    start = end + 1
  }
  return cells
}

/** A bullet, or a number or letter with a stop or bracket. Word's bullets come as 'o', '§' and private-use signs. */
const BULLET = /^(?:[^\p{L}\p{N}\s"]|o|\(?(?:\p{N}+(?:\.\p{N}+)*|\p{L}|[ivxlc]+)[.)、．])$/iu
/** Such as 2.1, in an outline. A table of prices starts so too, so a list must also have a true bullet. */
const OUTLINE_NUMBER = /^\d+(?:\.\d+)+$/

/** A word processor puts a tab between each bullet and its words. Those bullets are no column. */
function withoutBullets(cells: Cell[]): Cell[] {
  const leading = cells.filter((cell, at) => cells[at + 1]?.row === cell.row)
  const isList =
    new Set(leading.map(({ row }) => row)).size === leading.length &&
    leading.some(({ text }) => BULLET.test(text)) &&
    leading.every(({ text }) => BULLET.test(text) || OUTLINE_NUMBER.test(text))
  return isList ? cells.filter((cell, at) => cells[at + 1]?.row !== cell.row) : cells
}

/** Spreadsheet cells keep their rows and columns, less the empty ones. A list of lines folds into a square. */
export function cellsOf(text: string): Cell[] {
  const cells = withoutBullets(splitCells(text.replace(/\r\n?/g, '\n')))
  const ranks = (values: number[]): Map<number, number> =>
    new Map([...new Set(values)].sort((a, b) => a - b).map((value, rank) => [value, rank]))
  const rows = ranks(cells.map(({ row }) => row))
  if (rows.size < cells.length) {
    const columns = ranks(cells.map(({ column }) => column))
    return cells.map(({ text, column, row }) => ({ text, column: columns.get(column)!, row: rows.get(row)! }))
  }
  const across = Math.ceil(Math.sqrt(cells.length))
  return cells.map(({ text }, at) => ({ text, column: at % across, row: Math.floor(at / across) }))
}
