import { lookUp } from '../json/values.js'
import { isBlank, isFilled } from './rows.js'

export type Role = 'text' | 'color' | 'x' | 'y' | 'width' | 'height' | 'size' | 'frame'

/** Column names, in lower case and without spaces or punctuation. */
const NAMES: Record<Exclude<Role, 'frame'>, readonly string[]> = {
  text: ['text', 'content', 'note', 'notes', 'title', 'stickytext', 'stickynote', 'notetext', 'textarea'],
  color: ['color', 'colour', 'bgcolor', 'bgcolour', 'backgroundcolor', 'backgroundcolour', 'fillcolor'],
  x: ['x', 'positionx', 'posx', 'xposition'],
  y: ['y', 'positiony', 'posy', 'yposition'],
  width: ['width', 'sizex'],
  height: ['height', 'sizey'],
  size: ['size'],
}

const ROLES: Record<string, Role> = Object.fromEntries(
  Object.entries(NAMES).flatMap(([role, names]) => names.map((name) => [name, role as Role])),
)

/** How many rows may stand above a header. */
export const MAX_TITLE_ROWS = 20

export interface Header {
  /** Its place among the rows. */
  row: number
  names: string[]
  /** Of each column, if it has one. */
  roles: (Role | undefined)[]
  /** How many different roles it names. */
  score: number
}

function roleOf(name: string): Role | undefined {
  return lookUp(
    ROLES,
    name
      .slice(0, 100)
      .toLowerCase()
      .replace(/\(px\)|[\s_-]/g, '')
      // Lucid numbers its columns of text.
      .replace(/^textarea\d+$/, 'textarea'),
  )
}

/**
 * The first of the best rows that name columns. One known name is weak evidence, since a cell may just say "note":
 * it counts only in the first row, or below a title, which is narrower, is set off by a blank row or
 * is made of `#` comments.
 */
export function findHeader(rows: readonly string[][]): Header | undefined {
  let best: Header | undefined
  let [widestAbove, bestWidth] = [0, 0]
  rows.slice(0, MAX_TITLE_ROWS + 1).forEach((cells, row) => {
    const roles = cells.map(roleOf)
    const score = new Set(roles.filter(Boolean)).size
    const width = cells.filter(isFilled).length
    const isBelowTitle =
      width > widestAbove ||
      (row <= 3 && widestAbove === 1 && isBlank(rows[row - 1])) ||
      rows.slice(0, row).every((above) => isBlank(above) || above[0].startsWith('# '))
    const namesText = roles.includes('text')
    const isHeader =
      score > 1
        ? namesText || roles.includes('color') || score > 2 || isBelowTitle
        : namesText && isBelowTitle
    const isBetter = !best || score > best.score || (bestWidth === 1 && width > 1)
    if (isHeader && isBetter)
      [best, bestWidth] = [{ row, names: cells.map((name) => name.trim()), roles, score }, width]
    widestAbove = Math.max(widestAbove, width)
  })
  return best
}
