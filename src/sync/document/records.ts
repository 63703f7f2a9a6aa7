// How a board's records lie in a Yjs document. docs/sharing.md gives the format.
import type * as Y from 'yjs'
import { InkfoldError } from '../../error.js'
import type { Fields } from '../../fields/readers.js'
import { quote } from '../../fields/readers.js'
import type { StoredRecord } from '../../kinds/kind.js'
import type { ShiftedSamples } from '../../marks/samples.js'
import { packedOf, sameSamples, shiftedSamplesOf, shiftSamples, withSamples } from '../../marks/samples.js'
import { MAPS } from '../wire/protocol.js'
import { editText, wellFormed } from './edit-text.js'
import { packFields, unpackFields } from './pack-fields.js'

const FORMAT = 1

/** An override's key is its group, a space, and the item's id. */
const idOf = (key: string): string => key.slice(key.indexOf(' ') + 1)
const groupOf = (names: readonly string[]): string => names.map(encodeURIComponent).join()
const namesOf = (key: string): string[] => key.slice(0, key.indexOf(' ')).split(',').map(decodeURIComponent)

/** Starts the group of a shift, which no field's encoded name does. */
const SHIFT = '+'

/** A shift names the samples that it moves, by a hash, so it never moves others that have replaced them meanwhile. */
function shiftKey(id: string, packed: Uint8Array): string {
  const fnv1a = packed.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5)
  return `${SHIFT}${(fnv1a >>> 0).toString(36)} ${id}`
}

const shiftedOf = (record: object): ShiftedSamples | undefined =>
  packedOf(record) && shiftedSamplesOf(record as Parameters<typeof shiftedSamplesOf>[0])

/** Reads and writes records by id, with no knowledge of any kind. */
export class Records {
  readonly #items: Y.Map<unknown>
  readonly #overrides: Y.Map<unknown>
  readonly #texts: Y.Map<unknown>
  readonly #about: Y.Map<unknown>
  /** Taken from the document, so that no second copy of Yjs is ever loaded beside the host's. */
  readonly #Text: typeof Y.Text
  readonly #overridesOf = new Map<string, Set<string>>()

