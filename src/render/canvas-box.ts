// Where a canvas lies in its page, and how many of the screen's pixels it takes.
import type { Size } from './camera.js'

/** Browsers lay out in 64ths of a pixel, and report that with rounding errors. This keeps a half from rounding down. */
const LAYOUT_ERROR = 1 / 256

/** The window that an element is shown in: an iframe's or a pop-up's, whichever script made it. */
export const windowOf = (element: Element): Window & typeof globalThis =>
  element.ownerDocument.defaultView ?? window

export interface CanvasBox {
  /** In CSS pixels: fractional, without padding or border, and unmoved by transforms. */
  content: Size
  /** The padding and border on each side, in CSS pixels. */
  inset: Record<'left' | 'right' | 'top' | 'bottom', number>
}

/** Nothing if the canvas has no layout box, as when it is hidden or detached. */
export function boxOfCanvas(canvas: HTMLCanvasElement): CanvasBox | undefined {
  if (canvas.getClientRects().length === 0) return undefined
  const style = windowOf(canvas).getComputedStyle(canvas)
  const pixels = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0
  const [left, right, top, bottom] = ['left', 'right', 'top', 'bottom'].map(
    (side) => pixels(`padding-${side}`) + pixels(`border-${side}-width`),
  )
  const hasInset = style.boxSizing === 'border-box'
  const width = Math.max(pixels('width') - (hasInset ? left + right : 0), 0)
  const height = Math.max(pixels('height') - (hasInset ? top + bottom : 0), 0)
  return { content: { width, height }, inset: { left, right, top, bottom } }
}

/** The device pixels that a canvas's content covers, and how many there are to a CSS pixel of its own. */
export function screenPixelsOf(
  canvas: HTMLCanvasElement,
  { content, inset }: CanvasBox,
): { size: Size; pixelRatio: number } {
  const screenRatio = windowOf(canvas).devicePixelRatio || 1
  const shown = canvas.getBoundingClientRect()
  const width = content.width + inset.left + inset.right
  const height = content.height + inset.top + inset.bottom
  // By area, so that a stretched or turned canvas gets enough pixels too. Rounding removes the errors of layout.
  const scale = Math.round(Math.sqrt((shown.width * shown.height) / (width * height)) * 1000) / 1000 || 1
  const pixelRatio = screenRatio * scale

  // The browser moves each edge to the nearest pixel, so the count between them depends on where the canvas lies.
  const between = (start: number, length: number): number =>
    Math.round(start * screenRatio + length * pixelRatio + LAYOUT_ERROR) -
    Math.round(start * screenRatio + LAYOUT_ERROR)
  const size = {
    width: between(shown.left + inset.left * scale, content.width),
    height: between(shown.top + inset.top * scale, content.height),
  }
  return { size, pixelRatio }
}
