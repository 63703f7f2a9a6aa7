import type { Regl } from 'regl'

/**
 * The two steps that a strict Content Security Policy forbids. Importing `inkfold/strict-csp` fills in other ways to
 * take them, so that only the pages that need that code load it.
 */
export const cspHooks: {
  /** Runs `createRegl`, which would compile code with `Function`. */
  startRegl?: (gl: WebGL2RenderingContext, createRegl: () => Regl) => Regl
  /** Starts a worker, which would come from a blob. Gives nothing if it cannot. */
  startWorker?: (name: 'mesh' | 'photo') => Worker | undefined
} = {}
