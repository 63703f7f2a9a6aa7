import { deflateSync } from 'node:zlib'
import fc from 'fast-check'
import lz from 'lz-string'
import { describe, expect, test } from 'vitest'
import { Pacer } from '../../../src/files/read/pacer.ts'
import { unpackLzString } from '../../../src/files/read/packed/lz-string.ts'
import { contentOf, fixture, read, refusal } from './reading.ts'
import { inPng, inSvg, WRAPPERS, wrapped } from './wrappers.ts'

test.each(Object.entries(WRAPPERS))('%s gives what it holds', async (_, [name, wrap]) => {
  const { items } = await read(wrap(fixture(name)))
  expect(items.length).toBeGreaterThan(3)
  expect(contentOf(items)).toEqual(contentOf((await read(fixture(name))).items))
})

test('lz-string is unpacked as its own package does', async () => {
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'ab'), size: 'large' }),
  )
  const property = fc.asyncProperty(texts, async (text) => {
    expect(await unpackLzString(lz.compressToBase64(text), 'a test', new Pacer({}))).toBe(text)
  })
  await fc.assert(property, { seed: 1 })
})

describe('unpacking stops at the limit of a file', () => {
  test('for lz-string', async () => {
    // One letter, and then each code names the newest phrase: 24,000 codes ask for 288 million letters.
    const bits = []
    const write = (value, count) =>
      bits.push(...Array.from({ length: count }, (_, bit) => (value >> bit) & 1))
    write(0, 2)
    write(97, 8)
    for (let code = 4; code < 24_000; code++) write(code, 32 - Math.clz32(code))
    const bytes = bits
      .join('')
      .match(/.{8}/g)
      .map((byte) => parseInt(byte, 2))
    const html = `<div data-tldraw>${Buffer.from(bytes).toString('base64')}</div>`
    expect(await refusal(html)).toMatch(/unpacked, it is larger than the limit of 256 MB/)
  })

  test('for zlib', async () => {
    const encoded = deflateSync(Buffer.alloc(2 ** 28 + 1), { level: 1 }).toString('latin1')
    expect(await refusal(inPng(JSON.stringify({ compressed: true, encoded })))).toMatch(/limit of 256 MB/)
  }, 60_000)
})

test('a damaged scene is named, and an SVG whose scene is gone is still a drawing', async () => {
  const wrapper = JSON.parse(wrapped(fixture('drawing.excalidraw')))
  const cut = JSON.stringify({ ...wrapper, encoded: wrapper.encoded.slice(0, 99) })
  expect(await refusal(inPng(cut))).toMatch(
    /PNG image with an Excalidraw scene whose compressed data is damaged/,
  )
  const svg = inSvg(Buffer.from('{}'), 2).replace('e30=', '?')
  expect(await read(svg)).toMatchObject({ texts: ['Only a picture'], skipped: { 'damaged item': 1 } })
})

test('the Markdown above an Obsidian drawing overrides only the words that were edited there', async () => {
  const element = (id, text, rawText) => ({ id, type: 'text', x: 0, y: 0, text, rawText })
  const elements = [element('aaaaaaaa', 'As shown', '![[Embedded]]'), element('bbbbbbbb', 'Old', 'Old')]
  const texts = '![[Embedded]] ^aaaaaaaa\n\n# Two\n\nlines, x^2 and [[Page|a link]] ^bbbbbbbb\n\n'
  const json = JSON.stringify({ type: 'excalidraw', elements })
  const file = `---\nexcalidraw-plugin: parsed\n---\n## Text Elements\n${texts}%%\n## Drawing\n${json}\n%%`
  for (const lineEnd of ['\n', '\r\n']) {
    const { texts } = await read(file.replaceAll('\n', lineEnd))
    expect(texts).toEqual(['As shown', '# Two\n\nlines, x^2 and a link'])
  }
})
