// These need a profile on disk, and a browser that they may kill.
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { launchChromium } from '../../support/chromium.ts'
import { BLANK_PAGE, loadModules } from '../../support/page.ts'
import { MODULES, until } from './tabs.ts'

let profile, browser, page

async function launch() {
  browser = await launchChromium({ userDataDir: profile })
  page = await browser.newPage()
  await page.goto(inject('origin') + BLANK_PAGE)
  await loadModules(page, MODULES)
}

/** Puppeteer starts the browser in a process group of its own, so this ends every part of it at once. */
async function kill() {
  const child = browser.process()
  const exited = new Promise((resolve) => child.once('exit', resolve))
  process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL')
  await exited
}

beforeAll(async () => {
  profile = mkdtempSync(join(tmpdir(), 'inkfold-profile-'))
  await launch()
})
afterAll(async () => {
  await kill()
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
})

// First, since Chromium remembers for a while that there was room.
test('a picture that does not fit holds back no item, and removing it ends the warning', async () => {
  const session = await page.createCDPSession()
  const origin = inject('origin')
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 500_000 })
  await loadModules(page, ['/test/browser/storage/photos.ts'])
  const result = await page.evaluate(async () => {
    await start('no room', [photo])
    const id = board.add({ type: 'photo', assetId: await board.assets.add(pictureOf(noise(30_000).join())) })
    const error = await saved.flush().catch(String)
    const isAsked = !dispatchEvent(new Event('beforeunload', { cancelable: true }))
    const stored = (await storedRecords('no room')).length
    board.remove(id)
    await saved.flush()
    return { error, isAsked, stored, status: saved.status }
  })
  expect(result).toEqual({
    error: expect.stringContaining('no space'),
    isAsked: true,
    stored: 1,
    status: 'saved',
  })
})

test('a write that fails for lack of space gives a lasting warning, loses nothing, and is tried again', async () => {
  const session = await page.createCDPSession()
  const origin = inject('origin')
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 500_000 })
  await page.evaluate(async () => {
    await start('full')
    board.addNote({ x: 0, y: 0 })
    await saved.flush()
    window.statuses = []
    saved.subscribe(() => statuses.push(saved.status))
    board.transact(() => {
      board.addNote({ x: 1, y: 0 })
      board.addStroke({ points: noise(50_000) })
    })
  })
  await until(page, () => saved.status === 'failed')
  await loadModules(page, ['/src/files.ts'])
  const whileFull = await page.evaluate(async () => {
    board.addNote({ x: 2, y: 0 })
    const error = await saved.flush().catch(String)
    return {
      error,
      statuses,
      downloaded: JSON.parse(writeBoard(board)).items.length,
      stored: (await reopen('full')).size,
    }
  })
  expect(whileFull).toEqual({
    error: expect.stringMatching(/^InkfoldError: .*no space/),
    statuses: ['saving', 'failed'],
    downloaded: 4,
    stored: 1,
  })

  await session.send('Storage.overrideQuotaForOrigin', { origin })
  await until(page, () => saved.status === 'saved')
  expect(await page.evaluate(async () => [saved.error ?? null, (await reopen('full')).size])).toEqual([
    null,
    4,
  ])
})

test('killing the browser in mid-save leaves the board as it was before or after that transaction', async () => {
  const count = 1000
  const moveAll = (y) => board.transact(() => board.items().forEach(({ id }) => board.update(id, { y })))
  const rows = () =>
    page.evaluate(async () => {
      await start('killed')
      return [board.size, ...new Set(board.items().map(({ y }) => y))]
    })
  await page.evaluate(async (count) => {
    await start('killed')
    for (let x = 0; x < count; x++) board.addNote({ x, y: 0 })
    await saved.flush()
  }, count)

  // The page stands still at one request, and is killed there: after most of the items, then at the very end.
  for (const [y, store, requests, outcomes] of [
    [1, 'pages', 5, [0]],
    [2, 'writers', 1, [0, 2]],
  ]) {
    const session = await page.createCDPSession()
    await session.send('Debugger.enable')
    const paused = new Promise((resolve) => session.once('Debugger.paused', resolve))
    await page.evaluate(`{
      let left = ${requests}
      spyOnRequests((method, store) => { if (method !== 'get' && store === '${store}' && --left === 0) debugger })
      setTimeout(${moveAll}, 0, ${y})
    }`)
    await paused
    if (outcomes.length > 1) await session.send('Debugger.resume')
    await kill()
    await launch()
    expect(outcomes.map((outcome) => [count, outcome])).toContainEqual(await rows())
  }

  await page.evaluate(moveAll, 3)
  await page.evaluate(async () => {
    board.addStroke({ points: noise(20_000) })
    await saved.flush()
  })
  await kill()
  await launch()
  expect(await rows()).toEqual([count + 1, 3, null])
})

test('a record that the browser itself has lost is reported, and the rest opens', async () => {
  await page.evaluate(async () => {
    await start('lost')
    board.addNote({ x: 0, y: 0 })
    board.addStroke({ points: noise(30_000) })
    board.addNote({ x: 1, y: 0 })
    await saved.flush()
  })
  // Chromium keeps a large value in a file of its own.
  const files = readdirSync(profile, { recursive: true }).filter((path) => path.includes('.indexeddb.blob'))
  const large = files
    .map((path) => join(profile, path))
    .filter((path) => Math.abs(statSync(path).size - 720_000) < 20_000)
  expect(large).toHaveLength(1)
  rmSync(large[0])
  const result = await page.evaluate(async () => {
    const other = new Board()
    const otherSaved = await autosave(other, { name: 'lost' })
    const opened = { size: other.size, reasons: otherSaved.unreadable.map(({ reason }) => reason) }
    await editUntilCompacted('lost')
    const third = await autosave(new Board(), { name: 'lost' })
    opened.keptByCompaction = third.unreadable.length
    await third.destroy()
    // The page that still has the stroke can save it again.
    board.update(board.items()[1].id, { color: 'red' })
    await saved.flush()
    await otherSaved.flush()
    return { ...opened, mended: [other.size, otherSaved.unreadable.length] }
  })
  expect(result).toEqual({
    size: 2,
    reasons: [expect.stringContaining('could not read')],
    keptByCompaction: 1,
    mended: [3, 0],
  })
})
