// A program for perfect-freehand may call an option's easing, and a program for inkfold may give a name for one. No
// single type is both callable and fit for a string. But TypeScript checks a value against each part of an
// intersection, and reads a property that one part calls `any` as `any`. So writing stays checked, and calling works.
import type { StrokeEndOptions, StrokeOptions as CheckedOptions } from './options.js'

interface CallableEasing {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  easing?: any
}

/** The options of `getStroke`. An `easing` is a function, or a name from `easings`. */
export type StrokeOptions = Omit<CheckedOptions, 'start' | 'end'> &
  CallableEasing & { start?: StrokeEndOptions & CallableEasing; end?: StrokeEndOptions & CallableEasing }
