// What the addresses and character references in Markdown stand for.
import { isLink } from '../../fields/readers.js'

/** HTML has over 2,000 names. These are the ones that editors write. Any other stays as typed. */
const NAMED: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
  '&nbsp;': '\u00a0',
}

export function characterOf(reference: string): string | undefined {
  const code = Number(reference.slice(2, -1).replace(/^x/i, '0x'))
  const isCharacter =
    reference[1] === '#' && code >= 0x20 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
  return isCharacter ? String.fromCodePoint(code) : NAMED[reference]
}

/** The http, https or mailto URL that an address means, if any. One that is `bare` stands alone, and is taken literally. */
export function linkTo(address: string, bare = false): string | undefined {
  const written = bare
    ? address
    : address
        .replace(/^<(.*)>$/, '$1')
        .replace(/\\([!-/:-@[-`{-~])|&#?\w+;/g, (all, sign) => sign ?? characterOf(all) ?? all)
  const scheme = /^www\./i.test(written) ? 'https://' : bare && /^[^:/@]+@/.test(written) ? 'mailto:' : ''
  return isLink(scheme + written) ? new URL(scheme + written).href : undefined
}
