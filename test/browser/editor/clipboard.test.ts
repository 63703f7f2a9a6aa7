// The browser has one clipboard, so every test that uses it is in this file.
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { loadModules } from '../../support/page.ts'
import { near, useEditor } from './driver.ts'

const user = useEditor()
const TEXT = '日本 😀 "</div><script>\nline two'
const SCENE = [
  { x: 60, y: 60, rotation: 0.3, color: 'pink', text: TEXT },
  {
    on: 0,
    size: 3,
    points: [
      [20, 40, 0.25],
      [60, 40, 0.75],
    ],
  },
  {
    color: 'red',
    points: [
      [200, 80],
      [220, 120],
    ],
  },
]
const withoutIdentity = (items) =>
  items.map((item) => ({ ...item, id: 0, order: 0, noteId: Boolean(item.noteId) }))

/** Naming the command is what makes the key work on macOS too. */
const key = (tab, command) =>
  tab.holding(['Control'], () =>
    tab.keyboard.press({ Copy: 'c', Cut: 'x', Paste: 'v' }[command], { commands: [command] }),
  )

/** Puts data on the system's clipboard, as another program would. */
async function copyElsewhere(flavours) {
  await user.evaluate((flavours) => {
    const write = (event) => {
      for (const [type, data] of Object.entries(flavours)) event.clipboardData.setData(type, data)
      event.preventDefault()
    }
    addEventListener('copy', write, { once: true, capture: true })
  }, flavours)
  await key(user, 'Copy')
}

async function drop(data, x, y) {
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await user.cdp.send('Input.dispatchDragEvent', { type, x, y, data: { ...data, dragOperationsMask: 1 } })
  }
}

test('copy in one tab and paste in another gives the same items, under the pointer', async () => {
  await user.mount(SCENE)
  await user.press('Control+a')
  await key(user, 'Copy')
  const { minX, minY, maxX, maxY } = await user.evaluate(() => board.bounds())
  const other = await user.openTab()
  await other.mount()
  await other.evaluate((camera) => editor.renderer.setCamera(camera), {
    x: (minX + maxX) / 2 - 300,
    y: (minY + maxY) / 2 - 200,
  })
  await other.mouse.move(300, 200)
  await key(other, 'Paste')
  const pasted = await other.items()
  expect(withoutIdentity(pasted)).toEqual(near(withoutIdentity(await user.items())))
  expect([pasted[1].noteId, await other.selection()]).toEqual([pasted[0].id, [pasted[0].id, pasted[2].id]])
  await key(other, 'Paste')
  expect((await other.items())[3]).toMatchObject(near({ x: 80, y: 80 }))
  await other.page.close()
})

test('a picture is pasted in another tab with its bytes, its data and its link, or left out by name', async () => {
  const other = await user.openTab()
  const bytes = [...PNG.sync.write(new PNG({ width: 3, height: 2 }))]
  for (const tab of [user, other]) {
    await loadModules(tab.page, ['/src/kinds/image/image.ts'])
    await tab.evaluate(() => void mount([], { kinds: [image] }))
  }
  const fields = { meta: { ticket: [7] }, link: 'https://example.org/' }
  const assetId = await user.evaluate((bytes) => board.assets.add(Uint8Array.from(bytes)), bytes)
  await user.evaluate(
    (fields) => {
      editor.select([board.add({ type: 'image', ...fields }), board.addNote({ x: 300, y: 0 })])
      const { write } = Clipboard.prototype
      window.written = new Promise((resolve) => {
        navigator.clipboard.write = (items) => write.call(navigator.clipboard, items).finally(resolve)
      })
    },
    { assetId, ...fields },
  )
  await key(user, 'Copy')
  await user.evaluate(() => written.then(() => delete navigator.clipboard.write))
  await key(other, 'Paste')
  expect(await other.items()).toMatchObject([{ assetId, ...fields }, { type: 'note' }])
  await other.page.waitForFunction((assetId) => board.assets.get(assetId), { polling: 20 }, assetId)
  expect(
    await other.evaluate(async (assetId) => [...(await board.assets.get(assetId)).bytes], assetId),
  ).toEqual(bytes)

  await other.mount()
  await key(other, 'Paste')
  expect(await other.items()).toMatchObject([{ type: 'note' }])
  expect(await other.evaluate(() => refusals)).toEqual([expect.stringMatching(/cannot hold.*image/)])
  await other.page.close()
})

test("cut takes the items away, and a text field is given the notes' words", async () => {
  await user.mount([...SCENE, { x: 300, y: 60, text: 'next' }])
  await user.press('Control+a')
  await key(user, 'Cut')
  expect(await user.items()).toEqual([])
  await user.press('Enter')
  await key(user, 'Paste')
  expect(await user.items()).toMatchObject([{ text: `${TEXT}\nnext` }])
})

