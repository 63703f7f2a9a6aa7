// What is laid out: a text as a list of blocks, one for each line that was typed. Plain text is blocks with no styles.

/** Besides the usual three, the forms that office programs put on the clipboard. */
const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/g

export interface TextStyle {
  readonly bold?: boolean
  readonly italic?: boolean
  readonly code?: boolean
  readonly struck?: boolean
  /** An http, https or mailto URL. */
  readonly link?: string
}

export interface Tick {
  /** Where the space or the x between its brackets stands in the source. */
  readonly offset: number
  readonly isTicked: boolean
}

export interface Block {
  /** What it shows. */
  text: string
  /** Where it starts in the source. */
  start: number
  /** The style of each UTF-16 unit. Neighbours of one style share one object. */
  styles?: readonly TextStyle[]
  /** Where each unit stands in the source, and then where the block ends, if some of the source is not shown. */
  offsets?: readonly number[]
  /** The size of its letters, as a multiple of the text's. Default 1. */
  scale?: number
  /** From the side where its lines start, in ems of the text's size. Indented neighbours line up with each other. */
  indent?: number
  /** What hangs in the indent before its first line: a bullet, a number or a tick box. */
  marker?: string | Tick
  /** Where the bars of the quotations that it is in stand, as indents. */
  bars?: readonly number[]
  /** It is a line across the text. */
  isRule?: boolean
}

export function plainBlocks(text: string): Block[] {
  const blocks: Block[] = []
  let start = 0
  for (const lineBreak of text.matchAll(LINE_BREAK)) {
    blocks.push({ text: text.slice(start, lineBreak.index), start })
    start = lineBreak.index + lineBreak[0].length
  }
  blocks.push({ text: text.slice(start), start })
  return blocks
}

/** A text, and whether it is Markdown. */
export interface Source {
  readonly text: string
  readonly markdown?: boolean | undefined
}

/** Markdown can do nothing without one of these, and most notes have none. */
const SIGNS = /[*_~`#[<>\\&@]|^[ \t]*(?:[-+]|\d+[.)])|:\/\/|www\./m

/** Whether the text may show otherwise than as it was typed, and so needs the parser. */
export function needsParser({ text, markdown }: Source): boolean {
  return markdown === true && SIGNS.test(text)
}
