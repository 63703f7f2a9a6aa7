// Version 1 of the .inkfold format, which docs/inkfold-format.md describes.
import type { Board } from '../../board/board.js'
import type { Item } from '../../kinds/item.js'
import { samplesOf } from '../../marks/samples.js'
import { fieldsOf } from '../../kinds/stroke/stroke.js'
import { chooseItems } from './choose-items.js'
import type { WriteOptions } from './options.js'
import { writeText, type TextFormat } from './text-format.js'

/** JSON allows these in a string, but editors and diff tools may break the line at them. */
const LINE_BREAKS = /[\u0085\u2028\u2029]/g

/** `JSON.stringify` drops the sign of −0. */
function numberJson(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value)
}

function valueJson(value: unknown): string {
  if (typeof value === 'number') return numberJson(value)
  if (typeof value === 'object') return `{${membersJson(value!)}}`
  return JSON.stringify(value).replace(
    LINE_BREAKS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

function membersJson(fields: object): string {
  return Object.entries(fields)
    .map(([name, value]) => `"${name}":${valueJson(value)}`)
    .join()
}

function pointsJson(samples: Float64Array): string {
  const points: string[] = []
  for (let at = 0; at < samples.length; at += 3) {
    const pressure = Number.isNaN(samples[at + 2]) ? '' : `,${numberJson(samples[at + 2])}`
    points.push(`[${numberJson(samples[at])},${numberJson(samples[at + 1])}${pressure}]`)
  }
  return `[${points.join()}]`
}

/** Points come last, so that the start of a line tells what changed. */
function itemJson(item: Item): string {
  if (item.type === 'note') return valueJson(item)
  return `{${membersJson(fieldsOf(item))},"points":${pointsJson(samplesOf(item))}}`
}

export const inkfoldFormat: TextFormat = {
  mediaType: 'application/json',
  head: '{"format":"inkfold","version":1,"items":[',
  entry: ({ item }) => `\n${itemJson(item)}`,
  separator: ',',
  tail: '\n]}\n',
}

/** The board as an `.inkfold` file, from which `readBoard` gives back the same items. */
export function writeBoard(board: Board, options: WriteOptions = {}): string {
  return writeText(chooseItems(board, options), inkfoldFormat)
}
