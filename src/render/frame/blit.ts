import fragment from '../../../shaders/blit.frag?raw'
import vertex from '../../../shaders/blit.vert?raw'
import type { Program } from '../gpu/gpu.js'

/** Replaces the viewport with part of a texture, filtered. */
export const BLIT: Program = {
  vert: vertex,
  frag: fragment,
  uniforms: ['source', 'image'],
  config: (regl) => ({
    attributes: { corner: regl.buffer([0, 0, 2, 0, 0, 2]) },
    count: 3,
    blend: { enable: false },
  }),
}
