import type { BoardBuilder } from '../board-builder.js'
import { quote, Refusal } from '../refusals.js'
import type { Scannable } from '../utf8-text.js'
import { parseJson } from './parse-json.js'
import { fieldsOrNone, isFields, type Fields } from './values.js'

/** How `toJsonCanvas` starts a file. Obsidian indents. */
const OWN_CANVAS = '{"nodes":[\n{"id":'

/** Parses JSON and hands it to the reader of the format that it has the shape of. */
export async function readJson(
  text: Scannable,
  what: string,
  extension: string,
  builder: BoardBuilder,
): Promise<void> {
  builder.pacer.stage(0.25)
  const root = await parseJson(text, what, builder.pacer, 'items')
  if (Array.isArray(root)) {
    const some = (test: (member: Fields) => boolean): boolean =>
      root.slice(0, 100).some((member) => isFields(member) && test(member))
    if (some((member) => 'typeName' in member)) return read('tldraw', { records: root }, builder)
    if (some((member) => 'type' in member && 'x' in member && 'strokeColor' in member)) {
      return read('excalidraw', { elements: root }, builder)
    }
    if (some((member) => 'points' in member)) {
      return (await import('../stroke-list.js')).readStrokeList(root, builder)
    }
    throw new Refusal('it is a JSON list, but not of strokes or of shapes that inkfold knows')
  }
  // Obsidian's tldraw plug-in puts the document under `raw`.
  const { meta, raw } = fieldsOrNone(root)
  const file = fieldsOrNone(meta && raw ? raw : root)
  const format = formatOf(file, extension)
  if (format === 'canvas') {
    const isOwn = text.slice(0, OWN_CANVAS.length) === OWN_CANVAS
    return (await import('../json-canvas/read-json-canvas.js')).readJsonCanvas(file, isOwn, builder)
  }
  if (format) return read(format, file, builder)
  const keys = Object.keys(file).slice(0, 5).map(quote).join(', ') || 'none'
  throw new Refusal(`it is JSON, but not inkfold, Excalidraw, tldraw or JSON Canvas (its keys: ${keys})`)
}

type Format = 'inkfold' | 'excalidraw' | 'tldraw' | 'tldraw 1' | 'canvas'

function formatOf(file: Fields, extension: string): Format | undefined {
  const type = typeof file.type === 'string' ? file.type : ''
  const document = fieldsOrNone(file.document ?? file)
  if (file.format === 'inkfold') return 'inkfold'
  if (type.startsWith('excalidraw')) return 'excalidraw'
  if ('tldrawFileFormatVersion' in file || type === 'application/tldraw') return 'tldraw'
  if (isFields(document.store) || ('schema' in file && (file.records || file.documents || file.shapes))) {
    return 'tldraw'
  }
  if (isFields(document.pages) || type === 'tldr/clipboard') return 'tldraw 1'
  if (Array.isArray(file.elements) && ('appState' in file || extension === 'excalidraw')) return 'excalidraw'
  if (Array.isArray(file.nodes) || Array.isArray(file.edges)) return 'canvas'
  // Both lists of a canvas are optional, and Obsidian saves a new one as `{}`.
  return extension === 'canvas' && Object.keys(file).length === 0 ? 'canvas' : undefined
}

async function read(format: Exclude<Format, 'canvas'>, file: Fields, builder: BoardBuilder): Promise<void> {
  switch (format) {
    case 'inkfold':
      return (await import('../inkfold.js')).readInkfold(file, builder)
    case 'excalidraw':
      return (await import('../excalidraw/read-excalidraw.js')).readExcalidraw(file, builder)
    case 'tldraw':
      return (await import('../tldraw/read-tldraw.js')).readTldraw(file, builder)
    case 'tldraw 1':
      return (await import('../tldraw/read-version-1.js')).readTldrawVersion1(file, builder)
  }
}
