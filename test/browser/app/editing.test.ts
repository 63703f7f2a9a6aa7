import { beforeAll, expect, test } from 'vitest'
import { useApp } from './user.ts'

const openApp = useApp()
let user, page
beforeAll(async () => {
  user = await openApp({ query: '?notes=0' })
  page = user.page
})

const THREE = [
  { x: 100, y: 260, text: 'one' },
  { x: 240, y: 300, text: 'two' },
  { x: 560, y: 340, text: 'three' },
]
const penStyle = () => page.evaluate(() => editor.state.styles.pen)

test('a note is written, and recoloured without a break in the typing', async () => {
  await user.reset()
  expect(await user.shown('.empty-hint')).toBe(true)
  await user.press('Sticky note', 'Blue')
  await page.mouse.click(400, 350)
  await page.keyboard.type('Went')
  expect(await user.items()).toMatchObject([{ color: '#94d8ff' }])
  await user.press('Colour', 'Green')
  await page.keyboard.type(' well')
  expect(await user.items()).toMatchObject([{ text: 'Went well', color: '#b5e987' }])
  expect(await user.shown('.empty-hint')).toBe(false)
})

test('headings with no paper come out straight and the same size, and a double-click gives paper again', async () => {
  await user.reset()
  await user.press('Sticky note', 'Pink', 'No paper')
  await page.mouse.click(220, 200)
  await page.keyboard.type('Went well')
  await user.keys('Tab')
  await page.keyboard.type('To improve')
  await page.mouse.click(300, 420, { count: 2 })
  await user.keys('Escape')
  const heading = { rotation: 0, color: 'transparent' }
  expect(await user.items()).toMatchObject([heading, heading, { width: 200, height: 200, color: '#ffa6c5' }])
  const sizes = await page.evaluate(() =>
    editor.board.items().map((note) => editor.renderer.textLayout(note).fontSize),
  )
  expect(sizes[0]).toBe(sizes[1])
})

test('the selection bar folds and sets the text of every selected note, each in one undo step', async () => {
  await user.reset(THREE)
  await user.keys('Control+a')
  await user.press('Fold', 'Deep', 'Right corner', 'Text style', 'Left', 'Large', 'Red')
  const styled = { fold: 0.24, foldSide: 'right', align: 'left', fontSize: 44 }
  expect(await user.items()).toMatchObject(THREE.map(() => ({ ...styled, textColor: '#dc2f3c' })))
  await user.press('Undo', 'Undo')
  const items = await user.items()
  expect(items).toMatchObject(THREE.map(() => ({ ...styled, fontSize: 'auto' })))
  expect(items.some((note) => 'textColor' in note)).toBe(false)
})

test('the selection bar orders, duplicates, deletes, aligns and tidies', async () => {
  await user.reset(THREE)
  await page.mouse.click(130, 290)
  await user.press('Order', 'Bring to front', 'Duplicate')
  expect(await user.texts()).toEqual(['two', 'three', 'one', 'one'])
  await user.press('Delete')
  expect(await user.shown('[data-place=selection]')).toBe(false)

  await user.keys('Control+a')
  await user.press('Align', 'Align bottom edges')
  expect((await user.items()).map(({ x, y }) => [x, y])).toEqual([
    [240, 340],
    [560, 340],
    [100, 340],
  ])
  await user.press('Tidy into a grid')
  const [two, , one] = await user.items()
  expect(Math.max(Math.abs(two.x - one.x), Math.abs(two.y - one.y))).toBeGreaterThan(200)
})

test('the selection bar keeps clear of the selection, hides during a drag and lets the wheel through', async () => {
  await user.reset(THREE)
  const bar = () => page.$eval('pierce/[data-place=selection]', (bar) => bar.getBoundingClientRect().toJSON())
  await page.mouse.click(660, 440)
  expect((await bar()).bottom).toBeLessThan(340 - 40)
  await page.mouse.move(680, 460)
  await page.mouse.down()
  await page.mouse.move(680, 190, { steps: 3 })
  expect(await user.shown('[data-place=selection]')).toBe(false)
  await page.mouse.up()
  const { top, left } = await bar()
  expect(top).toBeGreaterThan(70 + 200)

  await page.mouse.move(left + 20, top + 20)
  await page.mouse.wheel({ deltaY: -30 * page.viewport().deviceScaleFactor })
  await page.waitForFunction(() => editor.renderer.camera.y < 0)
  expect((await bar()).top).toBeGreaterThan(top)
})

