import { checkNumber, clampNumber, isUsableNumber, reject } from './check-input.js'
import { easings, type Easing, type EasingName } from './easings.js'

/** How a stroke starts or ends. */
export interface StrokeEndOptions {
  /** Round (true) or flat. Ignored under a taper. */
  cap?: boolean
  /** The distance over which the line narrows to a point; `true` for its whole length. */
  taper?: number | boolean
  /** The taper's profile. */
  easing?: Easing | EasingName
}

export interface StrokeOptions {
  /** The base diameter. 0 or less gives an empty outline. */
  size?: number
  /** How much pressure changes the width. 0 is a steady line; below 0, pressing thins it. */
  thinning?: number
  /** Outline points on one side are at least `size × smoothing` apart, except around a turn. */
  smoothing?: number
  /** How far the line lags the samples, to calm them: 0 to 1. */
  streamline?: number
  /** Take pressure from speed, not from the samples. */
  simulatePressure?: boolean
  /** Applied to pressure. */
  easing?: Easing | EasingName
  start?: StrokeEndOptions
  end?: StrokeEndOptions
  /** The stroke is complete, and ends on its last sample, not a little behind it. */
  last?: boolean
}

/** perfect-freehand's `StrokeOptions`. Its easings are never names, so a program may call them. */
export interface FunctionStrokeOptions extends StrokeOptions {
  easing?: Easing
  start?: Omit<StrokeEndOptions, 'easing'> & { easing?: Easing }
  end?: Omit<StrokeEndOptions, 'easing'> & { easing?: Easing }
}

export const defaultStrokeOptions = Object.freeze({
  size: 16 as number,
  thinning: 0.5 as number,
  smoothing: 0.5 as number,
  streamline: 0.5 as number,
  simulatePressure: true as boolean,
  easing: 'linear' as EasingName,
  start: defaultEnd('easeOutQuad'),
  end: defaultEnd('easeOutCubic'),
  last: false as boolean,
})

function defaultEnd(easing: EasingName): Readonly<{ cap: boolean; taper: number; easing: EasingName }> {
  return Object.freeze({ cap: true, taper: 0, easing })
}

export interface EndSettings {
  cap: boolean
  /** 0 for none, Infinity for the whole length. */
  taper: number
  easing: Easing
}

/** Options that have been checked, with the defaults filled in and the easings looked up. */
export interface Settings extends Required<StrokeOptions> {
  easing: Easing
  start: EndSettings
  end: EndSettings
}

export function resolveOptions(given: StrokeOptions | undefined): Settings {
  const defaults = defaultStrokeOptions
  const options = checkObject('options', given ?? defaults)
  return {
    size: checkNumber('size', options.size ?? defaults.size),
    thinning: clampNumber('thinning', options.thinning ?? defaults.thinning),
    smoothing: clampNumber('smoothing', options.smoothing ?? defaults.smoothing),
    streamline: clampNumber('streamline', options.streamline ?? defaults.streamline),
    simulatePressure: checkFlag('simulatePressure', options.simulatePressure ?? defaults.simulatePressure),
    easing: resolveEasing('easing', options.easing ?? defaults.easing),
    start: resolveEnd(START_FIELDS, options.start, defaults.start),
    end: resolveEnd(END_FIELDS, options.end, defaults.end),
    last: checkFlag('last', options.last ?? defaults.last),
  }
}

// Spelled out, because joining names on every call would cost more than a short stroke's centre line.
const START_FIELDS = ['start', 'start.cap', 'start.taper', 'start.easing']
const END_FIELDS = ['end', 'end.cap', 'end.taper', 'end.easing']

function resolveEnd(
  fields: string[],
  given: StrokeEndOptions | undefined,
  defaults: Required<StrokeEndOptions>,
): EndSettings {
  const end = checkObject(fields[0], given ?? defaults)
  const taper = end.taper ?? defaults.taper
  return {
    cap: checkFlag(fields[1], end.cap ?? defaults.cap),
    taper: taper === true ? Infinity : taper === false ? 0 : Math.max(0, clampNumber(fields[2], taper)),
    easing: resolveEasing(fields[3], end.easing ?? defaults.easing),
  }
}

const NAMED_EASINGS = new Map<unknown, Easing>(Object.entries(easings))

function resolveEasing(field: string, easing: Easing | EasingName): Easing {
  if (typeof easing !== 'function') {
    return NAMED_EASINGS.get(easing) ?? reject(field, 'a function or a name from easings', easing)
  }
  return (t) => {
    const eased = easing(t)
    if (isUsableNumber(eased)) return eased
    // A function such as Math.sqrt need not be defined outside 0 to 1, where a hard press can take it.
    const within = easing(Math.min(1, Math.max(0, t)))
    return (Number.isNaN(within) ? checkNumber : clampNumber)(`${field}(${t})`, within)
  }
}

function checkFlag(field: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : reject(field, 'true or false', value)
}

function checkObject<T>(field: string, value: T): T {
  return typeof value === 'object' ? value : reject(field, 'an object', value)
}
