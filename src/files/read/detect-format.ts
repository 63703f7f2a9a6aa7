import { isPdf, isPicture, isPng, looksBinary } from './binary-kinds.js'
import type { BoardBuilder } from './board-builder.js'
import { decodeText } from './decode-text.js'
import { lookUp } from './json/values.js'
import { notText, quote, Refusal } from './refusals.js'
import { isOwnCsv } from './table/own-csv.js'
import { scanUtf8, Utf8Text, withoutUtf8Mark } from './utf8-text.js'

/** What a file is called in errors, by its extension. */
const NAMED: Record<string, string> = {
  inkfold: 'an inkfold board',
  excalidraw: 'an Excalidraw drawing',
  excalidrawlib: 'an Excalidraw library',
  tldr: 'a tldraw document',
  canvas: 'a JSON Canvas',
  json: 'a JSON file',
  svg: 'an SVG image',
  inkml: 'an InkML file',
  xml: 'an XML file',
}

/** How formats give themselves away in their first lines, even when the rest is missing. */
const MARKS: readonly (readonly [RegExp, string])[] = [
  [/"format"\s*:\s*"inkfold"/, NAMED.inkfold],
  [/"type"\s*:\s*"excalidrawlib"/, NAMED.excalidrawlib],
  [/"type"\s*:\s*"excalidraw/, NAMED.excalidraw],
  [/"tldrawFileFormatVersion"|"typeName"|"fileHandle"/, NAMED.tldr],
  [/"(nodes|edges)"\s*:\s*\[/, NAMED.canvas],
  [/<([\w.-]+:)?svg[\s>/]/, NAMED.svg],
  [/<([\w.-]+:)?ink[\s>/]/, NAMED.inkml],
]

const TEXT_EXTENSIONS = ['', 'txt', 'text', 'md', 'markdown', 'csv', 'tsv', 'tab']

/** Text may start with a bracket too: `[x] done`, `[[a link]]`, `{name}`, `<3`, `<b>bold</b>`. */
const JSON_START = /^(\{\s*("|\}\s*$|$)|\[\s*(\{\s*"|\]\s*$))/
const XML_START = /^<(\?xml|!--|!doctype|([\w.-]+:)?(svg|ink|html)[\s>/])/i

const OBSIDIAN_PLUG_IN = /^(excalidraw-plugin|tldraw-file) *:/m

/** Browsers and systems put tags of their own before what was copied. */
const COPIED_FROM_TLDRAW = /^(?:<[^<>]*>\s*){0,20}?<(?:div data-tldraw[^<>]*|tldraw)>/

/** JSON of more bytes than this is read where it lies. */
const LARGE_BYTES = 1 << 20

/** As `readContent`, for a file in any encoding. */
export async function readBytes(bytes: Uint8Array, extension: string, builder: BoardBuilder): Promise<void> {
  if (isPng(bytes)) {
    const scene = await (await import('./excalidraw/embedded-scene.js')).sceneInPng(bytes, builder)
    if (scene) return (await import('./excalidraw/read-excalidraw.js')).readExcalidraw(scene, builder)
  }
  if (builder.has('image') && isPicture(bytes))
    return (await import('./picture-file.js')).readPictureFile(bytes, builder)
  if (builder.has('image') && builder.has('frame') && isPdf(bytes, extension))
    return (await import('../pdf/read-pdf.js')).readPdf(bytes, builder)
  if (bytes.length > LARGE_BYTES) {
    const utf8 = withoutUtf8Mark(bytes)
    const text = new Utf8Text(utf8)
    const head = text.slice(0, 4096).replace(/^[ \t\r\n]+/, '')
    const data = head.includes('\0') ? undefined : dataIn(head, extension)
    if (data?.syntax === 'json' && (await scanUtf8(utf8, builder.pacer))) {
      return (await import('./json/read-json.js')).readJson(text, data.what, extension, builder)
    }
  }
  return readContent(await decodeText(bytes, builder.pacer), extension, builder)
}

/** Picks a reader, by content first and extension second, and loads and runs it. */
export async function readContent(text: string, extension: string, builder: BoardBuilder): Promise<void> {
  text = text.replace(/^\ufeff+/, '')
  const start = text.search(/\S/)
  if (start < 0) throw new Refusal('it is empty')
  const head = text.slice(start, start + 4096)
  const fenced = head.startsWith('```') && unfence(text)
  if (fenced)
    return readContent(
      fenced.code,
      extension || (/^[ct]sv$/.test(fenced.language) ? fenced.language : ''),
      builder,
    )
  const plugIn = head.startsWith('---') && OBSIDIAN_PLUG_IN.exec(head.split(/^---/m)[1])?.[1]
  if (plugIn) return (await import('./obsidian.js')).readObsidian(text, plugIn === 'tldraw-file', builder)
  const opening = COPIED_FROM_TLDRAW.exec(head)?.[0]
  if (opening) {
    const { jsonCopiedIn } = await import('./tldraw/clipboard.js')
    const json = await jsonCopiedIn(text.slice(start + opening.length), builder)
    return (await import('./json/read-json.js')).readJson(json, NAMED.tldr, 'tldr', builder)
  }
  const data = dataIn(head, extension)
  if (data?.syntax === 'json')
    return (await import('./json/read-json.js')).readJson(text, data.what, extension, builder)
  if (data) return (await import('./xml/read-xml.js')).readXml(text, data.what, builder)
  if (!isOwnCsv(text) && looksBinary(text)) throw notText()

  const { hasHeader, readTable } = await import('./table/read-table.js')
  if (TEXT_EXTENSIONS.includes(extension) || hasHeader(text)) return readTable(text, extension, builder)
  const named = lookUp(NAMED, extension)
  throw new Refusal(
    named
      ? `it is named as ${named}, but starts with ${quote(head.split(/[\r\n]/)[0])}`
      : `its format (.${extension}) is unknown; name it .txt to get a note for each line`,
  )
}

/** The syntax of a file that starts so, if it is JSON or XML, and what errors call the file. */
function dataIn(head: string, extension: string): { syntax: 'json' | 'xml'; what: string } | undefined {
  const marked = MARKS.find(([mark]) => mark.test(head))?.[1]
  const isText = TEXT_EXTENSIONS.includes(extension)
  // A name that says "text" gives way only to the mark of a format.
  if (isText && extension !== '' && !marked) return undefined
  const isJson = JSON_START.test(head) || (!isText && /^[[{]/.test(head))
  if (!isJson && !XML_START.test(head) && (isText || !head.startsWith('<'))) return undefined
  const syntax = isJson ? 'json' : 'xml'
  return { syntax, what: marked ?? lookUp(NAMED, extension) ?? NAMED[syntax] }
}

/** The inside of text that is one Markdown code block, as it is copied from a chat or a manual. */
function unfence(text: string): { language: string; code: string } | undefined {
  const block = text.trim()
  const opening = /^```(\w*)[ \t]*[\r\n]/.exec(block)
  if (!opening || block.indexOf('```', 3) !== block.length - 3) return undefined
  return { language: opening[1].toLowerCase(), code: block.slice(opening[0].length, -3) }
}
