import { InkfoldError } from '../../../error.js'
import { asFields, asList, asNumber, asPoint, asText, fieldsOrNone } from '../json/values.js'
import { bytesOfBase64 } from '../../bytes.js'

export type Sample = [x: number, y: number, pressure: number]

/** The newest schema version of each shape whose points can be read. */
const NEWEST_VERSIONS = { draw: 5, highlight: 4 }

/** The version that a file's schema gives for a type of shape. */
export function shapeVersion(schema: unknown, type: string): unknown {
  const { sequences, recordVersions } = fieldsOrNone(schema)
  const subTypes = fieldsOrNone(fieldsOrNone(recordVersions).shape).subTypeVersions
  return fieldsOrNone(sequences)[`com.tldraw.shape.${type}`] ?? fieldsOrNone(subTypes)[type]
}

/** With no version at all, only a list says for itself what it is. */
export function isKnown(type: 'draw' | 'highlight', version: unknown, segments: unknown): boolean {
  if (version !== undefined) return typeof version === 'number' && version <= NEWEST_VERSIONS[type]
  return asList(segments, 'segments').every((segment) => Array.isArray(fieldsOrNone(segment).points))
}

/**
 * The known versions have three forms: a list in `points`, base64 of binary16 values in `points`, and base64 of
 * differences in `path`. Like tldraw's migrations, this goes by the form, since programs mix them up.
 */
export function decodeSegment(member: unknown): Sample[] {
  const segment = asFields(member, 'a segment')
  if (segment.path === undefined && Array.isArray(segment.points)) {
    return segment.points.map((point) => [
      ...asPoint(point, 'a point'),
      asNumber(fieldsOrNone(point).z, 'z', 0.5),
    ])
  }
  const isDeltas = segment.path !== undefined
  const data = new DataView(
    bytesOfBase64(asText(isDeltas ? segment.path : segment.points, 'a segment'), 'a segment').buffer,
  )
  const dimensions = asNumber(segment.dim, 'dim', 3)
  const headBytes = isDeltas && data.byteLength > 0 ? 4 * dimensions : 0
  if (dimensions !== 2 && dimensions !== 3) throw new InkfoldError(`dim must be 2 or 3, not ${dimensions}`)
  if (data.byteLength < headBytes || data.byteLength % (2 * dimensions) !== 0) {
    throw new InkfoldError('a segment ends in the middle of a point')
  }
  const samples: Sample[] = []
  const sample: Sample = [0, 0, 0.5]
  for (let at = 0; at < data.byteLength;) {
    for (let axis = 0; axis < dimensions; axis++) {
      const isHead = at < headBytes
      if (isHead) sample[axis] = data.getFloat32(at, true)
      else sample[axis] = (isDeltas ? sample[axis] : 0) + halfToNumber(data.getUint16(at, true))
      at += isHead ? 4 : 2
    }
    samples.push([...sample])
  }
  return samples
}

/** IEEE 754 binary16. `DataView.getFloat16` is missing from Node 20. */
function halfToNumber(bits: number): number {
  const exponent = (bits >> 10) & 31
  const fraction = (bits & 1023) / 1024
  if (exponent === 31) throw new InkfoldError('a segment holds a number that is not finite')
  const magnitude = exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15)
  return bits & 0x8000 ? -magnitude : magnitude
}
