// The nodes that are not groups.
import { unescapeMarkup } from '../../markup-guard.js'
import type { BoardBuilder } from '../board-builder.js'
import { asText, type Fields } from '../json/values.js'
import { quote } from '../refusals.js'
import { addImage } from '../sketch/add-image.js'
import { translation } from '../sketch/matrix.js'
import { foldFor } from '../sketch/paper.js'
import { colorOf, type Node } from './node.js'
import { withoutMarkdown } from './without-markdown.js'

const PICTURE_FILE = /\.(png|jpe?g|gif|webp|avif|bmp|svg)$/i
const ONLY_A_PICTURE = /^!\[((?:[^\\\]]|\\.){0,10000})\]\((?=data:)/

/** Where the picture is, and what it is called, if the node is one: a file, or Markdown that holds nothing else. */
export function pictureOf({ type, file, text }: Fields): { url: string; name: string } | undefined {
  if (type === 'file' && typeof file === 'string' && PICTURE_FILE.test(file)) return { url: file, name: file }
  if (type !== 'text' || typeof text !== 'string') return undefined
  const start = ONLY_A_PICTURE.exec(text)
  if (!start || text.indexOf(')', start[0].length) !== text.length - 1) return undefined
  return { url: text.slice(start[0].length, -1), name: start[1].replace(/\\(.)/g, '$1') }
}

/** With `isPlain`, the node's text is not Markdown. */
export function addCard(
  builder: BoardBuilder,
  node: Node,
  isPlain: boolean,
  assetId: string | undefined,
): void {
  const { fields, x, y, width, height } = node
  const picture = pictureOf(fields)
  if (picture) addImage(builder, { width, height, matrix: translation(x, y), assetId, text: picture.name })
  if (picture && builder.has('image')) return

  const source = picture && fields.type === 'text' ? picture.name : textOf(fields)
  if (source === undefined) return builder.skip(`node of type ${quote(fields.type)}`)
  const isMarkdown = fields.type === 'text' && !isPlain
  const showsMarkdown = builder.hasKinds && builder.takes('note', 'markdown')
  const text = isMarkdown && !showsMarkdown ? withoutMarkdown(source, builder) : source
  builder.note({
    ...{ x, y, width, height, rotation: 0, fold: foldFor(node), text },
    ...(isMarkdown && showsMarkdown && { markdown: true }),
    align: /^ {0,8}([-*+]|\d{1,9}\.) /m.test(source) ? 'left' : 'center',
    color: colorOf(fields, 'paper', builder),
  })
}

function textOf(node: Fields): string | undefined {
  if (node.type === 'text') return unescapeMarkup(asText(node.text, 'text', ''))
  if (node.type === 'link') return asText(node.url, 'url')
  if (node.type === 'file') return asText(node.file, 'file') + asText(node.subpath, 'subpath', '')
  return undefined
}
