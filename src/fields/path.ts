import { SVGPathData } from 'svg-pathdata'
import { InkfoldError } from '../error.js'
import type { PathData } from '../geometry/path-data.js'
import { LIMITS } from './limits.js'
import { quote, readCoordinate, refuse } from './readers.js'

const NUMBERS_AFTER: Readonly<Record<string, number>> = { M: 2, L: 2, C: 6, Z: 0 }
/** As many lines as a stroke may have samples. */
const LONGEST_DATA = 3 * LIMITS.strokePoints
/** About what that takes as text. */
const LONGEST_TEXT = 8 * LONGEST_DATA

/** Takes SVG path data, as text in any of its notations or as a list of absolute M, L, C and Z commands. */
export function readPath(field: string, value: unknown): PathData {
  const data: unknown =
    typeof value === 'string' && value.length <= LONGEST_TEXT ? parse(field, value) : value
  if (!Array.isArray(data) || data.length > LONGEST_DATA || (data.length > 0 && data[0] !== 'M')) {
    refuse(
      field,
      `SVG path data of at most ${LIMITS.strokePoints.toLocaleString('en')} points that starts with M`,
      value,
    )
  }
  for (let at = 0; at < data.length;) {
    const command = data[at++]
    if (!Object.hasOwn(NUMBERS_AFTER, command)) refuse(`${field}[${at - 1}]`, 'M, L, C or Z', command)
    for (const end = at + NUMBERS_AFTER[command]; at < end; at++) readCoordinate(field, data[at])
  }
  return data
}

function parse(field: string, text: string): PathData {
  try {
    const { commands } = new SVGPathData(text).toAbs().normalizeHVZ(false).normalizeST().qtToC().aToC()
    return commands.flatMap((command): PathData => {
      if (command.type === SVGPathData.CLOSE_PATH) return ['Z']
      const { x, y } = command as { x: number; y: number }
      if (command.type === SVGPathData.CURVE_TO)
        return ['C', command.x1, command.y1, command.x2, command.y2, x, y]
      return [command.type === SVGPathData.MOVE_TO ? 'M' : 'L', x, y]
    })
  } catch (cause) {
    throw new InkfoldError(
      `${field} must be SVG path data, not ${quote(text)}. ${(cause as Error).message}`,
      { cause },
    )
  }
}
