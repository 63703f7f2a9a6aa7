// Turns Markdown into blocks. The parser tells where each construct and each of its signs lies in the source. Signs
// are hidden and the rest is styled, so every space and line break stays as it was typed.
import { Autolink, parser, Strikethrough, TaskList } from '@lezer/markdown'
import { needsParser, plainBlocks, type Block, type Source, type TextStyle } from '../blocks.js'
import { characterOf, linkTo } from './references.js'

/** Raw HTML stays text. So does what people type on a note without meaning Markdown: an indent, or a dash under a line. */
const markdown = /* @__PURE__ */ parser.configure([
  Strikethrough,
  TaskList,
  Autolink,
  { remove: ['HTMLBlock', 'HTMLTag', 'IndentedCode', 'SetextHeading', 'LinkReference'] },
])

type SyntaxNode = ReturnType<typeof parser.parse>['topNode']

/** Signs that nest cost time as the square of their number. A text with more of them than this is shown as typed. */
const MOST_SIGNS = 2000
const NESTING_SIGNS = /[*_~[>]/g

const STYLES: Readonly<Record<string, TextStyle>> = {
  StrongEmphasis: { bold: true },
  Emphasis: { italic: true },
  Strikethrough: { struck: true },
  InlineCode: { code: true },
  FencedCode: { code: true },
}
const PLAIN: TextStyle = {}
const HEADING_SCALES = [1.5, 1.25, 1.1, 1, 1, 1]
const BULLET = '•'

// In ems.
const LIST_INDENT = 1.2
const DIGIT_WIDTH = 0.65
const QUOTE_INDENT = 0.7
const CODE_INDENT = 0.2
const MOST_BARS = 8

/** The blocks that a text shows. */
export function blocksOf(source: Source): Block[] {
  const isStyled = needsParser(source) && (source.text.match(NESTING_SIGNS)?.length ?? 0) <= MOST_SIGNS
  return isStyled ? parseMarkdown(source.text) : plainBlocks(source.text)
}

/** What a text shows, without its signs, for searching and for screen readers. */
export function plainWordsOf(source: Source): string {
  if (!needsParser(source)) return source.text
  return blocksOf(source)
    .map(({ text, marker }) => {
      if (typeof marker === 'object') return `${marker.isTicked ? '☑' : '☐'} ${text}`
      return marker ? `${marker} ${text}` : text
    })
    .join('\n')
}

function parseMarkdown(source: string): Block[] {
  const lines: (Block & { isFence?: boolean })[] = plainBlocks(source)
  // For each unit of the source: what shows in its place, its style, and its line.
  const shown = source.split('')
  const styles = new Array<TextStyle>(source.length).fill(PLAIN)
  const rows = new Uint32Array(source.length + 1)
  lines.forEach(({ start }, row) => rows.fill(row, start, lines[row + 1]?.start))
  /** The next number of each ordered list, by where the list starts. */
  const numbers = new Map<number, number>()

  const hide = (from: number, to: number): void => void shown.fill('', from, to)
  const hideWithSpaces = ({ from, to }: SyntaxNode): void => {
    while (source[from - 1] === ' ' || source[from - 1] === '\t') from--
    while (source[to] === ' ' || source[to] === '\t') to++
    hide(from, to)
  }
  const addStyle = ({ from, to }: SyntaxNode, style: TextStyle): void => {
    let [before, after] = [undefined as TextStyle | undefined, PLAIN]
    for (let at = from; at < to; at++) {
      if (styles[at] !== before) after = { ...(before = styles[at]), ...style }
      styles[at] = after
    }
  }
  const linesOf = ({ from, to }: SyntaxNode): Block[] => lines.slice(rows[from], rows[to] + 1)
  const indent = (node: SyntaxNode, ems: number): void =>
    linesOf(node).forEach((line) => (line.indent = (line.indent ?? 0) + ems))
  const sourceOf = ({ from, to }: SyntaxNode): string => source.slice(from, to)
  /** To Markdown, 2*3*4 has an italic 3. It would read as 234. */
  const isProduct = ({ name, from }: SyntaxNode): boolean =>
    name === 'Emphasis' && /^\d\*\d/.test(source.slice(from - 1, from + 2))

  function addListItem(node: SyntaxNode, line: Block): void {
    const sign = sourceOf(node.firstChild!)
    const list = node.parent!.from
    const number = node.parent!.name === 'OrderedList' ? (numbers.get(list) ?? parseInt(sign)) : undefined
    if (number !== undefined) numbers.set(list, number + 1)
    line.marker = number === undefined ? BULLET : number + sign.slice(-1)
    indent(node, LIST_INDENT + (String(number ?? 0).length - 1) * DIGIT_WIDTH)
    // The spaces that keep its later lines in the item are its indent already.
    const column = node.firstChild!.to + 1 - line.start
    for (const { start, text } of linesOf(node).slice(1))
      hide(start, start + Math.min(column, /^[ \t]*/.exec(text)![0].length))
  }

  function addLink(node: SyntaxNode): void {
    const [open, close, parenthesis] = node.getChildren('LinkMark')
    // Brackets with no address after them are just brackets.
    if (!parenthesis) return
    const address = node.getChildren('URL').find(({ from }) => from > close.from)
    const link = address && linkTo(sourceOf(address))
    if (link) addStyle(node, { link })
    hide(open.from, open.to)
    hide(close.from, node.to)
    if (open.to === close.from && link) shown[open.from] = link
  }

  function enter(node: SyntaxNode): void {
    const { name, from, to } = node
    const line = lines[rows[from]]
    if (isProduct(name === 'EmphasisMark' ? node.parent! : node)) return
    if (STYLES[name]) addStyle(node, STYLES[name])
    if (name.startsWith('ATXHeading')) {
      line.scale = HEADING_SCALES[Number(name.at(-1)) - 1]
      return addStyle(node, { bold: true })
    }
    switch (name) {
      case 'CodeMark':
        if (node.parent!.name === 'FencedCode') line.isFence = true
        return hide(from, to)
      case 'EmphasisMark':
      case 'StrikethroughMark':
        return hide(from, to)
      case 'HeaderMark':
      case 'ListMark':
      case 'QuoteMark':
        return hideWithSpaces(node)
      case 'Escape':
      case 'HardBreak':
        return hide(from, from + 1)
      case 'Entity': {
        const character = characterOf(sourceOf(node))
        if (character) shown.fill('', from, to)[from] = character
        return
      }
      case 'FencedCode':
        return indent(node, CODE_INDENT)
      case 'HorizontalRule':
        line.isRule = true
        return hide(from, to)
      case 'Blockquote':
        for (const each of linesOf(node))
          each.bars = [...(each.bars ?? []), each.indent ?? 0].slice(0, MOST_BARS)
        return indent(node, QUOTE_INDENT)
      case 'ListItem':
        return addListItem(node, line)
      case 'TaskMarker':
        line.marker = { offset: from + 1, isTicked: source[from + 1] !== ' ' }
        return hideWithSpaces(node)
      // Nothing is fetched for a picture: its words link to it.
      case 'Image':
      case 'Link':
        return addLink(node)
      case 'Autolink':
        if (!linkTo(source.slice(from + 1, to - 1), true)) return
        hide(from, from + 1)
        return hide(to - 1, to)
      case 'URL': {
        const link = !styles[from].link && shown[from] !== '' && linkTo(sourceOf(node), true)
        if (link) addStyle(node, { link })
      }
    }
  }

  // The parser knows only \n as a line's end. Offsets must stay as they are.
  const parsed = lines.map(({ text, start }, row) => text.padEnd((lines[row + 1]?.start ?? 0) - start - 1))
  const cursor = markdown.parse(parsed.join('\n')).cursor()
  while (cursor.next()) enter(cursor.node)

  const kept = lines.filter(({ isFence }) => !isFence)
  return kept.length === 0
    ? plainBlocks(source)
    : kept.map((line) => {
        const end = line.start + line.text.length
        const offsets: number[] = []
        for (let at = line.start; at < end; at++)
          for (let unit = shown[at].length; unit > 0; unit--) offsets.push(at)
        const text = shown.slice(line.start, end).join('')
        return { ...line, text, styles: offsets.map((at) => styles[at]), offsets: [...offsets, end] }
      })
}
