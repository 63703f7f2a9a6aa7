// One user's boards, in order: each test finds them as the one before left them.
import { beforeAll, expect, test } from 'vitest'
import { useApp } from './user.ts'

const openApp = useApp()
let user, page
beforeAll(async () => {
  const prepare = (page) => page.evaluateOnNewDocument(() => (navigator.storage.persist = async () => false))
  user = await openApp({ prepare })
  page = user.page
})

const namesIn = (list) =>
  page.evaluate(
    (list) => [...inApp().querySelectorAll(`${list} strong`)].map((name) => name.textContent),
    list,
  )
const kept = () => expect.poll(() => namesIn('.dialog-body > .board-cards'), { timeout: 20_000 })
const binned = () => expect.poll(() => namesIn('details > .board-cards'), { timeout: 20_000 })
const texts = (who = user) => expect.poll(who.texts, { timeout: 20_000 })

async function pressOn(board, button) {
  const selector = `.board-card > [aria-label="${board}"] ${button ? `[aria-label="${button}"]` : 'button'}`
  await user.waitFor(selector)
  await page.evaluate((selector) => inApp().querySelector(selector).focus(), selector)
  await user.keys('Enter')
}

async function rename(board, name) {
  await pressOn(board, 'Rename')
  await page.keyboard.type(name)
  await user.keys('Enter')
}

async function reload() {
  await page.reload()
  await user.ready()
}

test('a browser that will not promise to keep the board gets advice to keep a file, once there is work', async () => {
  await user.saved()
  expect(await user.shown('.notice')).toBe(false)
  await user.reset()
  await user.keys('Enter')
  await page.keyboard.type('first')
  await user.keys('Escape')
  await user.notice('Keep a file of this board')
  expect((await user.download(() => user.press('Download the board'))).text).toContain('first')
  await reload()
  await page.evaluate(() => navigator.storage.persist())
  expect(await user.shown('.notice')).toBe(false)
})

test('the list shows the board with its picture and its age, and a name stays text', async () => {
  await user.press('Boards: Untitled')
  await rename('Untitled', '<b>Retro')
  await kept().toEqual(['<b>Retro'])
  await page.waitForFunction(() => {
    const card = inApp().querySelector('.board-card canvas').getContext('2d')
    const [red, green, blue] = card.getImageData(240, 45, 1, 1).data
    return Math.hypot(red - 255, green - 232, blue - 102) < 20
  })
  expect(await page.$eval('pierce/.board-card time', ({ textContent }) => textContent)).toMatch(/now|minute/)
  await rename('<b>Retro', 'Retro')
  await page.waitForFunction(() => document.title === 'Retro – inkfold')
})

test('a new board is empty, leaves the first alone, and is the one that a reload opens', async () => {
  await user.press('New board')
  await texts().toEqual([])
  await user.keys('Enter')
  await page.keyboard.type('second')
  await user.saved()
  await reload()
  expect(await user.texts()).toEqual(['second'])

  await user.press('Menu', 'Boards…')
  await kept().toEqual(['Retro', 'Untitled'])
  await user.press('Retro')
  await texts().toEqual(['first'])
  // What the page added to the menu has come along.
  await user.press('Menu')
  expect(await user.shown('a[href="bench.html"]')).toBe(true)
  await user.keys('Escape')
})

test('a duplicate has the latest edit, and then goes its own way', async () => {
  await page.evaluate(() => void editor.board.addNote({ x: 300, y: 0, text: 'latest' }))
  await user.press('Boards: Retro')
  await pressOn('Retro', 'Duplicate')
  await user.press('Retro (copy)')
  await user.waitFor('[aria-label="Boards: Retro (copy)"]')
  expect(await user.texts()).toEqual(['first', 'latest'])
  await user.reset([{ x: 0, y: 0, text: 'copy' }])
})

