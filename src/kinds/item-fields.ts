// Copying and comparing the fields of any item. A spread would unpack the samples of ink, and these do not.
import { sameJson } from '../fields/json.js'
import type { Fields } from '../fields/readers.js'
import type { Point } from '../geometry/bounds.js'
import { packedOf, sameSamples, withSamples, type PackedSamples } from '../marks/samples.js'
import type { BaseItem } from './item.js'

/** As `{ ...first, ...second }`. */
export function mergeFields(...sources: object[]): Fields {
  let merged = {}
  let samples: PackedSamples | undefined
  for (const source of sources) {
    const packed = packedOf(source)
    if (packed || Object.hasOwn(source, 'points')) samples = packed
    merged = { ...merged, ...(packed ? withoutPoints(source) : source) }
  }
  return samples ? withSamples(merged, samples) : merged
}

/** All the fields of ink but its `points`. */
export function withoutPoints(source: object): Fields {
  const fields: Record<string, unknown> = {}
  for (const name of Object.keys(source)) if (name !== 'points') fields[name] = (source as Fields)[name]
  return fields
}

/** A patch with the values that `source` has for those fields. One that it lacks is `undefined`, which resets it. */
export function pickFields(source: object, names: Iterable<string>): Fields {
  const picked: Record<string, unknown> = {}
  const packed = packedOf(source)
  for (const name of names) {
    if (packed && name === 'points') withSamples(picked, packed)
    else picked[name] = (source as Fields)[name]
  }
  return picked
}

export function sameField(a: object, b: object, name: string): boolean {
  if (name === 'points' && packedOf(a) && packedOf(b)) return sameSamples(packedOf(a)!, packedOf(b)!)
  return sameJson((a as Fields)[name], (b as Fields)[name])
}

export function changedFields(before: BaseItem, after: BaseItem): string[] {
  const added = Object.keys(after).filter((name) => !Object.hasOwn(before, name))
  return [...Object.keys(before).filter((name) => !sameField(before, after, name)), ...added]
}

export function sameItem(a: BaseItem, b: BaseItem): boolean {
  if (a === b) return true
  // First the place, since most edits of many items are moves.
  const { x, y } = a as Partial<Point>
  if (
    typeof x === 'number' &&
    typeof y === 'number' &&
    (x !== (b as Partial<Point>).x || y !== (b as Partial<Point>).y)
  )
    return false
  if (packedOf(a) && !sameField(a, b, 'points')) return false
  for (const name in a) if (!sameField(a, b, name)) return false
  return Object.keys(a).length === Object.keys(b).length
}

/** The id of the note that an item is stuck to. */
export function noteIdOf(item: object): string | undefined {
  return (item as { noteId?: string }).noteId
}
