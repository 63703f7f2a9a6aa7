import type { NoteFields } from '../../../kinds/item.js'
import { PAPER_DEFAULTS } from '../../../marks/paper.js'
import { unguardFormula } from '../../formula-guard.js'
import type { BoardBuilder } from '../board-builder.js'
import { quote } from '../refusals.js'
import { isColor } from '../sketch/colors.js'
import { addColumns, isFrameHeading, type ColumnNote } from './columns.js'
import { gridOf } from './grid.js'
import type { Header, Role } from './header.js'
import { isFromMural, MURAL_NOTE_SIDE, unescapeHtml } from './mural.js'
import { NumberReader } from './numbers.js'
import { isBlank, isFilled } from './rows.js'
import { endsInTotals } from './totals.js'

const NUMERIC = ['x', 'y', 'width', 'height', 'size'] as const

/** Makes a note of each row below a header. With `isExact`, text is taken as it stands. */
export async function readRecords(
  table: readonly string[][],
  header: Header,
  delimiter: string,
  isExact: boolean,
  builder: BoardBuilder,
): Promise<void> {
  const { names } = header
  const roles = header.roles.map((role, column, all) =>
    role === 'text' || all.indexOf(role!) === column ? role : undefined,
  )
  const frameColumn = builder.has('frame') ? names.findIndex(isFrameHeading) : -1
  if (frameColumn >= 0) roles[frameColumn] = 'frame'
  // Under `idea,x,y` the words are in the column that has no other use.
  const spare = roles.findIndex((role, column) => !role && names[column] && !/^(id|#)$/i.test(names[column]))
  if (!roles.includes('text') && spare >= 0) roles[spare] = 'text'
  const cellOf = (cells: readonly string[], role: Role): string => cells[roles.indexOf(role)] ?? ''

  builder.skip('row above the header', table.slice(0, header.row).filter((cells) => !isBlank(cells)).length)
  const rows = table.slice(header.row + 1).filter((cells) => !isBlank(cells))
  if (!isExact && endsInTotals(rows, delimiter)) builder.skip('row of totals', rows.splice(-1).length)
  const isMural = isFromMural(names)
  const side = isMural ? MURAL_NOTE_SIDE : undefined
  const numbers = new NumberReader(delimiter)
  await builder.each(rows, rows.length, 0.1, (cells) => {
    for (const role of NUMERIC) if (roles.includes(role)) numbers.learn(cellOf(cells, role))
  })

  const unplaced: Omit<NoteFields, 'x' | 'y'>[] = []
  const columns = new Map<string, ColumnNote[]>()
  const largest = { width: 0, height: 0 }
  await builder.each(rows, rows.length, roles.includes('x') ? 0.9 : 0.3, (cells) => {
    if (cells.every((cell, column) => cell.trim() === (names[column] ?? '')))
      return builder.skip('repeated header')
    const texts: string[] = []
    cells.forEach((cell, column) => {
      if (roles[column] === 'text') texts.push(unguardFormula(isExact ? cell : cell.trim()))
      else if (!roles[column] && isFilled(cell))
        builder.skip(`cell of column ${quote(names[column] || column + 1)}`)
    })
    const [x, y, width, height, size] = NUMERIC.map((role) => {
      const cell = cellOf(cells, role)
      const number = isFilled(cell) ? numbers.read(cell) : undefined
      const isUsable = number !== undefined && (role === 'x' || role === 'y' || number > 0)
      if (isFilled(cell) && !isUsable) builder.skip(`unreadable ${role} value`)
      return isUsable ? number : undefined
    })
    const text = texts.filter((text) => text !== '').join('\n')
    const note = {
      text: isMural ? unescapeHtml(text) : text,
      color: colorOf(cellOf(cells, 'color').trim(), builder),
      width: width ?? size ?? side ?? PAPER_DEFAULTS.width,
      height: height ?? size ?? side ?? PAPER_DEFAULTS.height,
    }
    const title = unguardFormula(cellOf(cells, 'frame').trim())
    if (title && !columns.has(title)) columns.set(title, [])
    if (title) return void columns.get(title)!.push({ ...note, top: y })
    if (x !== undefined && y !== undefined) return builder.note({ ...note, x, y })
    // Such as a row of units under the header, or a connector in Lucid's table.
    if (!note.text && !note.color && (x ?? y ?? width ?? height ?? size) === undefined) {
      return builder.skip('row with no text or place')
    }
    if (x !== undefined || y !== undefined) builder.skip('position with one coordinate')
    unplaced.push(note)
    // One absurd size must not push the rest of the grid past the board's edge.
    largest.width = Math.max(largest.width, Math.min(note.width, 1e4))
    largest.height = Math.max(largest.height, Math.min(note.height, 1e4))
  })

  if (columns.size > 0) await addColumns(columns, builder)
  if (unplaced.length === 0) return
  const grid = gridOf(unplaced.length, largest, builder.board.bounds())
  await builder.each(unplaced.entries(), unplaced.length, 1, ([index, note]) => {
    builder.note({ ...note, ...grid(index) })
  })
}

/** Also `FFEE00` and `Light Blue`. */
function colorOf(cell: string, builder: BoardBuilder): string | undefined {
  if (cell === '') return undefined
  const color = [cell, `#${cell}`, cell.replace(/[\s_-]/g, '')].find(isColor)
  if (color === undefined) builder.skip('unknown colour')
  return color
}
