import type { InkStyle, Stroke } from '../../index.js'

type End = Stroke['start']

/** Every option that shapes a stroke. A preset sets them all, and leaves the colour alone. */
export type Nib = Required<
  Pick<Stroke, 'size' | 'opacity' | 'thinning' | 'smoothing' | 'streamline' | 'easing'>
> & {
  start: End
  end: End
}

const START: End = { cap: true, taper: 0, easing: 'easeOutQuad' }
const END: End = { cap: true, taper: 0, easing: 'easeOutCubic' }

const PLAIN: Nib = {
  size: 5,
  opacity: 1,
  thinning: 0.5,
  smoothing: 0.5,
  streamline: 0.4,
  easing: 'linear',
  start: START,
  end: END,
}

const HIGHLIGHTER: Nib = { ...PLAIN, size: 22, opacity: 0.6, thinning: 0, streamline: 0.6 }

export const PRESETS = {
  pen: {
    // Fine enough, and close enough behind the hand, to keep the loops of writing 14 pixels tall open.
    penNib: { ...PLAIN, size: 2, thinning: 0.3, streamline: 0.2 },
    finelinerNib: { ...PLAIN, size: 1, thinning: 0, streamline: 0.2 },
    markerNib: { ...PLAIN, size: 7, thinning: 0.15, streamline: 0.5 },
    fountainNib: { ...PLAIN, size: 7, thinning: 0.75, easing: 'easeInOutSine', end: { ...END, taper: 20 } },
    brushNib: {
      ...PLAIN,
      size: 13,
      thinning: 0.7,
      streamline: 0.6,
      start: { ...START, taper: 40 },
      end: { ...END, taper: 90 },
    },
  },
  highlighter: {
    roundNib: HIGHLIGHTER,
    chiselNib: { ...HIGHLIGHTER, start: { ...START, cap: false }, end: { ...END, cap: false } },
    thinNib: { ...HIGHLIGHTER, size: 10, opacity: 0.9 },
    washNib: { ...HIGHLIGHTER, size: 48, opacity: 0.35 },
  },
} satisfies Record<string, Record<string, Nib>>

/** The app gives both tools every option when it starts, so their styles are whole nibs. */
export const nibOf = (style: InkStyle): Nib => style as Nib

export function isSameNib(preset: Nib, nib: Nib): boolean {
  const same = <Value>(a: Value, b: Value): boolean =>
    typeof a === 'object'
      ? Object.keys(a as object).every((key) => same(a?.[key as keyof Value], b?.[key as keyof Value]))
      : a === b
  return same(preset, nib)
}
