// The numbers and the geometry of the real look, shared by the shaders, hit tests and the SVG writer. docs/paper.md has
// the formulas. Lengths are shares of the paper's shorter side.
import type { Rgba } from '../fields/color.js'
import { isDark } from '../fields/contrast.js'
import type { Paper } from './paper.js'

export const LOOKS = ['classic', 'real'] as const
/** How paper is drawn. */
export type Look = (typeof LOOKS)[number]

export const REAL_LOOK = {
  /** How far from the corner the crest lies, in folds. At this, the flap stops just short of the words. */
  crestPerFold: 1.12,
  /** The flap's length as a share of that distance. It grows from nothing until the fold is `fullFlapFold`. */
  flapShare: 0.66,
  fullFlapFold: 0.14,
  /** The flap bends less than the paper under it does. */
  flapBend: 0.6,
  /** The paper leaves the board this far inside the crest. */
  bendLength: 0.22,
  bendPerFold: 0.8,

  /** Paper is never quite black, white or pure, which leaves room for light and shade in every colour. */
  mattGain: 0.95,
  mattFloor: 0.035,
  /** The light gained from the top of the paper to its bottom, which bows toward the viewer. */
  bowLight: 0.06,
  slopeLight: 0.4,
  crestShade: 0.44,
  undersideLight: 0.22,
  undersideTint: 0.35,
  flapShadow: 0.32,
  /** The cut edge catches the light, over this share of the contact shadow's width. */
  rimLight: 0.22,
  rimWidth: 0.4,

  /** The grain has this many cells across a side of up to `grainSide` board units. A cell under a pixel is not drawn. */
  grainCells: 600,
  grainSide: 200,
  grainLight: 0.022,

  contactWidth: 0.011,
  contactAlpha: 0.42,
  castAlpha: 0.6,
  topBlur: 0.03,
  bottomBlur: 0.085,
  /** The cast shadow starts this far below the top edge, and its middle is `castDrop` below the bottom edge. */
  castInset: 0.01,
  castDrop: 0.018,
  /** The strength of a shadow that tends to black, on a dark ground. */
  darkShadow: 0.75,
} as const

/** However many shadows fall on a light board, it keeps this share of its colour: on white, just over mid-grey. */
const SHADOW_FLOOR = 0.53

/** The colour that shadows tend to on a background, and their strength. */
export function shadowOn(background: Rgba): Rgba {
  const [red, green, blue, alpha] = background
  if (alpha < 1) return [0, 0, 0, 1 - SHADOW_FLOOR]
  if (isDark(background)) return [0, 0, 0, REAL_LOOK.darkShadow]
  return [red * SHADOW_FLOOR, green * SHADOW_FLOOR, blue * SHADOW_FLOOR, 1]
}

export function mattOf([red, green, blue, alpha]: Rgba): Rgba {
  const matt = (channel: number): number => channel * REAL_LOOK.mattGain + 255 * REAL_LOOK.mattFloor
  return [matt(red), matt(green), matt(blue), alpha]
}

type Sheet = Pick<Paper, 'width' | 'height' | 'fold' | 'foldSide'>

/** Lengths along the diagonal from the curled corner, in the paper's units. */
export interface Curl {
  /** From the corner to the crest, where the paper stands upright and turns back. */
  crest: number
  /** The paper beyond the crest, which shows its underside. */
  flap: number
  /** From the crest in to where the paper lies flat. */
  bend: number
}

export function curlOf({ width, height, fold }: Sheet): Curl {
  const { crestPerFold, flapShare, fullFlapFold, bendLength, bendPerFold } = REAL_LOOK
  const side = Math.min(width, height)
  const crest = crestPerFold * fold * side
  const grown = Math.min(fold / fullFlapFold, 1)
  const flap = crest * flapShare * grown * grown * (3 - 2 * grown)
  return { crest, flap, bend: (bendLength + bendPerFold * fold) * side }
}

/** How much longer the bent paper is than it looks, from the crest to a line that far inside it. */
function slackAt({ crest, flap, bend }: Curl, inside: number): number {
  return (crest - flap) * (1 - (1 - Math.sqrt(Math.min(inside / bend, 1))) ** 4)
}

/** A chord then strays less than 1/2,000 of the note's size from the curve. */
const CURL_STEPS = 24

/** A shape that is symmetrical about the diagonal, as x, y pairs in the paper's space. */
function aboutDiagonal(sheet: Sheet, half: [inside: number, halfWidth: number][]): number[] {
  const { width, height, foldSide } = sheet
  const { crest } = curlOf(sheet)
  const mirrored = half.map(([inside, halfWidth]) => [inside, -halfWidth])
  return [...half.reverse(), ...mirrored].flatMap(([inside, along]) => {
    const across = Math.min((crest + inside + along) * Math.SQRT1_2, width)
    const up = Math.min((crest + inside - along) * Math.SQRT1_2, height)
    return [foldSide === 'left' ? across : width - across, height - up]
  })
}

/** Distances inside the crest, closest together where the edges turn most. */
const stepsTo = (last: number): number[] =>
  Array.from({ length: CURL_STEPS + 1 }, (_, step) => last * (step / CURL_STEPS) ** 2)

/** The paper's outline as x, y pairs, in its own space. */
export function realOutline(sheet: Sheet): Float64Array {
  const { width, height, foldSide } = sheet
  const curl = curlOf(sheet)
  const [near, far] = foldSide === 'left' ? [0, width] : [width, 0]
  const corner = aboutDiagonal(
    sheet,
    stepsTo(curl.bend).map((inside) => [inside, curl.flap + inside + slackAt(curl, inside)]),
  )
  return Float64Array.from([near, 0, far, 0, far, height, ...corner])
}

/** The outline of the underside that shows. */
export function flapOutline(sheet: Sheet): number[] {
  const curl = curlOf(sheet)
  const halfWidthAt = (inside: number): number =>
    Math.max(curl.flap - inside - REAL_LOOK.flapBend * slackAt(curl, inside), 0)
  const steps = stepsTo(curl.flap)
  const tip = steps.findIndex((inside) => halfWidthAt(inside) === 0)
  return aboutDiagonal(
    sheet,
    steps.slice(0, tip + 1).map((inside) => [inside, halfWidthAt(inside)]),
  )
}

/** The share of the rectangle that has curled away. */
export function curledShare(sheet: Sheet): number {
  const { crest, flap, bend } = curlOf(sheet)
  return (crest * crest + ((crest - flap) * bend * 2) / 15) / (sheet.width * sheet.height)
}
