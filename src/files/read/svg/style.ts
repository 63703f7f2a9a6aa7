import type { BoardBuilder } from '../board-builder.js'
import { colorOr, isClear } from '../sketch/colors.js'
import { childrenOf, type XmlDocument, type XmlElement } from '../xml/parse-xml.js'
import { parseLength } from './lengths.js'
import { parseDeclarations, StyleSheet } from './style-sheet.js'

const INHERITED = new Set([
  ...[
    'fill',
    'fill-opacity',
    'fill-rule',
    'stroke',
    'stroke-opacity',
    'stroke-width',
    'stroke-linecap',
    'stroke-dasharray',
  ],
  ...['color', 'visibility', 'marker', 'marker-start', 'marker-mid', 'marker-end'],
  ...['font-size', 'text-anchor', 'dominant-baseline', 'direction'],
])
const NOT_INHERITED = new Set([
  ...['display', 'opacity', 'transform', 'transform-origin', 'vector-effect', 'alignment-baseline'],
  ...['clip-path', 'mask', 'filter', 'stop-color', 'transform-box'],
])

/** Variables may name each other, so a value's length is bounded. */
const MAX_VALUE_LENGTH = 2000

export interface Style {
  /** Properties and variables. The inherited ones are found through the prototype. */
  inherited: Readonly<Record<string, string | undefined>>
  own: Readonly<Record<string, string | undefined>>
  /** In user units. */
  fontSize: number
  /** With that of the groups around it. */
  opacity: number
}

export const INITIAL_STYLE: Style = { inherited: Object.create(null), own: {}, fontSize: 16, opacity: 1 }

/** Works out what elements look like. */
export class Styles {
  private readonly sheet: StyleSheet

  constructor(
    private readonly document: XmlDocument,
    private readonly builder: BoardBuilder,
  ) {
    this.sheet = new StyleSheet(document, builder)
  }

  /** Attributes give way to the sheet, and that to the `style` attribute. */
  of(element: XmlElement, parent: Style): Style {
    const inherited: Record<string, string | undefined> = Object.create(parent.inherited)
    const own: Record<string, string | undefined> = {}
    const set = (name: string, value: string): void => {
      if (name === 'font') return set('font-size', /[\d.]{1,20}(px|pt|r?em|%)/.exec(value)?.[0] ?? 'inherit')
      if (value === 'inherit' || value === '') delete inherited[name]
      else if (INHERITED.has(name) || name.startsWith('--')) inherited[name] = value
      else if (NOT_INHERITED.has(name)) own[name] = value
    }
    for (const name in element.attributes) set(name, element.attributes[name]!.trim())
    const declarations = [
      ...this.sheet.declarationsFor(element),
      ...parseDeclarations(element.attributes.style ?? ''),
    ]
    for (const { name, value, isImportant } of declarations) if (!isImportant) set(name, value)
    for (const { name, value, isImportant } of declarations) if (isImportant) set(name, value)
    for (const properties of [inherited, own]) {
      for (const name of Object.keys(properties)) properties[name] = substitute(properties[name]!, inherited)
    }

    const size = Object.hasOwn(inherited, 'font-size') ? inherited['font-size'] : undefined
    const fontSize = parseLength(size, parent.fontSize, parent.fontSize) ?? parent.fontSize
    return { inherited, own, fontSize, opacity: parent.opacity * parseOpacity(own.opacity) }
  }

  /** The colour and opacity of an element's fill or stroke, if it has one. A gradient gives its middle stop. */
  paint(style: Style, property: 'fill' | 'stroke'): { color: string; opacity: number } | undefined {
    let value = style.inherited[property] ?? (property === 'fill' ? '#000000' : 'none')
    const link = /^url\(([^)]*)\)(.*)/i.exec(value)
    if (link) {
      this.builder.skip('gradient or pattern')
      value =
        this.middleStop(this.document.find(link[1].replace(/["']/g, ''))) ?? (link[2].trim() || '#808080')
    }
    if (/^(currentcolor|context-\w+)$/i.test(value)) value = style.inherited.color ?? '#000000'
    // The colour for a light page, and the sRGB colour before an ICC one.
    value = /^light-dark\(\s*([^(,]+(\([^)]*\))?)/i.exec(value)?.[1] ?? value.split('icc-color')[0]
    const color = colorOr(
      value.trim().toLowerCase() === 'none' ? 'none' : value.trim(),
      '#000000',
      this.builder,
    )
    const opacity = style.opacity * parseOpacity(style.inherited[`${property}-opacity`])
    return isClear(color) || opacity === 0 ? undefined : { color, opacity }
  }

  private middleStop(gradient: XmlElement | undefined): string | undefined {
    const own = childrenOf(gradient, 'stop')
    const stops = own.length > 0 ? own : childrenOf(gradient && this.document.find(hrefOf(gradient)), 'stop')
    return stops.length > 0
      ? this.of(stops[(stops.length - 1) >> 1], INITIAL_STYLE).own['stop-color']
      : undefined
  }
}

export function hrefOf({ attributes }: XmlElement): string | undefined {
  const name = 'href' in attributes ? 'href' : Object.keys(attributes).find((key) => key.endsWith(':href'))
  return name && attributes[name]
}

function substitute(value: string, variables: Style['inherited']): string {
  if (!value.includes('var(')) return value
  return value
    .slice(0, MAX_VALUE_LENGTH)
    .replace(/var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g, (_, name: string, fallback = '') =>
      (variables[name] ?? fallback.trim()).slice(0, MAX_VALUE_LENGTH),
    )
}

function parseOpacity(value: string | undefined): number {
  const opacity = parseLength(value, 1, 1) ?? 1
  return Math.min(1, Math.max(0, opacity))
}
