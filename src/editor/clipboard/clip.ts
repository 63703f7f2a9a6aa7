import { Board } from '../../board/board.js'
import type { Item, ItemFields } from '../../kinds/item.js'
import { InkfoldError } from '../../error.js'
import { inReadingOrder } from '../reading-order.js'

/** What goes on the clipboard. Other programs get the notes' words, and the items ride along inside the HTML. */
export interface Clip {
  text: string
  html: string
}

const VERSION = 1

const escapeHtml = (text: string): string => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)

export function writeClip(items: readonly Item[]): Clip {
  const texts = inReadingOrder(items.filter((item) => item.type === 'note'))
    .map(({ text }) => text)
    .filter((text) => text !== '')
  // Base64 comes through every browser's cleaning of clipboard HTML, and btoa takes no wide characters.
  const json = JSON.stringify({ format: 'inkfold', version: VERSION, items }).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  const paragraphs = texts.map((text) => `<p>${escapeHtml(text).replaceAll('\n', '<br>')}</p>`).join('')
  return {
    text: texts.join('\n'),
    // Safari drops an element with nothing in it.
    html: `<meta charset="utf-8"><div data-inkfold="${btoa(json)}">${paragraphs || '&nbsp;'}</div>`,
  }
}

/** The items in clipboard HTML, checked, on a board of their own. Undefined if the HTML is not inkfold's. */
export function readClip(html: string): Board | undefined {
  const start = /<div [^<>]*?data-inkfold="/.exec(html)
  if (!start) return undefined
  const from = start.index + start[0].length
  let clip: { version?: unknown; items?: unknown } | null
  try {
    clip = JSON.parse(atob(html.slice(from, html.indexOf('"', from))))
  } catch (cause) {
    throw new InkfoldError('The items on the clipboard are damaged. Copy them again.', { cause })
  }
  if (clip?.version !== VERSION || !Array.isArray(clip.items)) {
    throw new InkfoldError(
      `The clipboard holds items of version ${clip?.version}, and this inkfold reads ${VERSION}.`,
    )
  }
  const board = new Board()
  const items = clip.items as ItemFields[]
  board.transact(() => items.forEach((item) => board.put(item)))
  return board
}
