import type { BoardBuilder } from '../board-builder.js'
import { asFields, asNumber, lookUp, type Fields } from '../json/values.js'
import { colorOr } from '../sketch/colors.js'

/** The format names its presets and leaves their shades open: pale ones for paper, strong ones for lines. */
const PRESETS: Record<string, { paper: string; line: string }> = {
  1: { paper: '#ff8a8a', line: '#e03131' },
  2: { paper: '#ffb866', line: '#e8750c' },
  3: { paper: '#ffee66', line: '#d4a800' },
  4: { paper: '#8ce28a', line: '#2f9e44' },
  5: { paper: '#7fe3ea', line: '#0ca3b5' },
  6: { paper: '#c9a0f5', line: '#8548d9' },
}
const PLAIN = { paper: '#f3efe4', line: '#8a8f98' }

export interface Node {
  fields: Fields
  x: number
  y: number
  width: number
  height: number
  /** The smallest group that it lies in. */
  group?: Node | undefined
}

export function nodeOf(member: unknown): Node {
  const fields = asFields(member, 'a node')
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => asNumber(fields[name], name))
  return { fields, x, y, width, height }
}

/** An edge must join two nodes, so `toJsonCanvas` writes such a node at each end of an arrow that is loose. */
export function isLooseEnd({ fields, width, height }: Node): boolean {
  return (
    width === 1 &&
    height === 1 &&
    fields.text === '' &&
    typeof fields.id === 'string' &&
    /^(from|to)-/.test(fields.id)
  )
}

export function colorOf({ color }: Fields, use: 'paper' | 'line', builder: BoardBuilder): string {
  return (
    lookUp(PRESETS, typeof color === 'number' ? `${color}` : color)?.[use] ??
    colorOr(color, PLAIN[use], builder)
  )
}
