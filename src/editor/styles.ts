import { readChoice, readObject, refuseUnknownFields, type Fields } from '../fields/readers.js'
import type { KindTable } from '../kinds/kind-table.js'
import type { EditorState } from './editor-api.js'
import type { ToolDefinition } from './tool-api.js'

type AllStyles = EditorState<string>['styles']

/** The fields that a tool fills in for each item, and that no style holds. Each has a value that passes its check. */
const OWN_FIELDS: Fields = {
  id: undefined,
  type: undefined,
  order: undefined,
  noteId: undefined,
  x: 0,
  y: 0,
  points: [[0, 0]],
  text: '',
}

/** Freezes a copy, less what is `undefined`. */
function frozen(style: object): Fields {
  const entries = Object.entries(style)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, typeof value === 'object' ? Object.freeze(structuredClone(value)) : value])
  return Object.freeze(Object.fromEntries(entries))
}

export function firstStyles(tools: readonly ToolDefinition[]): AllStyles {
  const entries = tools.flatMap(({ name, style }) => (style ? [[name, frozen(style)]] : []))
  return Object.freeze(Object.fromEntries(entries))
}

/** The styles with one of them patched. A bad field is refused now, not when the user next draws. */
export function patchStyles(
  styles: AllStyles,
  tools: ReadonlyMap<string, ToolDefinition>,
  kinds: KindTable,
  name: string,
  patch: unknown,
): AllStyles {
  const styled = [...tools.values()].flatMap((tool) => (tool.style || tool.checkStyle ? tool.name : []))
  const tool = tools.get(readChoice('tool', name, styled))!
  const style = { ...styles[name], ...readObject('style', patch) }
  tool.checkStyle?.(style)
  const kind = kinds.find(tool.makes)
  if (kind) {
    const allowed = [...kind.names].filter((field) => !(field in OWN_FIELDS))
    refuseUnknownFields(`The ${name} style`, style, new Set([...allowed, ...Object.keys(tool.style ?? {})]))
    const fields = Object.entries({ ...style, ...OWN_FIELDS }).filter(([field]) => kind.names.has(field))
    kind.create('trial', 'a0', Object.fromEntries(fields))
  }
  return Object.freeze({ ...styles, [name]: frozen(style) })
}
