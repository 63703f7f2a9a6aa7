// Obsidian's Excalidraw and tldraw plug-ins keep a drawing as a block of JSON in a Markdown file.
import type { BoardBuilder } from './board-builder.js'
import { parseJson } from './json/parse-json.js'
import { readJson } from './json/read-json.js'
import { fieldsOrNone, isFields, type Fields } from './json/values.js'
import { unpackLzString } from './packed/lz-string.js'
import { Refusal } from './refusals.js'

const WHAT = 'a drawing from Obsidian'

/** The plug-in's first releases wrote no fence. */
const EXCALIDRAW_BLOCK = /^#+ Drawing\s{1,9}(?:```(compressed-)?json\s|(?=\{))/m
const TLDRAW_BLOCK = /!!!_START_OF_TLDRAW_DATA\w*!!!/
const SECTION = /^#{1,2} (Text Elements|Element Links|Embedded Files) *$/im

/** Reads a Markdown file whose front matter says that it holds a drawing. */
export async function readObsidian(text: string, isTldraw: boolean, builder: BoardBuilder): Promise<void> {
  const opening = (isTldraw ? TLDRAW_BLOCK : EXCALIDRAW_BLOCK).exec(text)
  const rest = opening ? text.slice(opening.index + opening[0].length).trimStart() : ''
  const [block] = rest.split(isTldraw ? /^!!!_END_OF_TLDRAW_DATA/m : /^```|^%%/m, 1)
  const json = opening?.[1] ? await unpackLzString(block, WHAT, builder.pacer) : block
  if (!opening || !json.startsWith('{')) {
    throw new Refusal(`it is ${WHAT} that is cut short (truncated) or has lost its data`)
  }
  builder.skip('Markdown around the drawing')
  if (isTldraw) return readJson(json, WHAT, 'json', builder)

  builder.pacer.stage(0.25)
  const scene = fieldsOrNone(await parseJson(json, WHAT, builder.pacer))
  const { readExcalidraw } = await import('./excalidraw/read-excalidraw.js')
  return readExcalidraw(withMarkdown(scene, text.slice(0, opening.index).replace(/\r\n?/g, '\n')), builder)
}

/** People edit the Markdown above a drawing, and Obsidian rewrites the links in it, so it overrides the JSON. */
function withMarkdown(scene: Fields, markdown: string): Fields {
  if (!Array.isArray(scene.elements)) return scene
  const parts = markdown.split(SECTION)
  const section = (name: string): string =>
    parts.find((_, at) => at % 2 === 0 && parts[at - 1]?.toLowerCase() === name) ?? ''
  const listed = (name: string): Map<unknown, string> =>
    new Map(Array.from(section(name).matchAll(/^([\w-]+): *(.+)/gm), ([, id, value]) => [id, value.trim()]))
  const [links, files] = [listed('element links'), listed('embedded files')]
  // Each text ends with its element's id, as a block reference.
  const blocks = section('text elements').split(/(?:^|[ \n])\^([\w!-]+) *$\n*/m)
  const texts = new Map<unknown, string>()
  for (let at = 1; at < blocks.length; at += 2) texts.set(blocks[at], blocks[at - 1].replace(/^\n+/, ''))

  const elements = scene.elements.map((element: unknown) => {
    if (!isFields(element)) return element
    const written = texts.get(element.id)
    const isEdited = written !== undefined && written !== element.rawText
    const text = isEdited ? withoutWikiLinks(written) : undefined
    const isSame = text === undefined || text === (element.originalText ?? element.text)
    const file = files.get(element.fileId)
    return {
      ...element,
      link: links.get(element.id) ?? element.link,
      ...(file && { name: withoutWikiLinks(file) }),
      // The size of the old words says nothing about the new.
      ...(!isSame && { text, originalText: text, height: 0 }),
    }
  })
  return { ...scene, elements }
}

/** A link shows its alias, or else its target. */
function withoutWikiLinks(text: string): string {
  return text.replace(/!?\[\[(?:[^[\]|]*\|)?([^[\]]*)\]\]/g, '$1')
}