test('pasted lines or spreadsheet cells become one note each, in one undo step', async () => {
  await user.mount()
  await copyElsewhere({ 'text/plain': 'one\r\n\r\ntwo\r\nthree\r\n' })
  await key(user, 'Paste')
  expect((await user.items()).map(({ text }) => text)).toEqual(['one', 'two', 'three'])
  await user.press('Control+z')
  await copyElsewhere({ 'text/plain': 'a\tb\tc\n\t"two\nlines"\t\n', 'text/html': '<table></table>' })
  await key(user, 'Paste')
  const notes = await user.items()
  expect(notes.map(({ text, x, y }) => [text, x - notes[0].x, y - notes[0].y])).toEqual(
    near([
      ['a', 0, 0],
      ['b', 224, 0],
      ['c', 448, 0],
      ['two\nlines', 224, 224],
    ]),
  )
})

test('a damaged, newer or too long paste is refused by name, and adds nothing', async () => {
  await user.mount()
  const html = (payload) => ({ 'text/html': `<div data-inkfold="${payload}">x</div>` })
  const note = { id: 'a', order: 'a0', type: 'note', x: 0, y: 0 }
  for (const flavours of [
    html('!!'),
    html(btoa('{"version":2,"items":[]}')),
    html(btoa(JSON.stringify({ version: 1, items: [note, { ...note, id: 'b', width: -1 }] }))),
    { 'text/plain': `fine\n${'x'.repeat(10_001)}` },
  ]) {
    await copyElsewhere(flavours)
    await key(user, 'Paste')
  }
  expect(await user.items()).toEqual([])
  expect(await user.evaluate(() => refusals)).toEqual(
    [/damaged/, /version 2/, /width/, /10,?000/].map((cause) => expect.stringMatching(cause)),
  )
})

test('the host is offered foreign text and dropped files first', async () => {
  await user.evaluate(() => {
    window.offers = []
    const onIncoming = ({ files, text, at }) => {
      offers.push({ files: files.map(({ name }) => name), text, at })
      return text.startsWith('{') || files.length > 0
    }
    mount([], { onIncoming })
  })
  await user.mouse.move(50, 60)
  await copyElsewhere({ 'text/plain': '{"type":"theirs"}' })
  await key(user, 'Paste')
  // On the find box, where the browser would open the file in place of the page.
  await user.press('Control+f')
  await drop({ items: [], files: [import.meta.filename] }, 200, 30)
  await drop({ items: [{ mimeType: 'text/plain', data: 'dropped' }] }, 200, 150)
  await user.page.waitForFunction(() => board.size > 0)
  expect(await user.evaluate(() => offers)).toEqual([
    { files: [], text: '{"type":"theirs"}', at: { x: 50, y: 60 } },
    { files: ['clipboard.test.ts'], text: '', at: { x: 200, y: 30 } },
    { files: [], text: 'dropped', at: { x: 200, y: 150 } },
  ])
  expect(await user.items()).toMatchObject([{ x: 100, y: 50, text: 'dropped' }])
})

test("buttons cut and paste through the system's clipboard, or without it where the page may not read it", async () => {
  const context = user.page.browserContext()
  for (const permissions of [[], ['clipboard-read', 'clipboard-sanitized-write']]) {
    await context.overridePermissions(new URL(user.page.url()).origin, permissions)
    await user.mount(SCENE)
    await copyElsewhere({ 'text/plain': 'older' })
    await user.evaluate(() => ['selectAll', 'cut'].forEach(editor.run))
    // A new editor has nothing but the system's clipboard to go by.
    if (permissions.length > 0) {
      await user.page.waitForFunction(async () => (await navigator.clipboard.readText()).includes('line two'))
      await user.mount()
    }
    await user.evaluate(() => editor.run('paste'))
    await user.page.waitForFunction(() => board.size > 0)
    expect(await user.items()).toMatchObject([{ text: TEXT }, { size: 3 }, { color: 'red' }])
  }
})

test('a paste by button straight after a cut gives what was cut, not what the clipboard held before', async () => {
  await user.mount(SCENE)
  await copyElsewhere({ 'text/plain': 'older' })
  await user.evaluate(() => ['selectAll', 'cut', 'paste'].forEach(editor.run))
  await user.page.waitForFunction(() => board.size > 0)
  expect(await user.items()).toMatchObject([{ text: TEXT }, { size: 3 }, { color: 'red' }])
})

test("read-only, cut only copies, paste and drop add nothing, and the page's own field keeps its clipboard", async () => {
  await user.mount([{ x: 60, y: 60, text: 'kept' }], { readOnly: true })
  await user.press('Control+a')
  await key(user, 'Cut')
  await key(user, 'Paste')
  await drop({ items: [{ mimeType: 'text/plain', data: 'dropped' }] }, 200, 150)
  await user.evaluate(() => {
    editor.setReadOnly(false)
    document.body.appendChild(document.createElement('input')).focus()
  })
  await key(user, 'Paste')
  await user.press('Control+a')
  for (const command of ['Cut', 'Paste', 'Paste']) await key(user, command)
  expect(await user.page.$eval('input', ({ value }) => value)).toBe('keptkept')
  expect(await user.items()).toMatchObject([{ text: 'kept' }])
})
