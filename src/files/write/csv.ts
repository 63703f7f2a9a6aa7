import type { Board } from '../../board/board.js'
import type { Note } from '../../kinds/item.js'
import { guardFormula } from '../formula-guard.js'
import { contentsOf, type Contents } from './contents.js'
import type { WriteOptions } from './options.js'
import { frameOf, shownTextOf, votesIn } from './tally.js'
import { writeText, type TextFile } from './text-file.js'

/** Without it, Excel reads the file in the system's legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff'

/** Always quoted, so that a spreadsheet that splits at semicolons or tabs finds no formula inside the text. */
function cell(text: string): string {
  return `"${guardFormula(text).replaceAll('"', '""')}"`
}

function row(note: Note): string {
  const { color, x, y, width, height } = note
  return `${cell(shownTextOf(note))},${cell(color)},${x},${y},${width},${height}`
}

export function csvFile(contents: Contents): TextFile {
  const { items } = contents
  const votes = votesIn(contents)
  const isWide = votes.size > 0 || items.some(({ item }) => item.type === 'frame')
  const more = (note: Note): string =>
    isWide ? `,${cell(frameOf(note, contents)?.text ?? '')},${votes.get(note.id) ?? 0}` : ''
  function* parts(): Generator<string> {
    yield `${BYTE_ORDER_MARK}text,color,x,y,width,height${isWide ? ',frame,votes' : ''}\r\n`
    for (const { item } of items) yield item.type === 'note' ? `${row(item)}${more(item)}\r\n` : ''
  }
  return { mediaType: 'text/csv;charset=utf-8', parts: parts(), count: items.length }
}

/** The notes as a table, one to a row, with their frames and votes if there are any. A spreadsheet runs none of their text. Ink is left out. */
export function toCsv(board: Board, options: WriteOptions = {}): string {
  return writeText(csvFile(contentsOf(board, options)))
}
