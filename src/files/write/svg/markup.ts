import type { Rgba } from '../../../fields/color.js'
import type { Point } from '../../../geometry/bounds.js'
import type { Look } from '../../../marks/real-look.js'
import type { AssetMap } from '../contents.js'
import type { Typesetting } from '../typeset.js'
import { hexOf } from '../values.js'

/** What the writers of all marks share. */
export interface Page {
  definitions: Definitions
  typesetting: Typesetting
  assets: AssetMap
  /** The colour that the mark lies on. */
  background: string
  look: Look
}

export const ZERO: Point = { x: 0, y: 0 }

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** XML has no way to hold these, and one of them would make the whole file unreadable. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** For an element's content, or an attribute in double quotes. */
export function escapeXml(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"]/g, (character) => ENTITIES[character])
}

/** Colour and opacity are separate attributes, since drawing programs know few of CSS's notations. */
export function paintAttributes(name: 'fill' | 'stroke', color: Rgba, opacity: number): string {
  const alpha = Number((color[3] * opacity).toFixed(4))
  return `${name}="${hexOf(color)}"${alpha < 1 ? ` ${name}-opacity="${alpha}"` : ''}`
}

export function fillAttributes(color: Rgba, opacity = 1): string {
  return paintAttributes('fill', color, opacity)
}

/** Gradients, filters, clips and images that items share. Each is written once, just before its first use. */
export class Definitions {
  readonly #ids = new Map<string, string>()
  #unwritten = ''

  /** The `url(…)` of an element. `attributes` and `content` are markup. */
  url(tag: string, attributes: string, content: string): string {
    const write = (id: string): string => `<${tag} id="${id}" ${attributes}>${content}</${tag}>`
    return `url(#${this.id(`${tag} ${attributes}>${content}`, write)})`
  }

  /** The id of the element that `key` stands for. `write` gives its markup, the first time. */
  id(key: string, write: (id: string) => string): string {
    let id = this.#ids.get(key)
    if (id === undefined) {
      id = `inkfold-${hash(key)}-${this.#ids.size}`
      this.#ids.set(key, id)
      this.#unwritten += write(id)
    }
    return id
  }

  /** The definitions that are new since the last call. */
  take(): string {
    const markup = this.#unwritten && `<defs>${this.#unwritten}</defs>`
    this.#unwritten = ''
    return markup
  }
}

/** Ids follow their content, so that two pictures inside one page do not take each other's definitions. */
function hash(text: string): string {
  let sum = 0
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193)
  return (sum >>> 0).toString(36)
}
