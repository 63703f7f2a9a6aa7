// Some fields as bytes: their JSON, and then any samples, as little-endian floats.
import * as decoding from 'lib0/decoding'
import * as encoding from 'lib0/encoding'
import { InkfoldError } from '../../error.js'
import { createId } from '../../fields/ids.js'
import type { Fields } from '../../fields/readers.js'
import { readObject } from '../../fields/readers.js'
import { MESSAGE_BYTES } from '../wire/protocol.js'

export interface Unpacked {
  fields: Record<string, unknown>
  samples?: Float64Array
}

/** Leaves room in a message for the rest of a piece. */
const LONGEST = MESSAGE_BYTES / 2

/** So that ink which is only moved or recoloured keeps its samples, and with them its mesh. */
const samplesIn = new WeakMap<Uint8Array, Float64Array>()

let negativeZero: string | undefined

/** `JSON.parse` reads −0, but `JSON.stringify` never writes it. */
function toJson(fields: Fields): string {
  negativeZero ??= createId()
  const json = JSON.stringify(fields, (_name, value) => (Object.is(value, -0) ? negativeZero : value))
  return json.replaceAll(`"${negativeZero}"`, '-0')
}

export function packFields(fields: Fields, samples?: Float64Array): Uint8Array {
  const encoder = encoding.createEncoder()
  encoding.writeVarString(encoder, toJson(fields))
  if (samples) {
    // A pen's samples lie on a grid, so single precision holds them exactly.
    const floats = samples.every((value) => Object.is(value, Math.fround(value)))
      ? Float32Array.from(samples)
      : samples
    encoding.writeUint8(encoder, floats.BYTES_PER_ELEMENT)
    encoding.writeUint8Array(encoder, new Uint8Array(floats.buffer, floats.byteOffset, floats.byteLength))
  }
  const bytes = encoding.toUint8Array(encoder)
  if (bytes.length > LONGEST)
    throw new InkfoldError(`The item is over the limit of ${LONGEST / 2 ** 20} MB for sharing`)
  if (samples) samplesIn.set(bytes, samples)
  return bytes
}

/** Throws for anything that `packFields` did not write. */
export function unpackFields(bytes: unknown): Unpacked {
  if (!(bytes instanceof Uint8Array)) throw new InkfoldError('The record is not bytes')
  const decoder = decoding.createDecoder(bytes)
  const fields = readObject('record', JSON.parse(decoding.readVarString(decoder))) as Unpacked['fields']
  if (decoder.pos >= bytes.length) return { fields }
  let samples = samplesIn.get(bytes)
  if (!samples) {
    const isSingle = decoding.readUint8(decoder) === Float32Array.BYTES_PER_ELEMENT
    const { buffer } = new Uint8Array(bytes.subarray(decoder.pos))
    samples = isSingle ? new Float64Array(new Float32Array(buffer)) : new Float64Array(buffer)
    samplesIn.set(bytes, samples)
  }
  return { fields, samples }
}
