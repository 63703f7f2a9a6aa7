import fragment from '../../../shaders/blit.frag?raw'
import vertex from '../../../shaders/blit.vert?raw'
import type { Program } from '../gpu/gpu.js'

const program = (isCoverage: boolean): Program => ({
  vert: vertex,
  frag: fragment,
  defines: isCoverage ? { COVERAGE: '' } : {},
  uniforms: ['source', 'image', 'tone'],
  config: (regl) => ({
    attributes: { corner: regl.buffer([0, 0, 2, 0, 0, 2]) },
    count: 3,
    ...(!isCoverage && { blend: { enable: false } }),
  }),
})

/** Replaces the viewport with part of a texture, filtered. */
export const BLIT = /* @__PURE__ */ program(false)
/** Lays a colour over the viewport, through a coverage texture of the target's size. */
export const BLIT_COVERAGE = /* @__PURE__ */ program(true)
