import { SaxesParser } from 'saxes'
import { LIMITS } from '../../../fields/limits.js'
import type { BoardBuilder } from '../board-builder.js'
import { Refusal, tooDeep, tooManyItems } from '../refusals.js'

/** How much text is parsed in one go, in characters. */
const CHUNK = 1 << 16

const NAMESPACES = ['http://www.w3.org/2000/svg', 'http://www.w3.org/2003/InkML']

export interface XmlElement {
  /** Without its prefix if that stands for SVG or InkML. */
  name: string
  /** Has no prototype. */
  attributes: Readonly<Record<string, string | undefined>>
  /** Elements and text, in order. */
  content: (XmlElement | string)[]
  parent: XmlElement | undefined
}

export interface XmlDocument {
  root: XmlElement
  /** Every element, in document order. */
  elements: XmlElement[]
  /** The element that `#id` or `id` refers to. Nothing in another file is ever found. */
  find(reference: string | undefined): XmlElement | undefined
}

/** `what` names the file in errors. Entities that the file declares are counted and left as they are written. */
export async function parseXml(text: string, what: string, builder: BoardBuilder): Promise<XmlDocument> {
  const parser = new SaxesParser()
  const elements: XmlElement[] = []
  const byId = new Map<string, XmlElement>()
  const prefixes = new Set<string>()
  let open: XmlElement | undefined
  let depth = 0
  let hasEnded = false

  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.nesting) throw tooDeep()
    if (elements.length > LIMITS.items) throw tooManyItems()
    const prefix = name.slice(0, name.indexOf(':') + 1)
    if (prefix && (!open || NAMESPACES.includes(attributes[`xmlns:${prefix.slice(0, -1)}`])))
      prefixes.add(prefix)
    if (!open) {
      for (const key in attributes) if (NAMESPACES.includes(attributes[key])) prefixes.add(`${key.slice(6)}:`)
    }
    const element = {
      name: prefixes.has(prefix) ? name.slice(prefix.length) : name,
      attributes,
      content: [],
      parent: open,
    }
    const id = attributes['xml:id'] ?? attributes.id
    if (id !== undefined && !byId.has(id)) byId.set(id, element)
    open?.content.push(element)
    elements.push((open = element))
  })
  parser.on('closetag', () => {
    depth--
    open = open?.parent
  })
  parser.on('text', (part) => open?.content.push(part))
  parser.on('cdata', (part) => open?.content.push(part))
  parser.on('error', ({ message }) => {
    const fault = message.replace(/^[\d:]+ /, '').slice(0, 100)
    if (fault.startsWith('undefined entity')) return builder.skip('XML entity')
    if (hasEnded) throw new Refusal(`it is ${what} that is cut short (truncated): ${fault}`)
    throw new Refusal(`it is ${what} with invalid XML at line ${parser.line + blankLines}: ${fault}`)
  })

  // A declaration has to come first, but pasted text often has blank lines before it.
  const start = text.indexOf('<')
  const blankLines = text.slice(0, start).split('\n').length - 1
  for (let at = start; at < text.length; at += CHUNK) {
    parser.write(text.slice(at, at + CHUNK))
    await builder.pacer.pause(at / text.length)
  }
  hasEnded = true
  parser.close()
  return {
    root: elements[0],
    elements,
    find: (reference) => (reference ? byId.get(reference.trim().replace(/^#/, '')) : undefined),
  }
}

export function childrenOf(element: XmlElement | undefined, name?: string): XmlElement[] {
  const isWanted = (part: XmlElement | string): part is XmlElement =>
    typeof part !== 'string' && (name === undefined || part.name === name)
  return element?.content.filter(isWanted) ?? []
}

/** All the text inside an element. */
export function textIn(element: XmlElement): string {
  return element.content.map((part) => (typeof part === 'string' ? part : textIn(part))).join('')
}
