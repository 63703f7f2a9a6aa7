import type { InkStyle } from '../../index.js'
import { getStroke, getSvgPathFromStroke } from '../../freehand.js'
import { createElement } from 'lucide'

export interface Preview {
  element: SVGElement
  show(style: InkStyle, color: string): void
}

const SAMPLE_COUNT = 64

/** Loops across a box, as a hand would draw them: quick and light on the way up, slow and firm on the way down. */
function sampleStroke(width: number, height: number, loops: number): number[][] {
  const margin = 0.28 * height
  return Array.from({ length: SAMPLE_COUNT + 1 }, (_, i) => {
    const share = i / SAMPLE_COUNT
    const steady = share * loops * 2 * Math.PI
    const angle = steady + 0.4 * (1 - Math.cos(steady))
    return [
      margin + share * (width - 2 * margin) + 0.45 * height * Math.sin(angle),
      height / 2 + 0.29 * height * Math.cos(angle),
      0.5 - 0.35 * Math.sin(angle),
    ]
  })
}

/** A sample stroke, at its true size when the preview is `width` CSS pixels wide. */
export function strokePreview(width: number, height: number, loops: number): Preview {
  const svg = createElement([['path', {}]], {
    viewBox: `0 0 ${width} ${height}`,
    width: '100%',
    stroke: 'none',
    'aria-hidden': 'true',
  })
  svg.removeAttribute('height')
  const path = svg.firstElementChild as SVGPathElement
  const samples = sampleStroke(width, height, loops)
  return {
    element: svg,
    show(style, color) {
      const outline = getStroke(samples, {
        ...style,
        simulatePressure: style.simulatePressure ?? false,
        last: true,
      })
      path.setAttribute('d', getSvgPathFromStroke(outline))
      path.style.fill = color
      path.style.opacity = String(style.opacity)
    },
  }
}
