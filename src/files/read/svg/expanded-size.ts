import { LIMITS } from '../../../fields/limits.js'
import { tooDeep, tooLarge, tooManyItems } from '../refusals.js'
import { childrenOf, type XmlDocument, type XmlElement } from '../xml/parse-xml.js'
import { hrefOf } from './style.js'

interface Size {
  elements: number
  characters: number
}

/** These show only through a reference. */
export const TEMPLATES = new Set(['defs', 'symbol', 'marker', 'pattern', 'clipPath', 'mask'])

/**
 * Finds how many elements a drawing has once every `use` is replaced by what it shows, and which `use` elements
 * show themselves. A few lines can stand for billions, so this counts each part once and refuses before any is drawn.
 */
export function measureExpansion(document: XmlDocument): { elements: number; cycles: Set<XmlElement> } {
  const sizes = new Map<XmlElement, Size>()
  const open = new Set<XmlElement>()
  const cycles = new Set<XmlElement>()
  const measure = (element: XmlElement): Size | undefined => {
    if (open.has(element)) return undefined
    if (sizes.has(element)) return sizes.get(element)
    if (open.size >= LIMITS.nesting) throw tooDeep()
    const { d = '', points = '', style = '' } = element.attributes
    const size = { elements: 1, characters: d.length + points.length + style.length }
    for (const part of element.content) if (typeof part === 'string') size.characters += part.length
    const target = element.name === 'use' && document.find(hrefOf(element))
    const parts = target ? [target] : childrenOf(element).filter(({ name }) => !TEMPLATES.has(name))
    if (parts.length === 0) return size

    open.add(element)
    for (const part of parts) {
      const inner = measure(part)
      if (!inner) cycles.add(target ? element : part)
      size.elements += inner?.elements ?? 0
      size.characters += inner?.characters ?? 0
    }
    open.delete(element)
    if (size.elements > LIMITS.items + 1) throw tooManyItems()
    if (size.characters > LIMITS.fileBytes) throw tooLarge('with its copies written out it is')
    sizes.set(element, size)
    return size
  }
  return { elements: measure(document.root)!.elements, cycles }
}
