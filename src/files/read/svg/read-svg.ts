// SVG 1.1 and 2, as far as lines and words go. Nothing is fetched, and no script or animation runs.
import { LIMITS } from '../../../fields/limits.js'
import type { BoardBuilder } from '../board-builder.js'
import { quote, tooDeep, tooManyItems } from '../refusals.js'
import type { Tags } from '../sketch/figures.js'
import { withTags } from '../sketch/tags.js'
import { compose, IDENTITY, translation } from '../sketch/matrix.js'
import { childrenOf, type XmlDocument, type XmlElement } from '../xml/parse-xml.js'
import { measureExpansion, TEMPLATES } from './expanded-size.js'
import { addSvgImage, loadImages } from './images.js'
import { markersOf } from './markers.js'
import { enterViewport, lengthAt, transformOf, type Place } from './place.js'
import { drawShape, isShape } from './shapes.js'
import { hrefOf, INITIAL_STYLE, Styles } from './style.js'
import { drawFlowedText, drawText } from './text.js'

/** Elements that show nothing where they stand. */
const SILENT = /^(style|title|desc|metadata|filter|view|font|font-face|(linear|radial)Gradient)$|:/

const EFFECTS = { 'clip-path': 'clip path', mask: 'mask', filter: 'filter' }

/** What a browser gives an image that states no size. */
const DEFAULT_VIEWPORT = { width: 300, height: 150 }

interface Visit {
  element: XmlElement
  parent: Omit<Place, 'element'>
  depth: number
  /** The `use` that shows this element. */
  user?: Place
  isInMarker?: boolean
  /** From the groups and links around it. */
  tags: Tags
}

export async function readSvg(document: XmlDocument, builder: BoardBuilder): Promise<void> {
  const { elements, cycles } = measureExpansion(document)
  const styles = new Styles(document, builder)
  const images = await loadImages(
    builder,
    document.elements.filter((element) => element.name === 'image' && !htmlShownBy(element)),
  )
  const outside = { style: INITIAL_STYLE, matrix: IDENTITY, viewport: DEFAULT_VIEWPORT }
  // A stack in place of recursion, so that reading can pause at any element.
  const stack: Visit[] = [{ element: document.root, parent: outside, depth: 1, tags: {} }]
  function* visits(): Iterable<Visit> {
    // Markers repeat their content, which the measure above leaves out.
    for (let count = 0; stack.length > 0; count++) {
      if (count > elements + LIMITS.items) throw tooManyItems()
      yield stack.pop()!
    }
  }

  const visit = ({ element, parent, depth, user, isInMarker, tags }: Visit): void => {
    const { name } = element
    if (SILENT.test(name) || (TEMPLATES.has(name) && !(user && name === 'symbol'))) return
    if (depth > LIMITS.nesting) throw tooDeep()
    if (cycles.has(element)) return builder.skip('copy of itself')
    const style = styles.of(element, parent.style)
    if (style.own.display === 'none') return builder.skip('invisible element')
    for (const [property, kind] of Object.entries(EFFECTS)) {
      if ((style.own[property] ?? 'none') !== 'none') builder.skip(kind)
    }
    if (style.own.transform && /fill|stroke|content|border/.test(style.own['transform-box'] ?? ''))
      builder.skip('transform box')
    const { viewport } = parent
    const place = { element, style, viewport, matrix: compose(parent.matrix, transformOf(style, viewport)) }
    const descend = (children: XmlElement[], inside: Place, more?: Partial<Visit>): void => {
      for (const child of children.reverse()) {
        stack.push({ element: child, parent: inside, depth: depth + 1, isInMarker, tags, ...more })
      }
    }

    if (name === 'svg' || name === 'symbol') descend(childrenOf(element), enterViewport(place, user))
    else if (name === 'g' || name === 'a')
      descend(childrenOf(element), place, { tags: tagsIn(element, tags, builder) })
    else if (name === 'switch') {
      const choices = [...childrenOf(element).filter(isSupported), ...childrenOf(element, 'foreignObject')]
      descend(choices.slice(0, 1), place)
    } else if (name === 'use') {
      const target = document.find(hrefOf(element))
      // Copies in a marker were not measured, so they could multiply without bound.
      if (!target || isInMarker) return builder.skip('unresolved copy')
      const matrix = compose(place.matrix, translation(lengthAt(place, 'x'), lengthAt(place, 'y')))
      descend([target], { ...place, matrix }, { user: place })
    } else if (/^(hidden|collapse)$/.test(style.inherited.visibility ?? '')) builder.skip('invisible element')
    else if (name === 'text') drawText(builder, place, styles)
    else if (name === 'foreignObject') drawFlowedText(builder, element, place)
    else if (name === 'flowRoot') {
      const [region = element] = childrenOf(childrenOf(element, 'flowRegion')[0], 'rect')
      drawFlowedText(builder, element, { ...place, element: region })
    } else if (name === 'image' && htmlShownBy(element)) drawFlowedText(builder, htmlShownBy(element)!, place)
    else if (name === 'image') addSvgImage(builder, place, images.get(element))
    else if (isShape(name)) {
      const subpaths = drawShape(builder, place, styles)
      if ((style.inherited['marker-mid'] ?? style.inherited.marker ?? 'none') !== 'none')
        builder.skip('marker')
      for (const marker of isInMarker ? [] : markersOf(place, subpaths, document, styles)) {
        descend(childrenOf(marker.element), marker, { isInMarker: true })
      }
    } else builder.skip(name === 'script' ? name : `element ${quote(name)}`)
  }
  await builder.each(visits(), elements, 1, (next) => withTags(builder, next.tags, () => visit(next)))
}

/** The tags of what lies in an `a` or a `g`. Programs wrap a whole drawing, a layer or one shape in a `g`: that is no group. */
function tagsIn(element: XmlElement, outer: Tags, builder: BoardBuilder): Tags {
  if (element.name === 'a') return { ...outer, link: hrefOf(element) }
  const isLayer = element.attributes['inkscape:groupmode'] === 'layer' || isWholeDrawing(element)
  const isGroup = builder.hasKinds && !isLayer && childrenOf(element).length > 1
  return isGroup ? { ...outer, groups: [{}, ...(outer.groups ?? [])] } : outer
}

function isWholeDrawing(element: XmlElement): boolean {
  const { parent } = element
  if (!parent) return true
  const isShown = (other: XmlElement | string): boolean =>
    typeof other !== 'string' && other !== element && !SILENT.test(other.name) && !TEMPLATES.has(other.name)
  return !parent.content.some(isShown) && isWholeDrawing(parent)
}

/** Of the choices in a `switch`, those that any viewer can show. */
function isSupported({ name, attributes }: XmlElement): boolean {
  const language = attributes.systemLanguage ?? 'en'
  return (
    name !== 'foreignObject' &&
    !SILENT.test(name) &&
    !attributes.requiredExtensions &&
    /\ben\b/.test(language)
  )
}

/** draw.io follows each HTML label with a picture of it, and only the picture says where it lies. */
function htmlShownBy({ parent }: XmlElement): XmlElement | undefined {
  return parent?.name === 'switch' ? childrenOf(parent, 'foreignObject')[0] : undefined
}
