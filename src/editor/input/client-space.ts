import type { Point } from '../../geometry/bounds.js'
import { addElement } from '../overlay/elements.js'

/** From an event's client coordinates to CSS pixels from the canvas's top-left. */
export type ScreenMapper = (event: { clientX: number; clientY: number }) => Point

/** How far apart the probes lie, in CSS pixels. A power of two, so that dividing by it is exact. */
const SPAN = 1024

/**
 * The host page may scroll, scale, turn or skew the editor, and no API gives the transform that results. Three empty
 * elements show it. Returns a function that gives the mapping as it is at that moment.
 */
export function trackClientSpace(root: HTMLElement): () => ScreenMapper {
  const probes = [
    [0, 0],
    [SPAN, 0],
    [0, SPAN],
  ].map(([left, top]) => addElement(root, 'div', `all:initial;position:absolute;left:${left}px;top:${top}px`))

  return () => {
    const [origin, right, below] = probes.map((probe) => probe.getBoundingClientRect())
    const axis = ({ x, y }: Point): number[] => [(x - origin.x) / SPAN, (y - origin.y) / SPAN]
    const inverse = new DOMMatrix([...axis(right), ...axis(below), 0, 0]).inverse()
    // An editor that was hidden in the middle of a gesture has no axes.
    const { a, b, c, d } = Number.isNaN(inverse.a) ? new DOMMatrix() : inverse
    return ({ clientX, clientY }) => {
      const [x, y] = [clientX - origin.x, clientY - origin.y]
      return { x: a * x + c * y, y: b * x + d * y }
    }
  }
}
