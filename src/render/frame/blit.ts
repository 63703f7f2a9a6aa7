import type { BlendingOptions } from 'regl'
import fragment from '../../../shaders/blit.frag?raw'
import vertex from '../../../shaders/blit.vert?raw'
import { byBlend } from '../gpu/blending.js'
import type { Program } from '../gpu/gpu.js'

const program = (isCoverage: boolean, blend: BlendingOptions): Program => ({
  vert: vertex,
  frag: fragment,
  defines: isCoverage ? { COVERAGE: '' } : {},
  uniforms: ['source', 'image', 'tone'],
  config: (regl) => ({
    attributes: { corner: regl.buffer([0, 0, 2, 0, 0, 2]) },
    count: 3,
    blend,
  }),
})

/** Replaces the viewport with part of a texture, filtered. */
export const BLIT = /* @__PURE__ */ program(false, { enable: false })
/** Lays a colour over the viewport, through a coverage texture of the target's size. */
export const BLIT_COVERAGE = /* @__PURE__ */ byBlend((blend) => program(true, blend))
