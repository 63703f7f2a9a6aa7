import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Board } from '../../../src/index.ts'
import { allKinds } from '../../../src/kinds.ts'
import { marksOf } from '../../../src/board/placed.ts'
import { indexOf } from '../../../src/board/spatial-index.ts'
import { toExcalidraw, toSvg } from '../../../src/files.ts'
import { approximateFont } from '../../../src/text/approximate-font.ts'
import { estimateBars } from '../../../src/text/ink-density.ts'
import { layoutText } from '../../../src/text/layout.ts'
import { blocksOf, plainWordsOf } from '../../../src/text/markdown/parse.ts'
import { noteWith } from './note-with.ts'

function layOut(text, fields) {
  const note = noteWith({ text, markdown: true, ...fields })
  return layoutText(note, approximateFont, blocksOf(note))
}
const WIDE = { width: 2000, fontSize: 20, align: 'left' }
const runsOf = (text) => layOut(text, WIDE).lines.flatMap(({ runs }) => runs)
const styledIn = (text) =>
  runsOf(text).flatMap(({ text, style = {} }) => (Object.keys(style).length > 0 ? [[text, style]] : []))
const shown = (text) => plainWordsOf({ text, markdown: true })

describe('what shows', () => {
  test.for([
    ['a **b** c', [['b', { bold: true }]]],
    [
      '_a_ ~~b~~ `*c*`',
      [
        ['a', { italic: true }],
        ['b', { struck: true }],
        ['*c*', { code: true }],
      ],
    ],
    ['***a*** b', [['a', { bold: true, italic: true }]]],
    ['```js\n**a**\n```', [['**a**', { code: true }]]],
    ['[a](https://x.example/?a=1&amp;b "title")', [['a', { link: 'https://x.example/?a=1&b' }]]],
    ['![a](https://x.example/a.png)', [['a', { link: 'https://x.example/a.png' }]]],
    ['see www.x.example.', [['www.x.example', { link: 'https://www.x.example/' }]]],
    ['<a@x.example>', [['a@x.example', { link: 'mailto:a@x.example' }]]],
    ['[https://a.example](https://b.example)', [['https://a.example', { link: 'https://b.example/' }]]],
  ])('%j is styled', ([text, styled]) => expect(styledIn(text)).toEqual(styled))

  test.for([
    ['# Title #\r\n\r\ntext', 'Title\n\ntext'],
    ['- a\n  b\n  * c\n- [ ] d\n- [X] e', '• a\nb\n• c\n☐ d\n☑ e'],
    ['3. a\n3. b', '3. a\n4. b'],
    ['> a\n> b', 'a\nb'],
    ['\\*a\\* &lt;&#x42; &unknown; &#0;', '*a* <B &unknown; &#0;'],
  ])('%j reads as %j', ([text, words]) => expect(shown(text)).toBe(words))

  test.for([
    '<b>a</b> <script>alert(1)</script>',
    '<div>\n<img src=x onerror=alert(1)>',
    '<!-- a -->',
    '2 * 3 * 4, 2*3*4 and snake_case_name',
    '#1 in [a] and a[0]',
    '    an indent <',
    '[a]: b',
    '<javascript:alert(1)>',
  ])('%j stays as it was typed', (text) => {
    expect(shown(text)).toBe(text)
    expect(styledIn(text)).toEqual([])
  })

  test.for([
    'javascript:alert(1)',
    'JAVA&#83;CRIPT:a',
    'data:text/html,a',
    'file:///a',
    '//x.example',
    'page.md',
  ])('a link to %s is only its words', (address) => {
    const { lines, targets } = layOut(`[a](${address})`, WIDE)
    expect([lines[0].text, targets]).toEqual(['a', []])
  })

  test('a text with more than 2,000 signs that nest is shown as typed', () => {
    expect(shown('*a* '.repeat(1000))).toBe('a '.repeat(1000))
    for (const unit of ['*a* ', '[a](', '>']) expect(shown(unit.repeat(2001))).toBe(unit.repeat(2001))
    expect(layOut('- '.repeat(5000)).lines).toHaveLength(1)
  })
})

