// A JSON Canvas text node holds Markdown, in which a tag is parsed as HTML. A backslash before its bracket keeps
// it text. The backslashes that already stand there are doubled, or one of them would escape ours.

/** A run of backslashes, with the start of a tag if one follows. Matching every run keeps this linear. */
const BACKSLASHES_AND_TAG = /(\\*)(<(?=[a-z/!?]))|\\+/gi

/** The Markdown to write for a note's text. All but HTML is left as it is. */
export function escapeMarkup(text: string): string {
  return text.replace(BACKSLASHES_AND_TAG, (all, slashes, tag) => (tag ? `${slashes}${slashes}\\<` : all))
}

/** The inverse of `escapeMarkup`. */
export function unescapeMarkup(markdown: string): string {
  return markdown.replace(BACKSLASHES_AND_TAG, (all, slashes: string | undefined) =>
    slashes && slashes.length % 2 === 1 ? `${slashes.slice(0, slashes.length >> 1)}<` : all,
  )
}

/** Markdown that shows plain text as it is: no sign in it starts a style, a link, a tag, a list or a heading. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\\`*_[\]<~|]|&(?=[#\w]+;)|#(?=#* *$)/gm, '\\$&')
    .replace(/^[ \t]*(?:([#>+=-])|(\d{1,9})([.)])(?!\S))?/gm, (_, sign, number, mark) =>
      sign ? `\\${sign}` : number ? `${number}\\${mark}` : '',
    )
}