test('every option in the pen panel reaches the next stroke, and the preview follows', async () => {
  await user.reset()
  const preview = () => page.$eval('pierce/:popover-open .pen-preview path', (path) => path.getAttribute('d'))
  await user.press('Pen', 'Red', 'Pen settings')
  const plain = await preview()
  await user.press('Brush')
  expect(await preview()).not.toBe(plain)
  const brush = await penStyle()

  await user.press('Pressure and ends')
  for (const control of await page.$$('pierce/:popover-open :is(input, select)')) {
    await control.focus()
    const type = await control.evaluate(({ type }) => type)
    await page.keyboard.press({ range: 'ArrowLeft', checkbox: 'Space' }[type] ?? 'ArrowDown')
  }
  const tuned = await penStyle()
  const options = ({ start, end, color, ...rest }) => [color, rest, start, end]
  const [color, ...groups] = options(tuned)
  expect(color).toBe('#dc2f3c')
  expect(groups.flatMap(Object.keys)).toHaveLength(13)
  groups.forEach((group, i) => {
    for (const name in group) expect(group[name], name).not.toBe(options(brush)[i + 1][name])
  })

  await user.drag([60, 200], [200, 260])
  expect(await user.items()).toMatchObject([tuned])
  expect(await user.shown('.pen-panel')).toBe(false)
})

test('the zoom controls change the zoom and show it', async () => {
  await user.reset([...THREE, { x: 3000, y: 0 }])
  const zoom = () => page.evaluate(() => editor.renderer.camera.zoom)
  await user.press('Zoom in')
  expect(await zoom()).toBeGreaterThan(1)
  await user.press('Zoom to fit')
  expect(await zoom()).toBeLessThan(0.3)
  await user.press(`Zoom: ${Math.round((await zoom()) * 100)}%`, 'Zoom to 100%')
  expect(await zoom()).toBe(1)
})

test('a view that has left every item behind offers the way back', async () => {
  await user.reset([{ x: 5000, y: 0 }])
  await user.press('Back to your work')
  expect(await page.evaluate(() => editor.renderer.camera.x)).toBeGreaterThan(4000)
  expect(await user.shown('.lost-hint')).toBe(false)
})

test('the keys still reach the board after a button, a menu and a dialog', async () => {
  await user.reset(THREE)
  const tool = () => page.evaluate(() => editor.state.tool)
  await user.press('More tools', 'Hand')
  await user.keys('e')
  expect(await tool()).toBe('eraser')

  await user.press('Menu')
  await user.keys('Escape')
  expect([await user.shown('.menu'), await tool()]).toEqual([false, 'eraser'])

  await user.keys('?')
  expect(await page.$eval('pierce/dialog', ({ innerText }) => innerText)).toMatch(/Pen\s+P[^]*Save to a file/)
  await user.keys('Escape', 'h')
  expect(await tool()).toBe('hand')
})

test('the selection bar works from the keyboard alone, with tooltips', async () => {
  await user.reset(THREE)
  await user.keys('Tab', 'F6', 'End', 'ArrowLeft')
  expect(await page.$eval('pierce/.tooltip:popover-open', ({ textContent }) => textContent)).toMatch(
    /^Delete./,
  )
  await user.keys('Enter')
  expect(await user.texts()).toHaveLength(2)
  await user.keys('Control+z')
  expect(await user.texts()).toHaveLength(3)
})

test('clearing the board can be undone', async () => {
  await user.reset(THREE)
  const before = await user.items()
  await user.press('Menu', 'Clear the board')
  await user.notice('The board is clear')
  expect(await user.items()).toEqual([])
  expect(await page.$eval('pierce/[aria-label=Undo]', (undo) => undo.ariaDisabled)).toBe('false')
  await page.click('pierce/.notice .text-button')
  expect(await user.items()).toEqual(before)
})

test('the read-out shows the frame time and draw calls once it is switched on', async () => {
  await user.reset(THREE)
  expect(await user.shown('.readout')).toBe(false)
  await user.press('Menu', 'Frame time and draw calls', 'Zoom out')
  await page.waitForFunction(() =>
    /Frame time\s+[\d.]+ ms\s+Draw calls\s+[1-9][^]*Items\s+3$/.test(
      inApp().querySelector('.readout').innerText,
    ),
  )
})

