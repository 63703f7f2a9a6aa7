import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { preview } from 'vite'
import { beforeAll, expect, test } from 'vitest'
import { PHONE, useApp } from './user.ts'

const BASE = '/some/team/board/'
const openApp = useApp()
const requests = []
const failures = []
let user, page, site

beforeAll(async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'inkfold-site-'))
  const env = { ...process.env, NODE_ENV: 'production' }
  await promisify(execFile)('npm', ['run', 'build:demo', '--', '--outDir', outDir], { env })
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base: BASE,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  })
  site = server.resolvedUrls.local[0]

  function prepare(page) {
    page.on('request', (request) => requests.push(request.url()))
    page.on('response', (response) => response.status() >= 400 && failures.push(response.url()))
  }
  user = await openApp({ url: site, viewport: PHONE, prepare })
  page = user.page
  return async () => {
    await server.close()
    rmSync(outDir, { recursive: true })
  }
}, 180_000)

test('the built site draws its opening board under a base path, on a phone', async () => {
  expect(site).toContain(BASE)
  const { yellow, fonts } = await page.evaluate(async () => {
    const { board, renderer } = editor
    await renderer.settled()
    renderer.render()
    const context = new OffscreenCanvas(innerWidth, innerHeight).getContext('2d')
    context.drawImage(renderer.canvas, 0, 0, innerWidth, innerHeight)
    const note = board.items().find(({ text }) => text?.startsWith('Double-tap'))
    const { x, y } = renderer.toScreen({ x: note.x + 180, y: note.y + 15 })
    return {
      yellow: [...context.getImageData(x, y, 1, 1).data],
      fonts: [...document.fonts].map(({ status }) => status),
    }
  })
  // Matt paper is a little duller than its colour.
  expect(yellow).toEqual([0xff, 0xe8, 0x66, 255].map((channel) => expect.closeTo(channel, -1.4)))
  expect(new Set(fonts)).toEqual(new Set(['loaded']))
})

test('a finger writes a note, draws on it, opens a file and exports the board', async () => {
  await user.press('Menu', 'Clear the board')
  await user.notice('The board is clear')
  await user.press('Sticky note', 'Pink')
  await page.touchscreen.tap(200, 400)
  await page.keyboard.type('By thumb')
  await user.press('Pen')
  await page.touchscreen.touchStart(170, 440)
  for (const x of [190, 210, 230]) await page.touchscreen.touchMove(x, 445)
  await page.touchscreen.touchEnd()
  await user.press('Pen settings', 'Marker')
  await user.open({ 'ideas.csv': 'text\nFrom a file' })
  await user.press('Add to this board')
  await user.notice('Added 1 note')

  const items = await user.items()
  expect(items).toMatchObject([
    { text: 'By thumb', color: '#ffa6c5' },
    { noteId: items[0].id },
    { text: 'From a file' },
  ])
  const { text } = await user.download(() => user.press('Menu', 'Export…', 'SVG', 'Download'))
  expect(text).toContain('@font-face')
})

test('the button for the next note stays above the keyboard, and the typing goes on', async () => {
  await user.reset([{ x: 20, y: 100, width: 150, height: 150, text: 'one' }])
  await user.keys('Tab', 'Enter')
  await page.evaluate(() => {
    // All that a page can tell of an on-screen keyboard.
    Object.defineProperty(visualViewport, 'height', { value: 500, configurable: true })
    visualViewport.dispatchEvent(new Event('resize'))
  })
  const bottom = await page.$eval('pierce/.typing-bar', (bar) => bar.getBoundingClientRect().bottom)
  expect(bottom).toBe(492)
  await user.press('Next note')
  await page.keyboard.type('two')
  expect(await user.texts()).toEqual(['one', 'two'])
  await user.press('Done')
  expect(await user.shown('.typing-bar')).toBe(false)
  await page.evaluate(() => delete visualViewport.height)
})

test('a long press opens the context menu, which outlasts the finger', async () => {
  await user.reset([{ x: 20, y: 200, text: 'one' }])
  await page.touchscreen.touchStart(100, 300)
  await user.waitFor('[data-place=contextMenu]:popover-open')
  await page.touchscreen.touchEnd()
  await user.press('Duplicate')
  expect(await user.texts()).toEqual(['one', 'one'])
})

test('a language is fetched only when it is chosen', async () => {
  const languages = () => requests.flatMap((url) => /spanish|arabic/.exec(url) ?? [])
  expect(languages()).toEqual([])
  await user.press('Menu')
  for (const language of ['es', 'en']) {
    await page.select('pierce/[data-place=menu] select', language)
    await user.waitFor(`.app[lang=${language}] [data-name=menu]`)
    await page.click('pierce/[data-name=menu]')
  }
  await user.keys('Escape')
  expect(languages()).toEqual(['spanish'])
})

test('the menu leads to the playground and the benchmark', async () => {
  await user.press('Menu')
  const links = await page.$$eval('pierce/.menu a[href$=".html"]', (links) => links.map(({ href }) => href))
  expect(links).toEqual([`${site}playground.html`, `${site}bench.html`])
  for (const link of links) {
    await page.goto(link)
    await page.waitForSelector('button, input')
  }
})

test('all of that asked no other origin for anything, and nothing outside the base path', () => {
  const fetched = requests.filter((url) => !/^(data|blob):/.test(url))
  expect(fetched.length).toBeGreaterThan(10)
  expect(fetched.filter((url) => !url.startsWith(site))).toEqual([])
  expect(failures).toEqual([])
})
