import { readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { useApp } from './user.ts'

const openApp = useApp()
let user, page
beforeAll(async () => {
  user = await openApp()
  page = user.page
})

const textOf = (selector) => page.$eval(`pierce/${selector}`, (one) => one.textContent)
const until = (selector, text) =>
  page.waitForFunction(
    (selector, text) => inApp().querySelector(selector)?.textContent === text,
    {},
    selector,
    text,
  )
const frameTitles = async () =>
  (await user.items()).flatMap(({ type, text }) => (type === 'frame' ? text : []))

/** Counts the frames that the board draws from now on, in `window.drawn`. */
const countFrames = () =>
  page.evaluate(async () => {
    await editor.renderer.settled()
    window.drawn = 0
    editor.renderer.subscribe('frame', () => drawn++)
  })

test('the templates stay where they are when the list of boards comes in below them', async () => {
  await page.evaluate(() => {
    window.topOfTemplates = () => inApp().querySelector('.templates')?.getBoundingClientRect().top
    const observer = new MutationObserver(() => {
      if (topOfTemplates() === undefined) return
      window.atFirst = { top: topOfTemplates(), cards: inApp().querySelectorAll('.board-card').length }
      observer.disconnect()
    })
    observer.observe(inApp(), { childList: true, subtree: true })
  })
  await user.press('Menu', 'Boards…')
  await user.waitFor('.board-card')
  const [atFirst, top] = await page.evaluate('[atFirst, topOfTemplates()]')
  await user.press('Close')
  expect(atFirst).toEqual({ top, cards: 0 })
})

test('a template makes a new board, with the workshop’s bar open', async () => {
  expect(await user.shown('[data-place=workshop]')).toBe(false)
  await user.press('Menu', 'Boards…', 'Retrospective')
  await user.ready('editor.board.size === 4')
  expect(await frameTitles()).toEqual(['Went well', 'To improve', 'Ideas', 'Actions'])
  expect(await user.shown('[data-place=workshop]')).toBe(true)
})

test('with no room, a timer runs without drawing a frame, outlives a reload, pauses and rings', async () => {
  await countFrames()
  await user.press('Timer', '2 minutes')
  await until('.clock', '1:59')
  expect(await page.evaluate('drawn')).toBe(0)
  await user.press('Timer', 'Pause')
  const paused = await textOf('.clock')
  await user.saved()
  await page.reload()
  await user.ready()
  expect([await textOf('.clock'), (await frameTitles()).length]).toEqual([paused, 4])
  await user.press('Timer', 'Go on')
  await page.evaluate(() => {
    const { now } = Date
    Date.now = () => now() + 120_000
  })
  await user.notice('Time is up')
  await user.press('Dismiss', 'Timer', 'Stop the timer')
  expect(await user.shown('.clock')).toBe(false)
})

test('presenting steps through the frames, and the laser’s trail fades without drawing a frame', async () => {
  const middleFrame = () =>
    page.evaluate(() => {
      const { x } = editor.renderer.toBoard({ x: innerWidth / 2, y: 0 })
      return editor.board.items().find((one) => Math.abs(one.x + one.width / 2 - x) < 5)?.text
    })
  await user.press('Present the frames')
  expect([await middleFrame(), await user.shown('[data-place=tools]')]).toEqual(['Went well', false])
  await user.keys('End', 'ArrowLeft')
  await user.press('Previous frame')
  expect([await middleFrame(), await textOf('.slide-position')]).toEqual(['To improve', '2 of 4'])

  await countFrames()
  const laser = () =>
    page.evaluate(() => [...new Set([...inApp().querySelectorAll('.laser *')].map((one) => one.tagName))])
  for (const [motion, expected] of [
    ['reduce', ['circle']],
    ['no-preference', ['circle', 'path']],
  ]) {
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: motion }])
    await page.mouse.move(300, 300)
    await page.mouse.down()
    await page.mouse.move(400, 320)
    expect(await laser()).toEqual(expected)
    await page.mouse.up()
    await page.waitForFunction(() => !inApp().querySelector('.laser'))
  }
  expect(await page.evaluate(() => [drawn, editor.board.size])).toEqual([0, 4])
  await user.keys('Escape')
  expect([await user.shown('[data-place=tools]'), await page.evaluate('editor.state.tool')]).toEqual([
    true,
    'select',
  ])
})

test('a host adds templates and hides the app’s, and one that cannot be read makes no board', async () => {
  const host = await openApp({ modules: ['/src/app.ts', '/src/storage.ts'] })
  const file = readFileSync(new URL('../../fixtures/version-1.inkfold', import.meta.url), 'utf8')
  const count = await host.page.evaluate(async (file) => {
    const templates = [
      { label: 'Ours', load: async () => new Response(file) },
      { label: 'Gone', load: async () => new Response('', { status: 404 }) },
    ]
    window.app = await mountApp(document.body, { page: true, templates, hide: ['kanban'] })
    return (await storedBoards.list()).length
  }, file)
  await host.press('Menu', 'Boards…', 'Gone')
  await host.page.waitForFunction(() => inApp().querySelector('.problem').textContent.includes('404'))
  expect(
    await host.page.$$eval('pierce/.templates button', (all) => all.map((one) => one.textContent)),
  ).toEqual(['Ours', 'Gone', 'Retrospective', 'Brainstorm', 'Event storming', 'Lined page'])
  await host.press('Ours')
  await host.ready(
    `app.board.size === ${JSON.parse(file).items.length} && inApp().textContent.includes('Ours')`,
  )
  expect(await host.page.evaluate(async () => (await storedBoards.list()).length)).toBe(count + 1)
})
