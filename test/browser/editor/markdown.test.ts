import { expect, test } from 'vitest'
import { useEditor } from './driver.ts'

const user = useEditor()

const TEXT = '- [ ] **mi**lk\n- [x] eggs\n[shop](https://x.example/a)'
const LIST = { x: 60, y: 60, width: 240, height: 200, rotation: 0.3, text: TEXT, markdown: true }

/** Gives the middle of each tick box and link, on screen. What the page would open is listed in `opened`. */
async function mountList(fields, options) {
  await user.mount([{ ...LIST, ...fields }], options)
  return user.evaluate(async () => {
    window.opened = []
    window.open = (...values) => opened.push(values)
    await editor.renderer.settled()
    const note = board.get(ids[0])
    const turn = new DOMMatrix()
      .translate(note.x + note.width / 2, note.y + note.height / 2)
      .rotate((note.rotation * 180) / Math.PI)
      .translate(-note.width / 2, -note.height / 2)
    return editor.renderer.textLayout(note).targets.map(({ boxes: [box] }) => {
      const { x, y } = turn.transformPoint({ x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 })
      return [x, y]
    })
  })
}
const text = async () => (await user.items())[0].text
const opened = () => user.evaluate(() => opened)
const heard = () => user.evaluate(() => document.querySelector('[role=status][aria-live]').textContent)
const OPENED = [['https://x.example/a', '_blank', 'noopener,noreferrer']]

test('a click or a tap ticks a box as one undo step, and a drag from it moves the note', async () => {
  const [milk, eggs] = await mountList()
  await user.click(milk)
  await user.swipe([eggs])
  expect(await text()).toBe('- [x] **mi**lk\n- [ ] eggs\n[shop](https://x.example/a)')
  await user.press('Control+z')
  expect(await text()).toBe(TEXT.replace('[ ]', '[x]'))
  await user.press('Control+z')
  await user.doubleClick(milk)
  expect([await text(), (await user.state()).editing]).toEqual([TEXT, undefined])
  await user.drag([milk, [milk[0] + 30, milk[1]]])
  expect(await user.items()).toMatchObject([{ x: expect.closeTo(90, 1), text: TEXT }])
})

test.for([
  ['locked', { locked: true }, {}],
  ['read-only', {}, { readOnly: true }],
])('a %s list does not tick, and its link opens at once', async ([, fields, options]) => {
  const [milk, , shop] = await mountList(fields, options)
  await user.click(shop)
  await user.click(milk)
  await user.press('Shift+Enter', 'Space')
  expect([await text(), await opened()]).toEqual([TEXT, OPENED])
})

test('a link opens once its note is selected, and a double-click on it types the source', async () => {
  const [milk, , shop] = await mountList()
  await user.doubleClick(shop)
  expect(await user.evaluate(() => [part('text').value, opened])).toEqual([TEXT, []])
  await user.press('Escape')
  await user.click(milk)
  await user.click(shop)
  expect(await opened()).toEqual(OPENED)
})

test('a note that lies face down has nothing to click', async () => {
  const [milk] = await mountList({ faceDown: true })
  await user.click(milk)
  expect([await text(), await user.evaluate(() => editor.canRun('goToTargets'))]).toEqual([TEXT, false])
})

test('the keyboard and a screen reader get the words, the tick boxes and the links', async () => {
  await mountList()
  await user.press('Tab')
  expect(await heard()).toBe('Note: ☐ milk\n☑ eggs\nshop. Shift+Enter goes to its tick boxes and links')
  const focused = () =>
    user.evaluate(() =>
      ['role', 'aria-label', 'aria-checked', 'href', 'rel'].flatMap(
        (name) => document.activeElement.getAttribute(name) ?? [],
      ),
    )
  await user.press('Shift+Enter', 'Space')
  expect(await focused()).toEqual(['checkbox', 'milk', 'true'])
  await user.press('Control+z', 'Tab', 'ArrowDown')
  expect(await focused()).toEqual(['shop', 'https://x.example/a', 'noopener noreferrer'])
  await user.press('Escape', 'ArrowRight')
  expect(await user.items()).toMatchObject([{ x: 61, text: TEXT }])
})

test('find sees the words that show, and no address', async () => {
  await mountList()
  await user.press('Control+f')
  await user.keyboard.type('milk')
  expect(await heard()).toMatch(/^1 of 1/)
  await user.press('Control+a')
  await user.keyboard.type('example')
  expect(await heard()).toMatch(/^No matches/)
})

test('a selection is given the smallest of its text sizes, in one undo step', async () => {
  await user.mount([
    { x: 0, y: 0, text: 'Hi' },
    { x: 100, y: 0, text: 'Many more words than that' },
    { x: 200, y: 0 },
  ])
  const sizes = async () => (await user.items()).map(({ fontSize }) => fontSize)
  const smallest = await user.evaluate(async () => {
    await editor.renderer.settled()
    const { fontSize } = editor.renderer.textLayout(board.get(ids[1]))
    editor.select(ids)
    editor.run('sameTextSize')
    return fontSize
  })
  expect(await sizes()).toEqual([smallest, smallest, smallest])
  await user.press('Control+z')
  expect(await sizes()).toEqual(['auto', 'auto', 'auto'])
})