  constructor(doc: Y.Doc) {
    this.#items = doc.getMap(MAPS.items)
    this.#overrides = doc.getMap(MAPS.overrides)
    this.#texts = doc.getMap(MAPS.texts)
    this.#about = doc.getMap(MAPS.about)
    const scratch = new (doc.constructor as typeof Y.Doc)()
    this.#Text = scratch.getText().constructor as typeof Y.Text
    for (const key of this.#overrides.keys()) this.#track(key)
  }

  /** Why the document cannot be used, if a later release has changed its format. */
  get formatError(): InkfoldError | undefined {
    const format = this.#about.get('format') ?? FORMAT
    if (format !== FORMAT)
      return new InkfoldError(
        `The room has format ${quote(format)}, and this inkfold reads ${FORMAT}. Reload or upgrade`,
      )
  }

  ids(): Iterable<string> {
    return this.#items.keys()
  }

  has(id: string): boolean {
    return this.#items.has(id)
  }

  /** Whether it is there or has been deleted. Yjs keeps the key of a deleted entry. */
  hasHad(id: string): boolean {
    return this.#items._map.has(id)
  }

  /** The ids that someone else's transaction touched. */
  changedBy({ changed }: Y.Transaction): Set<string> {
    const ids = new Set<string>()
    for (const [type, keys] of changed as Map<object, Set<string>>) {
      if (type === this.#items || type === this.#texts) for (const id of keys) ids.add(id)
      else if (type === this.#overrides) for (const key of keys) ids.add(this.#track(key))
      else if (type instanceof this.#Text && type.parent === this.#texts) ids.add(type._item!.parentSub!)
    }
    // A map that was used as a list gives the key null.
    ids.delete(null!)
    return ids
  }

  /** The record as it is now or, if `isBare`, as it was made but for its text. Throws if it is damaged. */
  read(id: string, isBare = false): StoredRecord {
    let packed = this.#items.get(id) as Uint8Array
    const { fields, samples: first } = unpackFields(packed)
    let samples = first
    // Sorted, so that all agree even where two releases have grouped the fields differently.
    const keys = isBare ? [] : [...(this.#overridesOf.get(id) ?? [])].sort()
    for (const key of keys.filter((key) => !key.startsWith(SHIFT))) {
      const value = this.#overrides.get(key) as Uint8Array
      const override = unpackFields(value)
      for (const name of namesOf(key)) {
        if (Object.hasOwn(override.fields, name) && name !== '__proto__') fields[name] = override.fields[name]
        else delete fields[name]
      }
      if (override.samples) [packed, samples] = [value, override.samples]
    }
    fields.id = id
    const text = this.#texts.get(id)
    if (text instanceof this.#Text) fields.text = text.toString()
    if (!samples) return fields
    const shift = keys.length > 0 ? this.#overrides.get(shiftKey(id, packed)) : undefined
    const { dx = 0, dy = 0 } = shift ? unpackFields(shift).fields : {}
    delete fields.points
    return withSamples(fields, shiftSamples(samples, Number(dx), Number(dy)))
  }

  /** Adds a record, or replaces one whole. */
  put(record: StoredRecord): void {
    const id = record.id as string
    const hasText = typeof record.text === 'string'
    const names = Object.keys(record).filter((name) => name !== 'id' && !(hasText && name === 'text'))
    const packed = this.#pack(record, names)
    if (!this.#about.has('format')) this.#about.set('format', FORMAT)
    this.delete(id)
    // A text that was made only at the first edit could be made twice, and one person's words would be lost.
    if (hasText) this.#texts.set(id, new this.#Text(wellFormed(record.text as string)))
    this.#setShift(id, packed, shiftedOf(record))
    // Last, so that a transaction which arrives in pieces never shows half an item.
    this.#items.set(id, packed)
  }

  /** Writes the values that `record` has for one group of fields, which `before` had otherwise. */
  override(before: StoredRecord, record: StoredRecord, names: readonly string[]): void {
    const id = record.id as string
    const text = this.#texts.get(id)
    if (names.includes('text') && text instanceof this.#Text) {
      editText(text, before.text as string, record.text as string)
      if (names.length === 1) return
    }
    const key = `${groupOf(names)} ${id}`
    const shifted = names.includes('points') ? shiftedOf(record) : undefined
    if (shifted && names.every((name) => name === 'points' || before[name] === record[name])) {
      const packed = (this.#overrides.get(key) ?? this.#items.get(id)) as Uint8Array
      const shift = shiftFrom(unpackFields(packed).samples!, shifted)
      if (shift) return this.#setShift(id, packed, shift)
    }
    const packed = this.#pack(record, names)
    this.#set(key, packed)
    if (shifted) this.#setShift(id, packed, shifted)
  }

  delete(id: string): void {
    this.#items.delete(id)
    this.#texts.delete(id)
    for (const key of this.#overridesOf.get(id) ?? []) this.#overrides.delete(key)
    this.#overridesOf.delete(id)
  }

  #pack(record: StoredRecord, names: readonly string[]): Uint8Array {
    const samples = names.includes('points') ? shiftedOf(record)?.base : undefined
    const inJson = samples ? names.filter((name) => name !== 'points') : names
    return packFields(Object.fromEntries(inJson.map((name) => [name, record[name]])) as Fields, samples)
  }

  #setShift(id: string, packed: Uint8Array, { dx = 0, dy = 0 }: Partial<ShiftedSamples> = {}): void {
    const shifts = [...(this.#overridesOf.get(id) ?? [])].filter((key) => key.startsWith(SHIFT))
    for (const key of shifts) this.#set(key, undefined)
    if (dx !== 0 || dy !== 0) this.#set(shiftKey(id, packed), packFields({ dx, dy }))
  }

  #set(key: string, value: Uint8Array | undefined): void {
    if (value) this.#overrides.set(key, value)
    else this.#overrides.delete(key)
    this.#track(key)
  }

  /** Keeps the index of overrides true for a key, and gives its item's id. */
  #track(key: string): string {
    const id = idOf(String(key))
    const keys = this.#overridesOf.get(id) ?? new Set()
    if (this.#overrides.has(key)) keys.add(key)
    else keys.delete(key)
    if (keys.size > 0) this.#overridesOf.set(id, keys)
    else this.#overridesOf.delete(id)
    return id
  }
}

/** The shift that turns stored samples into the wanted ones exactly, if there is one. */
function shiftFrom(stored: Float64Array, wanted: ShiftedSamples): ShiftedSamples | undefined {
  const { base, dx, dy } = wanted
  const shift = { base: stored, dx: base[0] - stored[0] + dx, dy: base[1] - stored[1] + dy }
  return sameSamples(shiftSamples(stored, shift.dx, shift.dy), shiftSamples(base, dx, dy)) ? shift : undefined
}
