import { fieldsOrNone, type Fields } from '../json/values.js'

/** A shape's words, from `text` or from the ProseMirror document in `richText`. */
export function textOf(props: Fields): string {
  if (props.richText) return blockLines(fieldsOrNone(props.richText)).join('\n')
  return typeof props.text === 'string' ? props.text : ''
}

function blockLines(node: Fields): string[] {
  const children = Array.isArray(node.content) ? node.content.map(fieldsOrNone) : []
  if (node.type === 'bulletList' || node.type === 'orderedList') {
    const { start } = fieldsOrNone(node.attrs)
    return children.flatMap((item, index) => {
      const marker = node.type === 'bulletList' ? '•' : `${(typeof start === 'number' ? start : 1) + index}.`
      return blockLines(item).map((line, row) => (row === 0 ? `${marker} ${line}` : `  ${line}`))
    })
  }
  const isInline = (child: Fields): boolean => child.type === 'text' || child.type === 'hardBreak'
  if (children.length > 0 && !children.some(isInline)) return children.flatMap(blockLines)
  const inline = (child: Fields): string => {
    if (child.type === 'hardBreak') return '\n'
    return typeof child.text === 'string' ? child.text : blockLines(child).join('\n')
  }
  return [children.map(inline).join('')]
}

/** What marks parts of a shape's words: bold, a link and the like. */
export function marksIn(richText: unknown): Fields[] {
  const { marks, content } = fieldsOrNone(richText)
  const own = Array.isArray(marks) ? marks.map(fieldsOrNone) : []
  return Array.isArray(content) ? own.concat(content.flatMap(marksIn)) : own
}
