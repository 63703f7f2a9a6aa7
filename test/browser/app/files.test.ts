import { PNG } from 'pngjs'
import { beforeAll, expect, test } from 'vitest'
import { corpusStrokes, hasCorpus } from '../../support/corpus.ts'
import { useApp } from './user.ts'

const openApp = useApp()
let user, page
const requests = []
beforeAll(async () => {
  const prepare = (page) => page.on('request', (request) => requests.push(request.url()))
  user = await openApp({ query: '?notes=0', prepare })
  page = user.page
})

const MINE = [
  { x: 100, y: 260, text: 'mine', rotation: 0 },
  { x: 400, y: 260, text: 'other', rotation: 0 },
]
const CSV = 'text,color\nfirst,pink\nsecond,lime\n'
const box = { x: 0, y: 0, width: 120, height: 30 }
const EXCALIDRAW = {
  elements: [
    { ...box, id: 'a', type: 'text', text: 'drawn', fontSize: 20 },
    { ...box, id: 'b', type: 'image' },
  ],
}

/** An event of the page's own, since the browser's clipboard is shared with tests that run beside these. */
const paste = (text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', text)
    inApp().activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, composed: true, cancelable: true }),
    )
  }, text)

test('the code for files is not loaded until it is needed', async () => {
  const loaded = () => requests.filter((url) => url.includes('/src/files'))
  expect(loaded()).toEqual([])
  await user.download(() => user.keys('Control+s'))
  expect(loaded()).not.toEqual([])
})

test('opening adds beside the board as one undo step, and says what was skipped', async () => {
  await user.reset(MINE)
  await user.open({ 'a.csv': CSV, 'b.excalidraw': JSON.stringify({ type: 'excalidraw', ...EXCALIDRAW }) })
  await user.press('Add to this board')
  expect(await user.notice('Added')).toBe(
    'Added 3 notes and 1 picture from 2 filesSkipped: image that is not in the file × 1.',
  )
  expect(await user.texts()).toEqual(['mine', 'other', 'first', 'second', 'drawn'])
  const lefts = (await user.items()).map(({ x }) => x)
  expect(lefts[2]).toBeGreaterThan(600)
  expect(lefts[4]).toBeGreaterThan(lefts[3] + 200)
  await user.keys('Control+z')
  expect([await user.texts(), await user.shown('.notice')]).toEqual([['mine', 'other'], false])
})

test('opening replaces the board only if the user says so, and Undo brings it back', async () => {
  await user.reset(MINE)
  const before = await user.items()
  await user.open({ 'a.csv': CSV })
  await user.press('Close')
  expect(await user.items()).toEqual(before)

  await user.open({ 'a.csv': CSV })
  await user.press('Replace this board')
  await user.notice('Added')
  expect(await user.texts()).toEqual(['first', 'second'])
  await user.press('Undo')
  expect(await user.items()).toEqual(before)
})

test('a bad file is named, as text, and the board is untouched', async () => {
  await user.reset(MINE)
  await user.drop({ 'a.csv': CSV, '<b>cut.excalidraw': '{"type":"excalidraw","elements":[{' }, 700, 400)
  expect(await user.notice('Cannot open')).toContain('"<b>cut.excalidraw"')
  expect(await user.texts()).toEqual(['mine', 'other'])
})

test('a dropped list of strokes is drawn where it lands, on the board or on a bar', async () => {
  const points = [0, 50, 100].map((along) => [along, along, 0.5])
  for (const [x, y] of [
    [700, 400],
    [450, 605],
  ]) {
    await user.reset(MINE)
    await user.drop({ 'ink.json': JSON.stringify([{ size: 4, simulatePressure: false, points }]) }, x, y)
    await user.notice('Added 1 stroke from ink.json')
    const [middleX, middleY] = (await user.items())[2].points[1]
    expect(Math.hypot(middleX - x, middleY - y)).toBeLessThan(2)
    expect(await user.shown('.dropping')).toBe(false)
  }
})

test.skipIf(!hasCorpus)("every stroke of other people's files is drawn when they are dropped", async () => {
  for (const { name, strokes } of corpusStrokes()) {
    await user.reset()
    await user.drop({ [name]: JSON.stringify(strokes) }, 450, 300)
    await user.notice(`Added ${strokes.length} strokes from ${name}`)
  }
})

test("another tool's clipboard is read as a drawing, and other text becomes notes", async () => {
  await user.reset()
  await paste(JSON.stringify({ type: 'excalidraw/clipboard', ...EXCALIDRAW }))
  await user.notice('Added 1 note and 1 picture from the clipboard')
  await paste('<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0L90 40" stroke="red"/></svg>')
  await user.notice('Added 1 shape from the clipboard')
  await paste('{"just": "code"}\n<b>and a tag</b>')
  expect(await user.texts()).toEqual(['drawn', '{"just": "code"}', '<b>and a tag</b>'])
})

