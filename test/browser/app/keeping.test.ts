// One user's visits, in order: each test finds the board as the one before left it.
import { beforeAll, expect, test } from 'vitest'
import { useApp } from './user.ts'

const openApp = useApp()
let user, page
beforeAll(async () => {
  user = await openApp()
  page = user.page
})

async function visit(query = '') {
  await page.goto(page.url().split('?')[0] + query)
  await user.ready()
}

async function writeNote(text) {
  await user.keys('n')
  await page.mouse.click(450, 300)
  await page.keyboard.type(text)
  await user.keys('Escape')
}

test('a new user gets the opening board, all in view and with nothing to undo', async () => {
  const items = await user.items()
  expect(items.some(({ color }) => color === 'transparent')).toBe(true)
  expect(items.some(({ noteId, opacity }) => noteId && opacity < 1)).toBe(true)
  const pressures = items.flatMap(({ points = [] }) => points.map((point) => point[2]))
  expect(new Set(pressures).size).toBeGreaterThan(50)
  const { inView, canUndo } = await page.evaluate(() => {
    const [from, to] = [0, 1].map((far) =>
      editor.renderer.toBoard({ x: far * innerWidth, y: far * innerHeight }),
    )
    const view = { minX: from.x, minY: from.y, maxX: to.x, maxY: to.y }
    return { inView: editor.board.hitRectangle(view, 'inside').length, canUndo: editor.state.canUndo }
  })
  expect([inView, canUndo]).toEqual([items.length, false])
})

test('the board, the camera and the choices come back, and the opening board does not', async () => {
  await user.press('Menu', 'Dark', 'Clear the board')
  await user.notice('The board is clear')
  await user.press('Zoom in', 'Pen', 'Green')
  await user.saved()
  await page.evaluate(() => {
    const label = inApp().querySelector('.save-status')
    window.said = []
    new MutationObserver(() => said.push(label.textContent)).observe(label, { childList: true })
  })
  await writeNote('kept')
  await user.saved()
  expect((await page.evaluate('said')).slice(-2)).toEqual(['Saving', 'Saved'])
  const view = () =>
    page.evaluate(() => [editor.renderer.camera, editor.state.styles, inApp().firstChild.dataset.theme])
  const before = await view()

  await visit()
  expect(await user.items()).toMatchObject([{ text: 'kept' }])
  expect(await view()).toEqual(before)
  expect(before).toMatchObject([{}, { pen: { color: '#16884c' } }, 'dark'])
})

test("a generated board, and edits to it, leave the user's own board and camera alone", async () => {
  const state = async () => [await user.items(), await page.evaluate(() => editor.renderer.camera)]
  const before = await state()
  await visit('?notes=30&strokes=20')
  expect([(await user.texts()).length, (await user.items()).length]).toEqual([30, 50])
  await user.press('Zoom out')
  await writeNote('lost')
  await visit('?notes=many')
  expect(await user.notice('No board was generated')).toContain('notes must be a whole number, not "many"')
  await Promise.all([page.waitForNavigation(), page.click('pierce/.notice .text-button')])
  await user.ready()
  expect(await state()).toEqual(before)
})

test('a write that fails for lack of space gives a lasting warning, and the board can still be downloaded', async () => {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype
    window.isFull = true
    IDBObjectStore.prototype.put = function (...record) {
      if (isFull) throw new DOMException('Full', 'QuotaExceededError')
      return put.apply(this, record)
    }
  })
  await writeNote('at risk')
  expect(await user.notice('not being saved')).toContain('no space left')
  expect(await page.$eval('pierce/.save-status', ({ textContent }) => textContent)).toBe('Not saved')
  expect(await page.$('pierce/.notice [aria-label=Dismiss]')).toBeNull()

  const { text } = await user.download(() => user.press('Download the board'))
  expect(JSON.parse(text).items).toMatchObject([{ text: 'kept' }, { text: 'at risk' }])
  await user.press('Try again')
  expect(await user.shown('.notice.warning')).toBe(true)

  await page.evaluate(() => {
    window.isFull = false
    inApp().querySelector('.notice button:last-child').click()
  })
  await user.saved()
  expect(await user.shown('.notice.warning')).toBe(false)
})

test('a record that cannot be read is reported, and the rest opens', async () => {
  await page.evaluate(async () => {
    const database = await new Promise((resolve) => {
      indexedDB.open('inkfold:default').onsuccess = ({ target }) => resolve(target.result)
    })
    const writing = database.transaction('items', 'readwrite')
    writing
      .objectStore('items')
      .put({ id: 'bad', type: 'note', order: 'a0', x: 'left', y: 0, text: 'precious' })
    await new Promise((resolve) => (writing.oncomplete = resolve))
  })
  await visit()
  await user.notice('1 saved record could not be read')
  expect(await user.texts()).toEqual(['kept', 'at risk'])
  expect((await user.download(() => user.press('Download them'))).text).toContain('precious')
})

test('without WebGL2 the app says so, and the board can be downloaded', async () => {
  const { identifier } = await page.evaluateOnNewDocument(() => {
    const { getContext } = HTMLCanvasElement.prototype
    HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, ...options)
    }
  })
  await page.reload()
  await page.removeScriptToEvaluateOnNewDocument(identifier)
  for (const button of ['Download the board', 'As a picture (SVG)', 'As a table (CSV)']) {
    expect((await user.download(() => user.press(button))).text).toContain('kept')
  }
  expect(await page.$eval('pierce/.app', ({ innerText }) => innerText)).toMatch(/WebGL2[^]*2 notes/)
})

test('a browser that forbids storage still gives a working board, with a warning', async () => {
  await page.evaluateOnNewDocument(() => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError')
        },
      })
    }
  })
  await visit()
  await user.notice('not being saved')
  await user.press('Menu', 'Dark')
  await user.keys('Escape')
  await writeNote('for now')
  expect((await user.download(() => user.press('Download the board'))).text).toContain('for now')
})
