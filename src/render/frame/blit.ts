import fragment from '../../../shaders/blit.frag?raw'
import vertex from '../../../shaders/blit.vert?raw'
import type { Program } from '../gpu/gpu.js'

const program = (replaces: boolean): Program => ({
  vert: vertex,
  frag: fragment,
  uniforms: ['source', 'image'],
  config: (regl) => ({
    attributes: { corner: regl.buffer([0, 0, 2, 0, 0, 2]) },
    count: 3,
    ...(replaces && { blend: { enable: false } }),
  }),
})

/** Each fills the viewport with part of a texture, filtered: in place of what is there, or laid over it. */
export const BLITS = { copy: /* @__PURE__ */ program(true), over: /* @__PURE__ */ program(false) }
