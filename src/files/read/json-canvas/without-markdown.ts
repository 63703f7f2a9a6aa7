import type { BoardBuilder } from '../board-builder.js'

/** No span is looked for over more characters than this, which keeps the search linear. */
const SPAN = '{1,2000}?'

/** What stands around a whole line: a code fence, or the marks of a heading or a quotation. */
const BLOCK_MARKS = /^ {0,3}(?:(?:```|~~~).*\n?|#{1,6}[ \t]+|(?:> ?)+)/gm

/** In order: an escaped sign, code, a wiki link, a link or picture, and emphasis. */
const INLINE = new RegExp(
  [
    /\\(?<sign>[!-/:-@[-`{-~])/.source,
    `\`(?<code>[^\`\\n]${SPAN})\``,
    `!?\\[\\[(?:[^[\\]|]${SPAN}\\|)?(?<page>[^[\\]]${SPAN})\\]\\]`,
    `!?\\[(?<words>[^[\\]]${SPAN})\\]\\([^()\\n]${SPAN}\\)`,
    `(?<mark>\\*{1,3}|~~|==|(?<!\\w)_{1,3})(?![\\s*])(?<inner>.${SPAN})(?<!\\s)\\k<mark>(?!(?<=_)\\w)`,
  ].join('|'),
  'g',
)

/** The words of Markdown, for a note that shows its text as it stands. Lists keep their markers, and links are counted. */
export function withoutMarkdown(markdown: string, builder: BoardBuilder): string {
  const inline = (text: string): string =>
    text.replace(INLINE, (...match) => {
      const { sign, code, page, words, inner } = match.at(-1) as Record<string, string | undefined>
      if (page ?? words) builder.skip('link')
      return sign ?? code ?? page ?? inline(words ?? inner!)
    })
  return inline(markdown.replace(BLOCK_MARKS, ''))
}
