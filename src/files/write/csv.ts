import type { Board } from '../../board/board.js'
import type { Note } from '../../kinds/item.js'
import { guardFormula } from '../formula-guard.js'
import { chooseItems } from './choose-items.js'
import type { WriteOptions } from './options.js'
import { writeText, type TextFormat } from './text-format.js'

/** Without it, Excel reads the file in the system's legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff'

/** Always quoted, so that a spreadsheet that splits at semicolons or tabs finds no formula inside the text. */
function cell(text: string): string {
  return `"${guardFormula(text).replaceAll('"', '""')}"`
}

function row({ text, color, x, y, width, height }: Note): string {
  return `${cell(text)},${cell(color)},${x},${y},${width},${height}\r\n`
}

export const csvFormat: TextFormat = {
  mediaType: 'text/csv;charset=utf-8',
  head: `${BYTE_ORDER_MARK}text,color,x,y,width,height\r\n`,
  entry: ({ item }) => (item.type === 'note' ? row(item) : undefined),
  separator: '',
  tail: '',
}

/** The notes as a table, one to a row. A spreadsheet runs none of their text. Ink is left out. */
export function toCsv(board: Board, options: WriteOptions = {}): string {
  return writeText(chooseItems(board, options), csvFormat)
}
