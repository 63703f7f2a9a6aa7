export type Unit = 'ms' | 'bytes' | 'times' | 'count'

/** One measured number: the median of its samples where there is a `p95`. */
export interface Figure {
  name: string
  unit: Unit
  value: number
  p95?: number
}

export interface Row {
  label: string
  /** Whether inkfold drew every pixel anew, or could keep those of earlier frames. */
  frames?: 'fresh' | 'reused'
  figures: Figure[]
  /** The number that is held against the target. Its name says what it compares. */
  score: Figure
  target?: { atLeast: number } | { atMost: number }
  /** Why the row does not count, such as a frame that left out part of the scene. */
  faults?: string[]
}

export interface CaseResult {
  name: string
  rows: Row[]
  /** What could not be measured in this browser, and why. */
  remarks: string[]
  /** Below 1, the boards were smaller than the rows say. */
  scale: number
}

/** The sample that `share` of all samples are at or below. */
function percentile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(share * samples.length) - 1]
}

export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export function sum(samples: readonly number[]): number {
  return samples.reduce((total, sample) => total + sample, 0)
}

export function timing(name: string, milliseconds: readonly number[]): Figure {
  return { name, unit: 'ms', value: median(milliseconds), p95: percentile(milliseconds, 0.95) }
}

/** How many times as fast `own` is as the fastest of `peers`. */
export function speedUp(own: Figure, peers: readonly Figure[]): Figure {
  if (peers.length === 0) return { name: 'with no peer', unit: 'times', value: NaN }
  const best = peers.reduce((a, b) => (b.value < a.value ? b : a))
  return { name: `as fast as ${best.name}`, unit: 'times', value: best.value / own.value }
}

export function costRatio(own: Figure, baseline: Figure): Figure {
  return { name: 'the cost', unit: 'times', value: own.value / baseline.value }
}

export function verdictOf({ score, target, faults }: Row, scale: number): string {
  if (faults?.length) return 'does not count'
  if (!target) return ''
  if (scale !== 1) return 'not judged'
  const met = 'atLeast' in target ? score.value >= target.atLeast : score.value <= target.atMost
  return met ? 'met' : 'missed'
}
