// What styled text has besides its letters: lines that are drawn in its colour, and places that can be clicked.
import type { Bounds } from '../geometry/bounds.js'
import type { Tick } from './blocks.js'
import type { TextLine } from './layout.js'
import type { ShapedLine } from './shape-lines.js'

/** A line through points, with square-cut ends and round corners: an underline, a tick box or the tint behind code. */
export interface TextRule {
  /** x, y, x, y and so on. */
  readonly points: readonly number[]
  readonly width: number
  readonly opacity: number
}

/** A link or a tick box. */
export interface TextTarget {
  /** One for each piece of a link that wraps. */
  readonly boxes: readonly Bounds[]
  readonly words: string
  readonly link?: string
  readonly tick?: Tick
}

export interface Decorations {
  rules: TextRule[]
  targets: TextTarget[]
}

// In ems. Heights count down from the baseline.
const PEN = 0.065
const UNDERLINE = 0.17
const MIDDLE = -0.36
const STRIKE = -0.27
const [LINE_TOP, LINE_BOTTOM] = [-1.02, 0.28]
const TINT_HEIGHT = 1.1
const TINT_MARGIN = 0.1
const BAR_WIDTH = 0.16
/** From a list's marker to its words. */
export const MARKER_GAP = 0.35
const BOX_SIDE = 0.76
// In shares of the box, from its top-left corner. The outline starts along a side, so that every corner is round.
const BOX = [0.5, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0.6, 0]
const TICK = [0.2, 0.5, 0.43, 0.76, 0.84, 0.22]

const TINT_OPACITY = 0.11
const FAINT_OPACITY = 0.4

/** `across` gives the x that lies that many ems of the text's size from the start of the line, inward. */
export function decorate(
  { rules, targets }: Decorations,
  { baseline, runs, fontSize: own }: TextLine,
  { paragraph: { marker, bars, indent = 0, isRule, text }, isFirst }: ShapedLine,
  { fontSize, box, across }: { fontSize: number; box: Bounds; across(ems: number): number },
): void {
  const em = own ?? fontSize
  const [minY, maxY] = [baseline + LINE_TOP * em, baseline + LINE_BOTTOM * em]
  const level = (from: number, to: number, height: number, width: number, opacity = 1): void => {
    const y = baseline + height * em
    rules.push({ points: [from, y, to, y], width: width * em, opacity })
  }
  if (isRule) level(box.minX, box.maxX, MIDDLE, PEN, FAINT_OPACITY)
  for (const bar of bars ?? []) {
    const x = across(bar - indent + BAR_WIDTH)
    rules.push({ points: [x, minY, x, maxY], width: BAR_WIDTH * fontSize, opacity: FAINT_OPACITY })
  }
  if (isFirst && typeof marker === 'object') {
    const side = BOX_SIDE * fontSize
    const left = Math.min(across(-MARKER_GAP), across(-MARKER_GAP - BOX_SIDE))
    const inBox = (share: number, at: number): number => (at % 2 ? baseline - side : left) + share * side
    rules.push({ points: BOX.map(inBox), width: PEN * fontSize, opacity: 1 })
    if (marker.isTicked) rules.push({ points: TICK.map(inBox), width: 2 * PEN * fontSize, opacity: 1 })
    const reach = MARKER_GAP * fontSize
    targets.push({
      boxes: [{ minX: left - reach, minY, maxX: left + side + reach, maxY }],
      words: text,
      tick: marker,
    })
  }
  for (const [at, { x, width, style, text }] of runs.entries()) {
    if (style?.code)
      level(x - TINT_MARGIN * em, x + width + TINT_MARGIN * em, MIDDLE, TINT_HEIGHT, TINT_OPACITY)
    if (style?.struck) level(x, x + width, STRIKE, PEN)
    if (!style?.link) continue
    level(x, x + width, UNDERLINE, PEN)
    const last = targets.at(-1)
    const goesOn = last?.link === style.link && (at > 0 ? runs[at - 1].style?.link : !isFirst)
    const before = goesOn ? targets.pop() : undefined
    targets.push({
      boxes: [...(before?.boxes ?? []), { minX: x, minY, maxX: x + width, maxY }],
      words: before ? before.words + (at > 0 ? '' : ' ') + text : text,
      link: style.link,
    })
  }
}
