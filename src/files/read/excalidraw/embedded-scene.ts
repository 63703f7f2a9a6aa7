// Excalidraw can keep the scene inside the PNG or SVG that it exports.
import type { BoardBuilder } from '../board-builder.js'
import { decodeText } from '../decode-text.js'
import { parseJson } from '../json/parse-json.js'
import { fieldsOrNone, type Fields } from '../json/values.js'
import { bytesOfBase64, bytesOfString, stringOfCodes } from '../../bytes.js'
import { inflate } from '../packed/inflate.js'
import { damagedData } from '../refusals.js'

const KEYWORD = 'application/vnd.excalidraw+json\0'

/** A PNG starts with a signature. Each chunk has its length and type before its data, and a checksum after. */
const [SIGNATURE_BYTES, CHUNK_HEAD, CHUNK_TAIL] = [8, 8, 4]

/** Undefined for a PNG that is only a picture. */
export async function sceneInPng(bytes: Uint8Array, builder: BoardBuilder): Promise<Fields | undefined> {
  const what = 'a PNG image with an Excalidraw scene'
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  for (let at = SIGNATURE_BYTES; at + CHUNK_HEAD <= bytes.length;) {
    const [start, end] = [at + CHUNK_HEAD + KEYWORD.length, at + CHUNK_HEAD + view.getUint32(at)]
    const head = stringOfCodes(bytes.subarray(at + 4, start))
    if (head === `tEXt${KEYWORD}`) return unwrap(stringOfCodes(bytes.subarray(start, end)), what, builder)
    // Programs that shrink a PNG compress its text. One byte names the method.
    if (head === `zTXt${KEYWORD}`) {
      const text = await inflate(new Uint8Array(bytes.subarray(start + 1, end)), what, builder.pacer)
      return unwrap(stringOfCodes(text), what, builder)
    }
    at = end + CHUNK_TAIL
  }
  return undefined
}

/** Undefined for an SVG that is only a picture. So is one whose scene is not base64, which is counted. */
export async function sceneInSvg(text: string, builder: BoardBuilder): Promise<Fields | undefined> {
  const start = /<!-- ?payload-start ?-->/.exec(text)
  if (!start) return undefined
  const from = start.index + start[0].length
  const payload = text.slice(from, text.indexOf('<', from))
  const bytes = builder.attempt(() => bytesOfBase64(payload, 'the Excalidraw scene'))
  if (!bytes) return undefined
  const isUtf8 = !/<!-- ?payload-version:[2-9]/.test(text)
  const json = isUtf8 ? new TextDecoder().decode(bytes) : stringOfCodes(bytes)
  return unwrap(json, 'an SVG image with an Excalidraw scene', builder)
}

/** Old files hold the scene itself, and newer ones its UTF-8, compressed, as a string with a character for each byte. */
async function unwrap(json: string, what: string, { pacer }: BoardBuilder): Promise<Fields> {
  const wrapper = fieldsOrNone(await parseJson(json, what, pacer))
  if (!('encoded' in wrapper)) return wrapper
  if (typeof wrapper.encoded !== 'string') throw damagedData(what)
  const bytes = bytesOfString(wrapper.encoded)
  const scene = await decodeText(wrapper.compressed ? await inflate(bytes, what, pacer) : bytes, pacer)
  pacer.stage(0.25)
  return fieldsOrNone(await parseJson(scene, what, pacer))
}
