import { InkfoldError } from '../../../error.js'
import { lookUp } from '../json/values.js'
import { quote } from '../refusals.js'
import type { Placement } from '../sketch/figures.js'
import { angleOf, apply, compose, rotation, translation, type Matrix } from '../sketch/matrix.js'
import type { XmlElement } from '../xml/parse-xml.js'
import { fitViewBox, parseLength, parseTransform, parseViewBox, type Size } from './lengths.js'
import type { Style } from './style.js'

/** An element where it is drawn: `use` may draw one in many places. */
export interface Place {
  element: XmlElement
  style: Style
  /** User space → board space. */
  matrix: Matrix
  /** What percentages are of, in user units. */
  viewport: Size
}

/** An attribute as a length in user units. Its name tells which side a percentage is of. */
export function lengthAt({ element, style, viewport }: Place, name: string, fallback = 0): number {
  const value = element.attributes[name]
  if (!value || value === 'auto') return fallback
  const whole = /x|width/.test(name)
    ? viewport.width
    : /y|height/.test(name)
      ? viewport.height
      : diagonalOf(viewport)
  const length = parseLength(value, whole, style.fontSize)
  if (length === undefined) throw new InkfoldError(`${name} must be a length, not ${quote(value)}`)
  return length
}

/** Either radius stands in for the other. */
export function radiiOf(place: Place): [number, number] {
  return [lengthAt(place, 'rx', lengthAt(place, 'ry')), lengthAt(place, 'ry', lengthAt(place, 'rx'))]
}

/** A rectangle in user space, with the stretch of the matrix taken into its size. Any shear is lost. */
export function placementOf(x: number, y: number, width: number, height: number, matrix: Matrix): Placement {
  const [a, b, c, d] = matrix
  const size = { width: width * Math.hypot(a, b), height: height * Math.hypot(c, d) }
  const centre = translation(...apply(matrix, [x + width / 2, y + height / 2]))
  return {
    ...size,
    matrix: compose(centre, rotation(angleOf(matrix)), translation(-size.width / 2, -size.height / 2)),
  }
}

export function diagonalOf({ width, height }: Size): number {
  return Math.hypot(width, height) / Math.SQRT2
}

/** An element's own transform, about its `transform-origin`. */
export function transformOf({ own }: Style, viewport: Size): Matrix {
  const matrix = parseTransform(own.transform, viewport)
  if (!own['transform-origin']) return matrix
  const words = [...own['transform-origin'].split(/\s+/), 'center'].slice(0, 2)
  if (/top|bottom/.test(words[0]) || /left|right/.test(words[1])) words.reverse()
  const named = { left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' }
  const [x, y] = [viewport.width, viewport.height].map(
    (whole, axis) => parseLength(lookUp(named, words[axis]) ?? words[axis], whole, 16) ?? 0,
  )
  return compose(translation(x, y), matrix, translation(-x, -y))
}

/** The place inside an `svg` or `symbol`. A `use` that shows it may give it another size. */
export function enterViewport(place: Place, user: Place | undefined): Place {
  const { attributes, parent } = place.element
  const box = parseViewBox(attributes.viewBox ?? attributes.viewbox)
  const side = (name: 'width' | 'height'): number | undefined => {
    // The outermost element has nothing to be a percentage of.
    if (!parent && (attributes[name] ?? '%').match(/%|auto|v[wh]/)) return undefined
    const own = lengthAt(place, name, place.viewport[name])
    return user ? lengthAt(user, name, own) : own
  }
  const [width, height] = [side('width'), side('height')]
  const origin = parent
    ? compose(place.matrix, translation(lengthAt(place, 'x'), lengthAt(place, 'y')))
    : place.matrix
  if (!box) {
    return {
      ...place,
      matrix: origin,
      viewport: { width: width ?? place.viewport.width, height: height ?? place.viewport.height },
    }
  }
  if (width === undefined && height === undefined) return { ...place, viewport: box }
  const size = {
    width: width ?? (height! * box.width) / box.height,
    height: height ?? (width! * box.height) / box.width,
  }
  return {
    ...place,
    matrix: compose(origin, fitViewBox(box, size, attributes.preserveAspectRatio)),
    viewport: box,
  }
}
