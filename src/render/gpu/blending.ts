import type { BlendingOptions } from 'regl'
import type { Blend } from '../../marks/ink-tone.js'

/** GL's state for each way that ink blends. Colours are premultiplied. */
export const BLENDING: Record<Blend, BlendingOptions> = {
  normal: { enable: true, func: { src: 'one', dst: 'one minus src alpha' } },
  multiply: { enable: true, func: { src: 'dst color', dst: 'one minus src alpha' } },
  lighten: { enable: true, equation: 'max', func: { src: 'one', dst: 'one' } },
  behind: { enable: true, func: { src: 'one minus dst alpha', dst: 'one' } },
}

/** Something for each blend, such as a program. */
export function byBlend<Value>(make: (blend: BlendingOptions) => Value): Record<Blend, Value> {
  const entries = Object.entries(BLENDING).map(([name, blend]) => [name, make(blend)])
  return Object.fromEntries(entries)
}
