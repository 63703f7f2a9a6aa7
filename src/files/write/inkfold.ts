// The .inkfold format, which docs/inkfold-format.md describes.
import type { Board } from '../../board/board.js'
import type { StoredRecord } from '../../kinds/kind.js'
import { packedOf, samplesOf } from '../../marks/samples.js'
import { dataUrlOf } from '../bytes.js'
import { fitsVersion1, NEWEST_VERSION } from '../inkfold-versions.js'
import { assetsAtHand, contentsOf, type AssetMap, type Contents } from './contents.js'
import type { WriteOptions } from './options.js'
import { jsonLines, writeText, type TextFile } from './text-file.js'

/** JSON allows these in a string, but editors and diff tools may break the line at them. */
const LINE_BREAKS = /[\u0085\u2028\u2029]/g

/** `JSON.stringify` drops the sign of −0. */
function numberJson(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value)
}

function valueJson(value: unknown): string {
  if (typeof value === 'number') return numberJson(value)
  if (Array.isArray(value)) return `[${value.map(valueJson).join()}]`
  if (typeof value === 'object' && value) return objectJson(value as StoredRecord)
  return JSON.stringify(value ?? null).replace(
    LINE_BREAKS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** Packed samples are written without being unpacked, and come last, so that the start of a line tells what changed. */
function objectJson(fields: StoredRecord): string {
  const isPacked = packedOf(fields) !== undefined
  const names = Object.keys(fields)
  // Version 1 has always named an item's note straight after its order.
  if (isPacked && 'noteId' in fields)
    names.splice(names.indexOf('order') + 1, 0, ...names.splice(names.indexOf('noteId'), 1))
  const members = names
    .filter((name) => !(isPacked && name === 'points') && fields[name] !== undefined)
    .map((name) => `${/^\w+$/.test(name) ? `"${name}"` : valueJson(name)}:${valueJson(fields[name])}`)
  if (isPacked) members.push(`"points":${pointsJson(samplesOf(fields as { points: [] }))}`)
  return `{${members.join()}}`
}

function pointsJson(samples: Float64Array): string {
  const points: string[] = []
  for (let at = 0; at < samples.length; at += 3) {
    const pressure = Number.isNaN(samples[at + 2]) ? '' : `,${numberJson(samples[at + 2])}`
    points.push(`[${numberJson(samples[at])},${numberJson(samples[at + 1])}${pressure}]`)
  }
  return `[${points.join()}]`
}

/** A board that version 1 can hold is written in that version, so that every release opens it. */
export function inkfoldFile({ items, unknown, kinds }: Contents, assets: AssetMap): TextFile {
  const records = items.map(({ item }) => kinds.toRecord(item)).concat(unknown)
  const version = unknown.length === 0 && records.every(fitsVersion1) ? 1 : NEWEST_VERSION
  function* parts(): Generator<string> {
    yield `{"format":"inkfold","version":${version},"items":[`
    yield* jsonLines(records, (record) => [objectJson(record)])
    if (assets.size === 0) return yield '\n]}\n'
    yield '\n],"assets":{'
    yield* jsonLines(assets, ([id, asset]) => [`${valueJson(id)}:"${dataUrlOf(asset)}"`])
    yield '\n}}\n'
  }
  return { mediaType: 'application/json', parts: parts(), count: records.length + assets.size }
}

/** The board as an `.inkfold` file, from which `readBoard` gives back the same items and pictures. */
export function writeBoard(board: Board, options: WriteOptions = {}): string {
  const contents = contentsOf(board, options, { lossless: true })
  return writeText(inkfoldFile(contents, assetsAtHand(contents)))
}
