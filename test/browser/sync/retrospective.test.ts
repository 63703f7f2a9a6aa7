// Three browsers on the built app, served by the real command: one with a mouse, one with keys alone, and a phone.
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { buildSite } from '../../../scripts/build/server.js'
import { serve, serverFolder, temporaryFolder, until } from '../../support/rooms.ts'
import { PHONE, useApp } from '../app/user.ts'

const [openMouse, openKeys, openPhone] = [useApp(), useApp(), useApp()]
const HOUR = 3_600_000

const eventually = (read, expected) => until(async () => expect(await read()).toEqual(expected), 60_000)
const withClockOff = (by) => (page) =>
  page.evaluateOnNewDocument((by) => {
    const { now } = Date
    Date.now = () => now() + by
  }, by)
const textsOf = ({ page }, selector) =>
  page.$$eval(`pierce/${selector}`, (all) => all.map((one) => one.textContent))

/** Where on the screen the item with those words is, at that share of its height. */
const placeOf = ({ page }, text, down = 0.6) =>
  page.evaluate(
    (text, down) => {
      const { x, y, width, height } = editor.board.items().find((item) => item.text === text)
      return Object.values(editor.renderer.toScreen({ x: x + width / 2, y: y + down * height }))
    },
    text,
    down,
  )

/** The words of the notes that this person can read. */
const readable = ({ page }) =>
  page.evaluate(() =>
    editor.board
      .items()
      .flatMap(({ id, type, text }) => (type === 'note' && !editor.renderer.conceals(id) ? text : []))
      .sort(),
  )

/** The notes of each of the first two columns, from the top. One that lies on another is marked. */
async function columnsOf(user) {
  const items = (await user.items()).sort((a, b) => a.y - b.y)
  return ['Went well', 'To improve'].map((title) =>
    items
      .filter(({ frameId }) => frameId === items.find(({ text }) => text === title).id)
      .map(({ text, y }, at, all) =>
        at > 0 && y < all[at - 1].y + all[at - 1].height ? `${text} overlaps` : text,
      ),
  )
}

/** Presses Tab until the item with those words is selected. */
async function tabTo(user, text) {
  const selected = () => user.page.evaluate(() => editor.board.get(editor.state.selection[0] ?? '')?.text)
  await user.keys('Shift+1', 'Control+a', 'Escape', 'Shift+1')
  for (let presses = 0; (await selected()) !== text; presses++) {
    expect(presses, `Tab never reaches "${text}"`).toBeLessThan(12)
    await user.keys('Tab')
  }
}

/** Presses Tab until the control of that name has the focus, and then Enter. */
async function pressByKeys(user, name) {
  const focused = () =>
    user.page.evaluate(() => inApp().activeElement?.ariaLabel ?? inApp().activeElement?.textContent)
  for (let presses = 0; !(await focused())?.startsWith(name); presses++) {
    expect(presses, `Tab never reaches "${name}"`).toBeLessThan(40)
    await user.keys('Tab')
  }
  await user.keys('Enter')
  await user.frame()
}

