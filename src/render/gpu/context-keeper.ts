// A browser keeps about 16 WebGL contexts. To make room for another it takes away the one that drew longest ago, and
// does not give it back. So a renderer that has lost its context asks for it again when someone can see the canvas.

/** With more canvases than this in view, they might take contexts from each other for ever. Phones keep only 8. */
const MOST_IN_VIEW = 8

const keepers = /* @__PURE__ */ new Set<ContextKeeper>()
/** Those of destroyed renderers count too, since Safari holds them against its limit until they are collected. */
let contextsOpened = 0

/** Tells of a context's loss and return, and brings it back when it is needed. */
export class ContextKeeper {
  private isInView = false
  /** Whether the context is to be brought back as soon as the browser allows. */
  private isWanted = false
  /** The browser allows that only once its event of the loss has been dispatched and cancelled. */
  private mayRestore = false
  /** Kept, because a lost context gives out no extensions. */
  private switcher: WEBGL_lose_context | null
  private readonly visibility: IntersectionObserver
  private readonly listening = new AbortController()

  constructor(
    private readonly gl: WebGL2RenderingContext,
    listener: { lost(): void; restored(): void },
  ) {
    const canvas = gl.canvas as HTMLCanvasElement
    this.switcher = gl.getExtension('WEBGL_lose_context')
    this.visibility = new IntersectionObserver((changes) => {
      this.isInView = changes.at(-1)!.isIntersecting
      if (this.isInView) this.reclaim()
    })
    this.visibility.observe(canvas)
    keepers.add(this)
    contextsOpened++

    const onLost = (event: Event): void => {
      // Without this the browser never gives the context back.
      event.preventDefault()
      listener.lost()
      const inView = [...keepers].filter((keeper) => keeper.isInView).length
      // Coming back evicts another context, and in the end one that is out of view. With few contexts on the page this
      // was no eviction, and the browser or the program that took it will give it back.
      this.isWanted ||= this.isInView && inView <= MOST_IN_VIEW && contextsOpened > MOST_IN_VIEW
      setTimeout(() => {
        this.mayRestore = gl.isContextLost()
        if (this.isWanted) this.reclaim()
      })
    }
    const onRestored = (): void => {
      this.isWanted = this.mayRestore = false
      this.switcher = gl.getExtension('WEBGL_lose_context') ?? this.switcher
      listener.restored()
    }
    const { signal } = this.listening
    canvas.addEventListener('webglcontextlost', onLost, { signal })
    canvas.addEventListener('webglcontextrestored', onRestored, { signal })
  }

  /** Asks the browser for the context, if it is lost. */
  reclaim(): void {
    if (!this.gl.isContextLost() || this.listening.signal.aborted) return
    this.isWanted = true
    if (this.mayRestore) this.switcher?.restoreContext()
  }

  destroy(): void {
    keepers.delete(this)
    this.visibility.disconnect()
    this.listening.abort()
  }
}
