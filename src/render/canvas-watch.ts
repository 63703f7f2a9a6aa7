import { windowOf } from './canvas-box.js'

/** Tells when a canvas may have another size on the screen: through its layout, a transform, or the screen itself. */
export class CanvasWatch {
  private readonly resizes: ResizeObserver
  private readonly restyles: MutationObserver
  private listening = new AbortController()
  private timer: ReturnType<typeof setTimeout> | undefined

  /** `onChange` is called often when nothing has changed, and should find out quickly. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onChange: () => void,
  ) {
    const view = windowOf(canvas)
    this.resizes = new view.ResizeObserver(() => this.changed())
    this.restyles = new view.MutationObserver(() => this.checkSoon())
    this.reportAgain()
    this.watchSurroundings()
  }

  /** Makes the browser report the canvas's next size, even if that is the one that it reported last. */
  reportAgain(): void {
    this.resizes.disconnect()
    try {
      this.resizes.observe(this.canvas, { box: 'device-pixel-content-box' })
    } catch {
      // Safari does not know that box.
      this.resizes.observe(this.canvas)
    }
  }

  destroy(): void {
    this.resizes.disconnect()
    this.restyles.disconnect()
    this.listening.abort()
    clearTimeout(this.timer)
  }

  private changed(): void {
    this.watchSurroundings()
    this.onChange()
  }

  /** In a later task, since measuring in the middle of the page's own changes would force a layout for each. */
  private checkSoon(): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(this.onChange)
  }

  /** No event tells of a new transform. But it comes from an ancestor's style or class, or from an animation. */
  private watchSurroundings(): void {
    this.listening.abort()
    this.listening = new AbortController()
    const { signal } = this.listening
    this.restyles.disconnect()
    for (let node: Element | undefined = this.canvas; node; node = parentOf(node)) {
      this.restyles.observe(node, { attributeFilter: ['style', 'class'] })
      for (const type of ['transitionend', 'animationend']) {
        node.addEventListener(type, (event) => event.target === node && this.checkSoon(), { signal })
      }
    }
    const view = windowOf(this.canvas)
    view
      .matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`)
      ?.addEventListener('change', () => this.changed(), { signal })
  }
}

/** The element that lays this one out, through slots and shadow roots. */
function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
}
