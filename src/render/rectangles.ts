import type { Bounds } from '../geometry/bounds.js'

/** What two rectangles share, if it has any area. */
export function overlap(a: Bounds, b: Bounds): Bounds | undefined {
  const minX = Math.max(a.minX, b.minX)
  const minY = Math.max(a.minY, b.minY)
  const maxX = Math.min(a.maxX, b.maxX)
  const maxY = Math.min(a.maxY, b.maxY)
  return minX < maxX && minY < maxY ? { minX, minY, maxX, maxY } : undefined
}

export function areaOf(bounds: Bounds): number {
  return (bounds.maxX - bounds.minX) * (bounds.maxY - bounds.minY)
}

export function scaled(bounds: Bounds, factor: number): Bounds {
  const { minX, minY, maxX, maxY } = bounds
  return { minX: minX * factor, minY: minY * factor, maxX: maxX * factor, maxY: maxY * factor }
}

export function roundOut(bounds: Bounds, step = 1): Bounds {
  return {
    minX: Math.floor(bounds.minX / step) * step,
    minY: Math.floor(bounds.minY / step) * step,
    maxX: Math.ceil(bounds.maxX / step) * step,
    maxY: Math.ceil(bounds.maxY / step) * step,
  }
}

/** Up to four rectangles that make up `whole` without `hole`. */
export function subtract(whole: Bounds, hole: Bounds): Bounds[] {
  const shared = overlap(whole, hole)
  if (!shared) return [whole]
  return [
    { ...whole, maxY: shared.minY },
    { ...whole, minY: shared.maxY },
    { ...shared, minX: whole.minX, maxX: shared.minX },
    { ...shared, minX: shared.maxX, maxX: whole.maxX },
  ].filter((part) => areaOf(part) > 0)
}