test('long work shows its progress, and Cancel leaves the board as it was', async () => {
  await user.reset(MINE)
  await page.evaluate(() => {
    // The next file comes from a disk that is as slow as the test needs.
    File.prototype.arrayBuffer = function () {
      delete File.prototype.arrayBuffer
      return new Promise((resolve) => (window.finishReading = () => resolve(this.arrayBuffer())))
    }
    window.shares = []
    new MutationObserver((changes) => shares.push(...changes.map(({ target }) => target.value))).observe(
      inApp().querySelector('.notices'),
      { subtree: true, attributeFilter: ['value'] },
    )
  })
  await user.drop({ 'slow.txt': 'a line' }, 700, 400)
  await user.notice('Reading slow.txt')
  await user.press('Cancel')
  await page.waitForFunction(() => window.finishReading)
  await page.evaluate(() => finishReading())
  expect(await user.shown('.notice')).toBe(false)

  await user.drop({ 'a.csv': CSV }, 700, 400)
  await user.notice('Added 2 notes')
  expect(await user.texts()).toEqual(['mine', 'other', 'first', 'second'])
  expect(await page.evaluate(() => shares.at(-1))).toBe(1)
})

test('a saved file opens as the same board', async () => {
  await user.reset(MINE)
  await user.press('Pen')
  await user.drag([130, 300], [250, 380])
  const withoutIds = async () =>
    (await user.items()).map((item) => ({ ...item, id: 0, order: 0, noteId: !item.noteId }))
  const before = await withoutIds()
  const { name, bytes } = await user.download(() => user.press('Menu', 'Save to a file'))
  expect(name).toMatch(/^board-\d{4}-\d\d-\d\d\.inkfold$/)

  await user.reset()
  await user.open({ [name]: bytes })
  await user.notice('Added 2 notes and 1 stroke')
  expect(await withoutIds()).toEqual(before)
})

test('a saved file that is too large to open again comes with a warning', async () => {
  await user.reset(MINE)
  await page.evaluate(() => {
    window.realSize = Object.getOwnPropertyDescriptor(Blob.prototype, 'size')
    Object.defineProperty(Blob.prototype, 'size', { get: () => 2 ** 28 + 1 })
  })
  const { text } = await user.download(() => user.press('Menu', 'Save to a file'))
  await page.evaluate(() => void Object.defineProperty(Blob.prototype, 'size', realSize))
  expect(text).toContain('mine')
  expect(await user.notice('too large to open again')).toContain('256 MB')
})

test.each([
  ['SVG', 'svg', '<svg'],
  ['inkfold', 'inkfold', '"format":"inkfold"'],
  ['CSV', 'csv', 'text,color'],
  ['Excalidraw', 'excalidraw', '"elements"'],
  ['JSON Canvas', 'canvas', '"nodes"'],
  ['Markdown', 'md', '- '],
])('%s is exported for the selection or the whole board', async (format, extension, mark) => {
  await user.reset(MINE)
  await page.evaluate(() => editor.select([editor.board.items()[0].id]))
  const part = await user.download(() => user.press('Export', format, 'Download'))
  const whole = await user.download(() => user.press('Export', format, 'Whole board', 'Download'))
  const holds = ({ text }) => [mark, 'mine', 'other'].map((words) => text.includes(words))
  expect([part.name.split('.')[1], ...holds(part)]).toEqual([extension, true, true, false])
  expect(holds(whole)).toEqual([true, true, true])
})

test('a PNG has about the size that the dialog gave, and a format with no ink says so', async () => {
  await user.reset(MINE)
  await page.evaluate(() => editor.board.addStroke({ points: [[300, 300]] }))
  const summary = () => page.$eval('pierce/dialog [role=status]', ({ textContent }) => textContent)
  await user.keys('Control+e')
  await user.press('CSV')
  expect(await summary()).toContain('1 stroke will be left out')

  await user.press('PNG', 'Transparent background')
  await page.select('pierce/dialog select', '0.5')
  const promised = await summary()
  const { width, height, data } = PNG.sync.read((await user.download(() => user.press('Download'))).bytes)
  expect(promised).toBe('2 notes and 1 stroke, about 282 × 132 pixels.')
  // The picture also has room for the shadows.
  for (const more of [width - 282, height - 132]) expect(Math.abs(more)).toBeLessThan(16)
  const pixel = (x, y) => [...data.subarray(4 * (y * width + x)).subarray(0, 4)]
  expect(pixel(0, 0)[3]).toBe(0)
  expect(pixel(112, 32)).toEqual([255, 255, 0, 255].map((channel) => expect.closeTo(channel, -1.4)))
})