test('three people run a retrospective from the template, and export the ranked list', async () => {
  await buildSite(join(await serverFolder(), '../site'))
  const { url } = await serve(['--port', 0, '--data', temporaryFolder()])
  const mouse = await openMouse({ url })
  await mouse.press('Menu', 'Boards…', 'Retrospective')
  await mouse.ready('editor.board.size === 4')
  await mouse.press('Write face down', 'Share', 'Create links')
  await mouse.waitFor('.share-link')
  const link = await mouse.page.$eval('pierce/.share-link input', ({ value }) => value)
  await mouse.keys('Escape')
  const keys = await openKeys({ url: link, prepare: withClockOff(HOUR) })
  const phone = await openPhone({ url: link, viewport: PHONE, prepare: withClockOff(-5 * HOUR) })
  const everyone = [mouse, keys, phone]
  const tap = async (text, down) => phone.page.touchscreen.tap(...(await placeOf(phone, text, down)))

  // Their clocks are hours apart, and their timers are not.
  await mouse.press('Timer', '10 minutes')
  for (const user of everyone) await user.waitFor('.clock[data-state=running]')
  await until(async () => {
    const faces = (await Promise.all(everyone.map((user) => textsOf(user, '.clock')))).flat()
    expect(faces).toEqual(Array(3).fill(faces[0]))
    expect(faces[0]).toMatch(/^9:\d\d$/)
  })

  // All write at once, two of them in one column.
  await Promise.all([
    (async () => {
      await mouse.page.mouse.click(...(await placeOf(mouse, 'To improve', 0.9)), { count: 2 })
      await mouse.page.keyboard.type('Slow builds')
      await mouse.keys('Escape', 'Escape')
    })(),
    (async () => {
      await tabTo(keys, 'Went well')
      await keys.keys('Control+Enter')
      await keys.page.keyboard.type('Pairing')
      await keys.keys('Tab')
      await keys.page.keyboard.type('Flaky tests')
      await keys.keys('Escape')
    })(),
    (async () => {
      await phone.press('Sticky note')
      await tap('To improve', 0.9)
      await phone.page.keyboard.type('Long meetings')
      await phone.press('Done')
    })(),
  ])
  const all = ['Flaky tests', 'Long meetings', 'Pairing', 'Slow builds']
  for (const user of everyone) await eventually(async () => (await user.texts()).sort(), all)
  expect(await Promise.all(everyone.map(readable))).toEqual([
    ['Slow builds'],
    ['Flaky tests', 'Pairing'],
    ['Long meetings'],
  ])

  await mouse.press('Turn all over')
  for (const user of everyone) await eventually(() => readable(user), all)
  expect((await phone.items()).filter(({ meta }) => meta)).toEqual([])

  // Grouping: by key into the other column, and by mouse to its top.
  await tabTo(keys, 'Flaky tests')
  await keys.keys('ArrowRight', 'ArrowUp', 'ArrowUp')
  await eventually(async () => (await columnsOf(mouse))[1][0], 'Flaky tests')
  const [, [, second, third]] = await columnsOf(mouse)
  await mouse.drag(await placeOf(mouse, third, 0.5), await placeOf(mouse, 'Flaky tests', 0.2))
  for (const user of everyone)
    await eventually(() => columnsOf(user), [['Pairing'], [third, 'Flaky tests', second]])

  // Each has two votes, and tries for a third.
  await mouse.press('Votes')
  await mouse.page.select('pierce/[data-place=votes] select', '2')
  await mouse.keys('Escape')
  for (const { page } of everyone) await page.waitForFunction(() => editor.state.styles.voting.limit === 2)
  await mouse.press('Voting')
  for (const text of ['Slow builds', 'Flaky tests', 'Pairing'])
    await mouse.page.mouse.click(...(await placeOf(mouse, text)))
  await tabTo(keys, 'Long meetings')
  await keys.keys('y', 'Shift+Y')
  await tabTo(keys, 'Flaky tests')
  await keys.keys('y', 'y', 'y')
  await phone.press('Zoom: ' + (await textsOf(phone, '[data-name=zoomLevel]'))[0], 'Zoom to fit', 'Voting')
  for (const text of ['Pairing', 'Slow builds', 'Long meetings']) await tap(text, 0.8)
  expect(await textsOf(phone, '.votes-left')).toEqual(['0 votes left'])
  await eventually(
    async () => (await textsOf(mouse, '[data-inkfold-part=vote-count]')).sort(),
    ['1', '2', '3'],
  )

  await phone.press('Votes')
  await eventually(
    () => textsOf(phone, '.ranking li'),
    ['Flaky tests3 votes', 'Slow builds2 votes', 'Pairing1 vote'],
  )
  await phone.press('Slow builds')
  expect(await phone.page.evaluate(() => editor.board.get(editor.state.selection[0]).text)).toBe(
    'Slow builds',
  )

  await eventually(async () => (await keys.items()).length, 4 + 4 + 6)
  await keys.keys('F6')
  await pressByKeys(keys, 'Votes')
  await pressByKeys(keys, 'Export…')
  const { text: markdown } = await keys.download(() => pressByKeys(keys, 'Download'))
  expect(markdown).toBe(
    '# Went well\n\n- Pairing (1 vote)\n\n' +
      '# To improve\n\n- Flaky tests (3 votes)\n- Slow builds (2 votes)\n- Long meetings\n\n# Ideas\n\n# Actions\n',
  )
  await mouse.press('Select', 'Menu', 'Export…', 'CSV')
  const { text: csv } = await mouse.download(() => mouse.press('Download'))
  const { data } = Papa.parse(csv, { header: true, skipEmptyLines: true })
  expect(data.map(({ text, frame, votes }) => `${text}|${frame}|${votes}`).sort()).toEqual([
    'Flaky tests|To improve|3',
    'Long meetings|To improve|0',
    'Pairing|Went well|1',
    'Slow builds|To improve|2',
  ])

  // The others follow a presenter, and see the laser on the same note.
  await mouse.keys('Shift+P', 'ArrowRight')
  for (const user of [keys, phone])
    await eventually(
      async () => Math.abs((await placeOf(user, 'To improve'))[0] - user.page.viewport().width / 2) < 3,
      true,
    )
  await mouse.page.mouse.move(...(await placeOf(mouse, 'Flaky tests')))
  await mouse.page.mouse.down()
  await phone.waitFor('.laser circle')
  const dot = await phone.page.$eval('pierce/.laser circle', ({ cx, cy }) => [
    cx.baseVal.value,
    cy.baseVal.value,
  ])
  expect(dot).toEqual((await placeOf(phone, 'Flaky tests')).map((value) => expect.closeTo(value, -0.5)))
  await mouse.page.mouse.up()
  await mouse.keys('Escape')
  await phone.page.waitForFunction(
    () => !inApp().querySelector('.laser') && !inApp().textContent.includes('Following'),
  )
}, 300_000)
