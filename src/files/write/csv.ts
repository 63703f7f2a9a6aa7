import type { Board } from '../../board/board.js'
import type { Note } from '../../kinds/item.js'
import { isNote } from '../../kinds/note/note.js'
import { guardFormula } from '../formula-guard.js'
import { contentsOf, type Contents } from './contents.js'
import type { WriteOptions } from './options.js'
import { writeText, type TextFile } from './text-file.js'

/** Without it, Excel reads the file in the system's legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff'

/** Always quoted, so that a spreadsheet that splits at semicolons or tabs finds no formula inside the text. */
function cell(text: string): string {
  return `"${guardFormula(text).replaceAll('"', '""')}"`
}

function row({ text, color, x, y, width, height }: Note): string {
  return `${cell(text)},${cell(color)},${x},${y},${width},${height}\r\n`
}

export function csvFile({ items }: Contents): TextFile {
  function* parts(): Generator<string> {
    yield `${BYTE_ORDER_MARK}text,color,x,y,width,height\r\n`
    for (const { item } of items) yield isNote(item) ? row(item) : ''
  }
  return { mediaType: 'text/csv;charset=utf-8', parts: parts(), count: items.length }
}

/** The notes as a table, one to a row. A spreadsheet runs none of their text. Ink is left out. */
export function toCsv(board: Board, options: WriteOptions = {}): string {
  return writeText(csvFile(contentsOf(board, options)))
}
