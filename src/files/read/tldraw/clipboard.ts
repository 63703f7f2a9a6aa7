// tldraw copies HTML: one element that holds JSON, of which all or a part is compressed.
import type { BoardBuilder } from '../board-builder.js'
import { parseJson } from '../json/parse-json.js'
import { fieldsOrNone, type Fields } from '../json/values.js'
import { unpackLzString } from '../packed/lz-string.js'

const WHAT = 'content copied from tldraw'

/** The JSON in the element. `html` starts just after its opening tag. */
export async function jsonCopiedIn(html: string, { pacer }: BoardBuilder): Promise<string> {
  const end = Math.max(html.lastIndexOf('</div>'), html.lastIndexOf('</tldraw>'))
  const content = html.slice(0, end < 0 ? undefined : end).trim()
  return content.startsWith('{') ? content : unpackLzString(content, WHAT, pacer)
}

/** From version 3 of the clipboard on, all but the assets are compressed. */
export async function withUnpacked(content: Fields, { pacer }: BoardBuilder): Promise<Fields> {
  if (typeof content.otherCompressed !== 'string') return content
  const json = await unpackLzString(content.otherCompressed, WHAT, pacer)
  return { ...content, ...fieldsOrNone(await parseJson(json, WHAT, pacer)) }
}