test('black ink and labels stay visible in the dark theme, and keep their own colours', async () => {
  await user.reset([
    { x: 300, y: 100, color: 'transparent', text: 'MMM' },
    { x: 500, y: 100, color: 'transparent', text: 'MMM', textColor: 'black' },
  ])
  await page.evaluate(() => {
    const line = { size: 20, thinning: 0, points: [20, 100, 180].map((x) => [x, 100]) }
    editor.board.addStroke(line)
    editor.board.addStroke({ ...line, noteId: editor.board.addNote({ x: 0, y: 300, rotation: 0 }) })
  })
  const before = await user.items()
  await user.press('Menu', 'Dark')
  const [bare, ink, inkOnPaper, ...labels] = await page.evaluate(async () => {
    await editor.renderer.settled()
    editor.renderer.render()
    const context = new OffscreenCanvas(innerWidth, innerHeight).getContext('2d')
    context.drawImage(editor.renderer.canvas, 0, 0, innerWidth, innerHeight)
    const brightest = (...box) =>
      context
        .getImageData(...box)
        .data.reduce((most, value, i) => (i % 4 === 1 ? Math.max(most, value) : most), 0)
    return [
      [700, 400, 100, 100],
      [90, 98, 20, 4],
      [90, 398, 20, 4],
      [300, 100, 200, 200],
      [500, 100, 200, 200],
    ].map((box) => brightest(...box))
  })
  expect(bare).toBeLessThan(90)
  expect(inkOnPaper).toBe(0)
  expect(Math.min(ink, ...labels)).toBeGreaterThan(200)
  expect(await user.items()).toEqual(before)
})

test('the context menu acts on the item under the pointer, and works from the keyboard', async () => {
  await user.reset(THREE)
  await page.mouse.click(660, 440, { button: 'right' })
  await user.press('Duplicate')
  expect(await user.texts()).toEqual(['one', 'two', 'three', 'three'])

  await user.keys('Shift+F10')
  await user.waitFor('[data-place=contextMenu] :focus')
  await user.keys('End', 'Enter')
  expect(await user.texts()).toEqual(['one', 'two', 'three'])

  await page.mouse.click(450, 120, { button: 'right' })
  await user.waitFor('[data-place=contextMenu] :focus')
  expect(await user.shown('[data-place=contextMenu] [data-name=delete]')).toBe(false)
  await user.keys('Escape', 'Control+z')
  expect([await user.shown('.menu'), (await user.texts()).length]).toEqual([false, 4])
})

test('the selection can be grouped, linked and locked, and then offers no change but to unlock', async () => {
  await user.reset(THREE)
  await page.mouse.click(660, 440)
  await user.press('More', 'Edit link')
  await page.keyboard.type('https://example.com/')
  await user.keys('Enter', 'Control+a')
  await user.press('More', 'Group', 'More', 'Lock')
  const items = await user.items()
  expect(items).toMatchObject(THREE.map(() => ({ locked: true, groupIds: [items[0].groupIds[0]] })))
  expect(items[2].link).toBe('https://example.com/')
  const offered = await page.$$eval('pierce/[data-place=selection] > button:not([hidden])', (all) =>
    all.map(({ ariaLabel }) => ariaLabel),
  )
  expect(offered).not.toContain('Colour')
  await user.press('Unlock')
  expect((await user.items()).some(({ locked }) => locked)).toBe(false)
})

test("the text tool writes at the chosen size, and a stroke's width can be changed afterwards", async () => {
  await user.reset()
  await user.press('Text', 'Large')
  await page.mouse.click(200, 200)
  await page.keyboard.type('Title')
  await user.press('Pen')
  await user.drag([200, 400], [400, 400])
  await user.press('Select')
  await page.mouse.click(300, 400)
  await user.press('Colour')
  const [, before] = await user.items()
  const slider = await page.$eval('pierce/:popover-open [type=range]', (one) =>
    one.getBoundingClientRect().toJSON(),
  )
  await user.drag([slider.left + 20, slider.top + 12], [slider.right, slider.top + 12])
  expect(await user.items()).toMatchObject([
    { text: 'Title', fontSize: 44, color: 'transparent' },
    { size: 64 },
  ])
  await user.press('Undo')
  expect((await user.items())[1]).toEqual(before)
})

test('a diagram is styled before it is drawn and afterwards, and each control changes only its own kind', async () => {
  await user.reset([{ x: 60, y: 300, width: 120, height: 120, text: 'one' }])
  await user.press('More tools', 'Shape', 'Shape style', 'Dashed')
  await user.keys('Escape')
  await user.drag([560, 330], [720, 420])
  await user.keys('a')
  await user.drag([120, 360], [640, 375])
  await user.press('Arrow style', 'Elbow')
  const [note, shape, arrow] = await user.items()
  expect(shape).toMatchObject({ type: 'shape', dash: 'dashed', x: 560, width: 160 })
  expect(arrow).toMatchObject({ route: 'elbow', from: { itemId: note.id }, to: { itemId: shape.id } })

  await user.keys('Escape')
  await page.evaluate(() => editor.run('selectAll'))
  await user.press('Arrow style', 'Dotted')
  expect(await user.items()).toEqual([note, shape, { ...arrow, dash: 'dotted' }])
})
