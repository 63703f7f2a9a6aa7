import { Board } from '../../board/board.js'
import { indexOf } from '../../board/spatial-index.js'
import { InkfoldError } from '../../error.js'
import { readObject } from '../../fields/readers.js'
import type { Item, ItemFields } from '../../kinds/item.js'
import type { BaseContext } from '../base-context.js'
import { readableTextOf, textOf } from '../item-traits.js'
import { inReadingOrder } from '../reading-order.js'

/** What goes on the clipboard. Other programs get the items' words, and the items ride along inside the HTML. */
export interface Clip {
  text: string
  html: string
}

export interface ClipContents {
  /** The items, checked, on a board of their own. */
  copied: Board
  /** The bytes of their pictures. */
  assets: Uint8Array[]
  /** The types of the items that this board has no kind for. */
  unknownTypes: string[]
}

const VERSION = 1
/** `String.fromCharCode` takes only so many arguments. */
const CHUNK = 0x8000

const escapeHtml = (text: string): string => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** Base64 comes through every browser's cleaning of clipboard HTML. */
function toBase64(bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK))
  return btoa(binary)
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text)
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at))
}

export function writeClip({ index, renderer }: BaseContext, items: readonly Item[]): Clip {
  const worded = items.filter((item) => readableTextOf(item, renderer)).map(({ id }) => index.get(id)!)
  const texts = inReadingOrder(worded).map(({ item }) => textOf(item)!)
  const records = items.map((item) => index.kinds.toRecord(item))
  // btoa takes no wide characters.
  const json = JSON.stringify({ format: 'inkfold', version: VERSION, items: records }).replace(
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

export function withAssets({ text, html }: Clip, assets: readonly Uint8Array[]): Clip {
  return {
    text,
    html: html.replace('<div ', `<div data-inkfold-assets="${assets.map(toBase64).join(' ')}" `),
  }
}

function attributeIn(html: string, name: string): string | undefined {
  const start = new RegExp(`<div [^<>]*?${name}="`).exec(html)
  const from = start ? start.index + start[0].length : -1
  return start ? html.slice(from, html.indexOf('"', from)) : undefined
}

/** Undefined if the HTML is not inkfold's. */
export function readClip({ board, words }: BaseContext, html: string): ClipContents | undefined {
  const data = attributeIn(html, 'data-inkfold')
  if (data === undefined) return undefined
  let clip: { version?: unknown; items?: unknown } | null
  let assets: Uint8Array[]
  try {
    clip = JSON.parse(atob(data))
    assets = attributeIn(html, 'data-inkfold-assets')?.split(' ').filter(Boolean).map(fromBase64) ?? []
  } catch (cause) {
    throw new InkfoldError(words.clipboardDamaged, { cause })
  }
  if (clip?.version !== VERSION || !Array.isArray(clip.items)) {
    throw new InkfoldError(words.clipboardVersion(String(clip?.version), VERSION))
  }
  const copied = new Board({ kinds: board.kinds })
  const { kinds } = indexOf(copied)
  const records = clip.items.map((record) => readObject('item', record))
  const unknownTypes = new Set<string>()
  copied.transact(() => {
    for (const record of records) {
      if (kinds.isUnknown(record)) unknownTypes.add(record.type as string)
      else copied.put(kinds.fromRecord(record) as unknown as ItemFields)
    }
  })
  return { copied, assets, unknownTypes: [...unknownTypes] }
}
