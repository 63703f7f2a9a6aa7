import { expect, test } from 'vitest'
import { Utf8Text } from '../../../src/files/read/utf8-text.ts'

// Runs of ASCII, shorter and longer than a decoded chunk, between characters of two, three and four bytes.
const PARTS = [10, 63, 64, 65, 65_533, 65_535, 65_536, 3, 140_000].flatMap((length, at) => [
  ...('0123456789'
    .repeat(14_000)
    .slice(0, length)
    .match(/.{1,997}/g) ?? []),
  '"',
  ['é', '語', '🖊'][at % 3],
])
const bytes = Buffer.from(PARTS.join(''))

test('slices are right in any order, wherever they fall among the chunks', () => {
  let end = 0
  const spans = PARTS.map((part) => [part, end, (end += Buffer.byteLength(part))])
  const text = new Utf8Text(new Uint8Array(bytes))
  for (const [part, from, to] of [...spans, ...spans.toReversed()]) expect(text.slice(from, to)).toBe(part)
  expect(text.slice(0, bytes.length)).toBe(PARTS.join(''))
  expect(text.slice(bytes.length - 4, bytes.length + 20)).toBe('🖊')
})

test('a sign is found near, far or nowhere', () => {
  const text = new Utf8Text(new Uint8Array(bytes))
  const starts = [...Array(300).keys(), 70_000, bytes.length - 2, bytes.length + 1]
  expect(starts.map((from) => text.indexOf('"', from))).toEqual(
    starts.map((from) => bytes.indexOf('"', from)),
  )
})
