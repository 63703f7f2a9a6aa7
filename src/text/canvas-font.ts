import { InkfoldError } from '../error.js'
import type { TextStyle } from './blocks.js'
import { CODE_FONT_FAMILY, CODE_SCALE, type Direction, type FontMetrics } from './font-metrics.js'
import { RecentCache } from './recent-cache.js'

export type TextContext = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D

/**
 * Text is measured and drawn at this one size, in pixels, and scaled by the transform. Fonts change their
 * widths with their size (hinting, optical sizes), which would make lines breathe while zooming.
 */
export const REFERENCE_SIZE = 100

/** Widths are kept for words up to this length, and for this many of them. */
const WORD_LENGTH = 40
const WORDS = 40_000

export function cssFont(fontFamily: string, { bold, italic, code }: TextStyle = {}): string {
  const face = code
    ? `${CODE_SCALE * REFERENCE_SIZE}px ${CODE_FONT_FAMILY}`
    : `${REFERENCE_SIZE}px ${fontFamily}`
  return `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${face}`
}

export function setFont(context: TextContext, fontFamily: string, style?: TextStyle): void {
  context.font = cssFont(fontFamily, style)
  context.textRendering = 'geometricPrecision'
  context.textAlign = 'left'
  context.textBaseline = 'alphabetic'
}

/** A canvas takes its fonts from the document that made it. */
export function createTextContext(document: Document): CanvasRenderingContext2D {
  // This keeps the canvas on the CPU, where letters come out the same on every GPU.
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })
  if (!context) throw new InkfoldError('Text needs a Canvas 2D context, and the browser gave none.')
  return context
}

function measuringContext(fontFamily: string, document: Document, style?: TextStyle): TextContext {
  const context = createTextContext(document)
  setFont(context, fontFamily, style)
  return context
}

export function checkFontFamily(fontFamily: unknown): void {
  // A context keeps its first font, of 10px, when it is given one that does not parse.
  if (
    typeof fontFamily === 'string' &&
    measuringContext(fontFamily, document).font.includes(`${REFERENCE_SIZE}px`)
  )
    return
  const value = typeof fontFamily === 'string' ? JSON.stringify(fontFamily) : String(fontFamily)
  throw new InkfoldError(`fontFamily must be a CSS font list, such as "'Open Sans', serif", not ${value}.`)
}

/** The browser's measurements of a font list, with the faces that have loaded by now. */
export function canvasFont(fontFamily: string, document: Document): FontMetrics {
  const faces = [canvasFace(measuringContext(fontFamily, document))]
  return {
    ...faces[0],
    styled(style) {
      const index = (style.bold ? 1 : 0) + (style.italic ? 2 : 0) + (style.code ? 4 : 0)
      return (faces[index] ??= canvasFace(measuringContext(fontFamily, document, style)))
    },
  }
}

function canvasFace(context: TextContext): FontMetrics {
  const widths = new RecentCache<number>(WORDS)
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText(' ')
  let lastDirection: Direction | undefined
  return {
    ascent: fontBoundingBoxAscent / REFERENCE_SIZE,
    descent: fontBoundingBoxDescent / REFERENCE_SIZE,
    width(text) {
      let width = widths.get(text)
      if (width === undefined) {
        width = context.measureText(text).width / REFERENCE_SIZE
        if (text.length <= WORD_LENGTH) widths.set(text, width, 1)
      }
      return width
    },
    extent(text, direction) {
      if (direction !== lastDirection) context.direction = lastDirection = direction
      const metrics = context.measureText(text)
      const overhang = Math.max(
        0,
        metrics.actualBoundingBoxLeft,
        metrics.actualBoundingBoxRight - metrics.width,
      )
      return {
        width: metrics.width / REFERENCE_SIZE,
        above: metrics.actualBoundingBoxAscent / REFERENCE_SIZE,
        below: metrics.actualBoundingBoxDescent / REFERENCE_SIZE,
        overhang: overhang / REFERENCE_SIZE,
      }
    },
  }
}
