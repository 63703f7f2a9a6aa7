// A browser keeps about 16 WebGL contexts, and takes away a living renderer's before it collects a dead one's.
// So the contexts of destroyed renderers are given up here, and brought back if their canvas is used again.
import { InkfoldError } from '../../error.js'
import { cspHooks } from '../csp-hooks.js'

/** So many are kept whole, so that a canvas that takes a new renderer soon can draw at once. */
const MOST_SPARE = 3

/** The oldest first. */
let spare: WeakRef<WebGL2RenderingContext>[] = []
const restorers = /* @__PURE__ */ new WeakMap<WebGL2RenderingContext, () => void>()

/** The context is lost if it was given up, until its canvas fires `webglcontextrestored`. */
export function openContext(canvas: HTMLCanvasElement): WebGL2RenderingContext {
  // Edges are smoothed in the shaders: multisampling costs 3 to 5 times as much on large scenes.
  const gl = canvas.getContext('webgl2', { antialias: false, depth: true, stencil: false })
  if (!gl) {
    throw new InkfoldError(
      'inkfold needs WebGL2, and this canvas gave none. The browser may lack it or have it turned off, ' +
        'or the canvas may already have another kind of context.',
    )
  }
  try {
    if (!cspHooks.startRegl) new Function('')
  } catch {
    throw new InkfoldError(
      "inkfold draws with regl, which compiles its commands with Function: the page's " +
        "Content-Security-Policy needs 'unsafe-eval' in script-src, or else import 'inkfold/strict-csp' first.",
    )
  }
  spare = spare.filter((kept) => kept.deref() !== gl)
  restorers.get(gl)?.()
  restorers.delete(gl)
  return gl
}

export function retireContext(gl: WebGL2RenderingContext): void {
  spare.push(new WeakRef(gl))
  if (spare.length > MOST_SPARE) giveUp(spare.shift()!.deref())
}

function giveUp(gl: WebGL2RenderingContext | undefined): void {
  const switcher = gl?.getExtension('WEBGL_lose_context')
  if (!gl || !switcher) return
  // It can be restored only after this event has been dispatched and cancelled.
  const lost = new Promise((resolve) => {
    gl.canvas.addEventListener('webglcontextlost', (event) => resolve(event.preventDefault()), { once: true })
  })
  restorers.set(gl, () => void lost.then(() => setTimeout(() => switcher.restoreContext())))
  switcher.loseContext()
}
