// The base64 form of lz-string, a variant of LZW. The package of that name can neither pause nor stop at a limit,
// and 50 KB of its codes can ask for a gigabyte. The tests hold this decoder to the package's results.
import { LIMITS } from '../../../fields/limits.js'
import type { Pacer } from '../pacer.js'
import { damagedData, tooLarge } from '../refusals.js'
import { stringOfCodes } from '../../bytes.js'

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** The codes that stand for no phrase: a new character of 8 bits, one of 16 bits, and the end. */
const [NARROW, WIDE, END] = [0, 1, 2]

/** Codes read between two looks at the clock. */
const BATCH = 1 << 12

/** Unpacks text, and stops at the limit of a file. White space in `packed` is ignored. */
export async function unpackLzString(packed: string, what: string, pacer: Pacer): Promise<string> {
  const digits = packed.replace(/\s+/g, '')
  let [taken, digit, bitsLeft] = [0, 0, 0]
  const readBits = (count: number): number => {
    let value = 0
    for (let bit = 0; bit < count; bit++) {
      if (bitsLeft === 0) [digit, bitsLeft] = [ALPHABET.indexOf(digits[taken++]), 6]
      if (digit < 0) throw damagedData(what)
      value |= ((digit >> --bitsLeft) & 1) << bit
    }
    return value
  }

  // Each phrase is a stretch of the output so far. Its code is its place in these lists.
  const starts = [0, 0, 0]
  const lengths = [0, 0, 0]
  let output = new Uint16Array(1 << 16)
  let length = 0
  for (let count = 1; ; count++) {
    const code = readBits(32 - Math.clz32(starts.length - 1))
    if (code === END) return stringOfCodes(output.subarray(0, length))
    const isCharacter = code === NARROW || code === WIDE
    const size = isCharacter ? 1 : lengths[code]
    if (size === undefined) throw damagedData(what)
    if (length + size > LIMITS.fileBytes) throw tooLarge('unpacked, it is')
    if (length + size > output.length) {
      const grown = new Uint16Array(2 * output.length)
      grown.set(output)
      output = grown
    }
    if (isCharacter) {
      output[length] = readBits(code === WIDE ? 16 : 8)
      // The character takes the code before that of the phrase that it completes.
      const place = starts.length - Number(length > 0)
      starts.splice(place, 0, length)
      lengths.splice(place, 0, 1)
    } else {
      // The newest phrase ends with its own first character, which is in place only after the rest is copied.
      output.copyWithin(length, starts[code], starts[code] + size - 1)
      output[length + size - 1] = output[starts[code] + size - 1]
    }
    // What was just written, with whichever character comes next, is the next phrase.
    starts.push(length)
    lengths.push(size + 1)
    length += size
    if (count % BATCH === 0) await pacer.pause(taken / digits.length)
  }
}
