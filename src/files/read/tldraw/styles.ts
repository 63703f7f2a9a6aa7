// What the names in tldraw's files stand for, on a light board.
import type { BoardBuilder } from '../board-builder.js'
import { lookUp, type Fields } from '../json/values.js'
import { colorOr, fade } from '../sketch/colors.js'
import type { Label } from '../sketch/label.js'
import { dashOf, type Look } from '../sketch/figures.js'
import type { Shape } from './shape.js'

const USES = ['ink', 'paper', 'highlight', 'tint', 'pattern'] as const

/** A column for each use. */
const COLORS: Record<string, readonly string[]> = {
  black: ['#1d1d1d', '#fce19c', '#fddd00', '#e8e8e8', '#494949'],
  grey: ['#9fa8b2', '#c0cad3', '#cbe7f1', '#eceef0', '#bcc3c9'],
  'light-violet': ['#e085f4', '#dfb0f9', '#ff88ff', '#f5eafa', '#e9acf8'],
  violet: ['#ae3ec9', '#db91fd', '#c77cff', '#ecdcf2', '#bd63d3'],
  blue: ['#4465e9', '#8aa3ff', '#10acff', '#dce1f8', '#6681ee'],
  'light-blue': ['#4ba1f1', '#9bc4fd', '#00f4ff', '#ddedfa', '#6fbbf8'],
  yellow: ['#f1ac4b', '#fed49a', '#fddd00', '#f9f0e6', '#fecb92'],
  orange: ['#e16919', '#faa475', '#ffa500', '#f8e2d4', '#f78438'],
  green: ['#099268', '#6fc896', '#00ffc8', '#d3e9e3', '#39a785'],
  'light-green': ['#4cb05e', '#98d08a', '#65f641', '#dbf0e0', '#65cb78'],
  'light-red': ['#f87777', '#f7a5a1', '#ff7fa3', '#f4dadb', '#fe9e9e'],
  red: ['#e03131', '#fc8282', '#ff636e', '#f4dadb', '#e55959'],
  white: ['#ffffff', '#ffffff', '#ffffff', '#f5f5f5', '#f9f9f9'],
}

const SIZES: Record<string, { line: number; text: number; label: number; arrowLabel: number }> = {
  s: { line: 2, text: 18, label: 18, arrowLabel: 18 },
  m: { line: 3.5, text: 24, label: 22, arrowLabel: 20 },
  l: { line: 5, text: 36, label: 26, arrowLabel: 24 },
  xl: { line: 10, text: 44, label: 32, arrowLabel: 28 },
}

export function colorOf(name: unknown, use: (typeof USES)[number], builder: BoardBuilder): string {
  const column = USES.indexOf(use)
  return lookUp(COLORS, name)?.[column] ?? colorOr(name, COLORS.black[column], builder)
}

/** In board units, before the shape's own `scale`. */
export function sizesOf(props: Fields): (typeof SIZES)[string] {
  return lookUp(SIZES, props.size) ?? SIZES.m
}

/** Also for the values that end in `-legacy`. */
export function alignOf(name: unknown, fallback: NonNullable<Label['align']>): NonNullable<Label['align']> {
  const known = { start: 'left', middle: 'center', end: 'right' } as const
  return lookUp(known, typeof name === 'string' && name.split('-')[0]) ?? fallback
}

/** The names mislead: `semi` is the plain colour of the page, and `solid` a pale tint. */
const FILLS = { solid: 'tint', pattern: 'pattern', 'lined-fill': 'pattern', fill: 'ink' } as const
const PAGE_COLOR = '#fcfffe'

export function lookOf(builder: BoardBuilder, { props, scale, opacity }: Shape): Look {
  const use = lookUp(FILLS, props.fill)
  return {
    color: props.dash === 'none' ? 'transparent' : colorOf(props.color, 'ink', builder),
    size: sizesOf(props).line * scale,
    opacity,
    dash: dashOf(props.dash),
    fill: use ? colorOf(props.color, use, builder) : props.fill === 'semi' ? PAGE_COLOR : undefined,
    hatch: props.fill === 'pattern' ? 'lines' : undefined,
  }
}

export function labelColorOf(builder: BoardBuilder, { props, opacity }: Shape): string {
  return fade(colorOf(props.labelColor, 'ink', builder), opacity)
}
