import type { BoardBuilder } from '../board-builder.js'
import { quote } from '../refusals.js'
import { addInk } from '../sketch/add-ink.js'
import { apply } from '../sketch/matrix.js'
import { shapeVersion } from './segments.js'
import { samplesOf, type Document, type Shape } from './shape.js'
import { colorOf, lookOf, sizesOf } from './styles.js'

/** A draw or highlight shape. */
export function addInkShape(builder: BoardBuilder, shape: Shape, document: Document): void {
  const { type, props, matrix, scale, opacity } = shape
  const samples = samplesOf(shape, document)
  if (!samples)
    return builder.skip(`${type} shape of unknown version ${quote(shapeVersion(document.schema, type))}`)
  if (samples.length === 0) return builder.skip('empty stroke')
  // Sums of rounded differences can dip just below 0.
  const points = samples.map((sample) => [...apply(matrix, sample), Math.max(0, sample[2])])
  if (type === 'highlight') {
    const color = colorOf(props.color, 'highlight', builder)
    const size = 1.12 * sizesOf(props).text * scale
    return builder.stroke({
      points,
      color,
      size,
      opacity: 0.5 * opacity,
      thinning: 0,
      simulatePressure: false,
    })
  }
  const look = lookOf(builder, shape)
  const size = look.size + scale
  // Before `isPen` was stored, a mouse was known by its pressure.
  const isPen = props.isPen ?? samples.slice(0, 2).every(([, , z]) => z !== 0 && z !== 0.5)
  const nib =
    (props.dash ?? 'draw') !== 'draw'
      ? { thinning: 0 }
      : isPen === true
        ? { size: 1 + 1.2 * size, thinning: 0.62 }
        : ({ thinning: 0.5, easing: 'easeOutSine', simulatePressure: true } as const)
  const ink = { points, size, smoothing: 0.62, streamline: 0.62, simulatePressure: false, ...nib }
  addInk(builder, ink, { ...look, fill: props.isClosed === true ? look.fill : undefined })
}