describe('where it goes', () => {
  test('Markdown that styles nothing lies where plain text does', () => {
    const places = ({ fontSize, lines }) => [
      fontSize,
      lines.map(({ text, x, baseline }) => [text, x, baseline]),
    ]
    const text = 'Is 2 * 3 < 7?\n\n\tAsk #design & see'
    expect(places(layOut(text))).toEqual(places(layOut(text, { markdown: false })))
  })

  test('a heading is larger, and takes the room', () => {
    const { lines, height } = layOut('# A\nb', WIDE)
    expect(lines.map(({ fontSize }) => fontSize)).toEqual([30, undefined])
    expect(height).toBeCloseTo(1.3 * (30 + 20))
  })

  test('the items of a centred list line up, and wrap clear of their markers', () => {
    const { lines, box } = layOut('- a\n- a longer item that wraps', { fontSize: 20 })
    expect(lines.length).toBeGreaterThan(2)
    expect(new Set(lines.map(({ x }) => x)).size).toBe(1)
    const [bullet] = lines[0].runs
    expect(bullet.x).toBeGreaterThanOrEqual(box.minX)
    expect(bullet.x + bullet.width).toBeLessThan(lines[0].x)
  })

  test('a list in Arabic hangs on the right, and English in it keeps its order', () => {
    const fromLeft = runsOf('- مرحبا one **two** عالم').sort((a, b) => a.x - b.x)
    expect(fromLeft.map(({ text }) => text.replace(/[\u200e ]/g, ''))).toEqual([
      'عالم',
      'one',
      'two',
      'مرحبا',
      '•',
    ])
  })

  test('a tick box knows its place in the source, and a link that wraps is one target', () => {
    const text = '**a**\n- [ ] b\n- [x] [a link of many words](https://x.example)'
    const [first, second, link, ...rest] = layOut(text, { fontSize: 20 }).targets
    expect([first, second].map(({ tick }) => text.slice(tick.offset - 1, tick.offset + 4))).toEqual([
      '[ ] b',
      '[x] [',
    ])
    expect([link.words, link.boxes.length, rest]).toEqual(['a link of many words', 2, []])
  })

  test('any mixture of signs fits its note, and links only to the web or mail', () => {
    const pieces = [
      '*',
      '**',
      '_',
      '~~',
      '`',
      '```',
      '# ',
      '- ',
      '1. ',
      '> ',
      '[ ] ',
      '[',
      '](',
      ')',
      '<',
      '>',
      '\\',
      '\n',
      '\r\n',
      '\t',
      ' ',
      'word',
      'عالم',
      '😀',
      'https://x.example',
      'javascript:a',
      '&#',
      ';',
      '---',
    ]
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }), (parts) => {
        const text = parts.join('')
        const { lines, top, height, box, targets } = layOut(text)
        expect(top + height).toBeLessThanOrEqual(box.maxY + 1e-6)
        for (const { start, end, x } of lines)
          expect(start <= end && end <= text.length && x >= box.minX - 1e-3).toBe(true)
        for (const { link, tick } of targets)
          expect(link ?? text[tick.offset]).toMatch(/^(https?:|mailto:| $)/)
      }),
      { seed: 1, numRuns: 500 },
    )
  })

  test('from afar, the address of a link adds no ink', () => {
    const bars = (text) => estimateBars(noteWith({ text, markdown: true }))
    expect(bars(`**Read** [this](https://x.example/${'a'.repeat(200)})`)).toEqual(bars('Read this'))
  })
})

describe('a long word', () => {
  const URL = 'https://x.example/a/long/path'

  test('is broken, and does not shrink the words around it', () => {
    for (const word of [URL, 'Internationalisation'])
      expect(layOut(`Read ${word} today`, { markdown: false }).fontSize).toBeGreaterThan(22)
  })

  test('stays whole if a little shrinking is enough', () => {
    expect(layOut('Our retrospective').lines.map(({ text }) => text)).toEqual(['Our', 'retrospective'])
  })

  test('does not shrink the words of a shape', () => {
    const board = new Board({ kinds: allKinds })
    const id = board.add({ type: 'shape', text: `Read ${URL}` })
    expect(marksOf(indexOf(board).get(id))[1].mark.fontSize).toBeGreaterThan(16)
  })
})

test('every kind with words draws Markdown in an SVG, and gives Excalidraw its words', async () => {
  const board = new Board({ kinds: allKinds })
  const words = { text: '**a** [<b>](https://x.example/?a&b)', markdown: true }
  board.addNote({ x: 0, y: 0, ...words })
  for (const type of ['shape', 'arrow', 'frame']) board.add({ type, ...words })
  const svg = await toSvg(board)
  expect(svg.match(/font-weight="bold"[^>]*>a</g)).toHaveLength(4)
  expect(
    svg.match(/<a href="https:\/\/x.example\/\?a&amp;b"[^>]*noopener[^>]*><text[^>]*>&lt;b&gt;</g),
  ).toHaveLength(4)
  const texts = JSON.parse(await toExcalidraw(board)).elements.flatMap(
    ({ originalText, name }) => originalText ?? name ?? [],
  )
  expect(texts).toEqual(Array(4).fill('a <b>'))
})