test('when the open board goes to the bin, every tab leaves it, and it can be restored whole', async () => {
  await user.saved()
  const other = await openApp()
  expect(await other.texts()).toEqual(['copy'])
  await page.bringToFront()
  await user.press('Boards: Retro (copy)')
  await pressOn('Retro (copy)', 'Move to the bin')
  await texts().toEqual(['first', 'latest'])
  await texts(other).toEqual(['first', 'latest'])
  await other.page.close()

  await kept().toEqual(['Retro', 'Untitled'])
  await user.press('Bin (1)', 'Restore', 'Retro (copy)')
  await texts().toEqual(['copy'])
})

test.each([
  ['cleared', () => user.press('Menu', 'Clear the board'), []],
  [
    'replaced by a file',
    () => user.open({ 'a.txt': 'new' }).then(() => user.press('Replace this board')),
    ['new'],
  ],
])('a board that is %s can be brought back after a reload', async (_, destroy, left) => {
  const before = await user.items()
  await destroy()
  await texts().toEqual(left)
  await user.saved()
  await reload()
  expect(await user.texts()).toEqual(left)

  await user.press('Menu', 'Boards…', 'Bin (1)')
  const [name] = await namesIn('details > .board-cards')
  await user.press('Restore', name)
  await expect.poll(user.items, { timeout: 20_000 }).toEqual(before)
})

test('a board of which no copy can be kept is not cleared', async () => {
  await page.evaluate(() => {
    const { open } = IDBFactory.prototype
    IDBFactory.prototype.open = () => {
      throw new DOMException('Full', 'QuotaExceededError')
    }
    window.makeRoom = () => (IDBFactory.prototype.open = open)
  })
  await user.press('Menu', 'Clear the board')
  await user.notice('The board was not cleared')
  await page.evaluate(() => void makeRoom())
  expect(await user.texts()).toEqual(['copy'])
  await user.press('Dismiss')
})

test('a board with edits that cannot be saved is not left unasked', async () => {
  await page.evaluate(() => {
    const { put, add } = IDBObjectStore.prototype
    IDBObjectStore.prototype.put = IDBObjectStore.prototype.add = () => {
      throw new DOMException('Full', 'QuotaExceededError')
    }
    window.makeRoom = () => Object.assign(IDBObjectStore.prototype, { put, add })
    editor.board.addNote({ x: 300, y: 0, text: 'at risk' })
  })
  await user.press('Menu', 'Boards…', 'Retro', 'Cancel', 'Close')
  expect(await user.texts()).toEqual(['copy', 'at risk'])
  await page.evaluate(() => {
    makeRoom()
    editor.board.addNote({ x: 600, y: 0 })
  })
  await user.saved()
})

test("a file's background is the board's, after a reload too, until the menu takes it off", async () => {
  const corner = () =>
    page.evaluate(() => {
      editor.renderer.render()
      const context = new OffscreenCanvas(1, 1).getContext('2d')
      context.drawImage(editor.renderer.canvas, 0, 0)
      return context.getImageData(0, 0, 1, 1).data.join()
    })
  const elements = [{ id: 'a', type: 'rectangle', x: 0, y: 0, width: 90, height: 60 }]
  await user.reset()
  await user.press('Menu', 'Plain')
  await user.keys('Escape')
  await user.open({
    'a.excalidraw': JSON.stringify({
      type: 'excalidraw',
      elements,
      appState: { viewBackgroundColor: '#102030' },
    }),
  })
  await user.notice('Added 1')
  await page.waitForFunction(
    `import('/src/storage.ts').then(async ({ storedBoards }) => (await storedBoards.list()).some((one) => one.background))`,
  )
  await user.saved()
  await reload()
  expect([await user.items(), await corner()]).toMatchObject([[{ type: 'shape' }], '16,32,48,255'])
  await user.press('Menu', "Use the theme's background")
  expect(await corner()).toBe('245,243,238,255')
})

test('emptying the bin asks first, and then deletes the database', async () => {
  const databases = () => page.evaluate(async () => (await indexedDB.databases()).length)
  await user.press('Menu', 'Boards…')
  await pressOn('Untitled', 'Move to the bin')
  const before = await databases()
  await user.press('Bin (1)', 'Empty the bin', 'Cancel')
  await binned().toEqual(['Untitled'])
  await user.press('Empty the bin', 'Delete for good')
  await binned().toEqual([])
  await expect.poll(databases).toBe(before - 1)
})
