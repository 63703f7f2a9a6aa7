// A first visit to the app, with real input, in every engine.
import { expect, test } from 'vitest'
import { loadModules, useBrowser } from '../../support/page.ts'

const { open } = useBrowser()

test('a stroke is drawn, a note typed, an edit undone, and after a reload the board exports as it was', async () => {
  const page = await open({ viewport: { width: 700, height: 500 } })
  const { keyboard, mouse } = page
  const items = () => page.evaluate(() => JSON.parse(JSON.stringify(app.editor.board.items())))
  async function start() {
    await loadModules(page, ['/src/app.ts', '/src/files.ts', '/test/support/stage.ts'])
    await page.evaluate(async () => {
      const container = document.body.appendChild(document.createElement('div'))
      container.style.cssText = 'position: fixed; inset: 0'
      window.app = await mountApp(container)
      app.editor.focus()
    })
  }
  async function draw(y) {
    await mouse.move(200, y)
    await mouse.down()
    await mouse.move(500, y + 20, { steps: 6 })
    await mouse.up()
  }

  await start()
  await page.evaluate(() => {
    const { board, renderer } = app.editor
    board.transact(() => board.items().forEach(({ id }) => board.has(id) && board.remove(id)))
    renderer.setCamera({ x: 0, y: 0, zoom: 1 })
    app.editor.setTool('select')
  })
  await mouse.click(350, 200, { count: 2 })
  await keyboard.type('Ship it')
  await keyboard.press('Escape')
  await keyboard.press('p')
  await draw(330)
  await expect.poll(items).toMatchObject([{ text: 'Ship it' }, { type: 'stroke' }])
  const kept = await items()
  await draw(355)
  await expect.poll(items).toHaveLength(3)
  await keyboard.down('Control')
  await keyboard.press('z')
  await keyboard.up('Control')
  await expect.poll(items).toEqual(kept)

  await page.waitForFunction(() =>
    Boolean(
      document.querySelector('inkfold-app').shadowRoot.querySelector('.save-status[data-status=saved]'),
    ),
  )
  await page.reload()
  await start()
  expect(await items()).toEqual(kept)

  const { read, svg, dark } = await page.evaluate(async () => {
    const { board } = app.editor
    const image = await createImageBitmap(await toPng(board, { background: '#ffffff' }))
    const context = createContext(image.width, image.height)
    context.drawImage(image, 0, 0)
    const { data } = context.getImageData(0, 0, image.width, image.height)
    return {
      read: JSON.parse(JSON.stringify((await readBoard(writeBoard(board))).board.items())),
      svg: await toSvg(board),
      dark: data.filter((value, at) => at % 4 === 0 && value < 80).length / (data.length / 4),
    }
  })
  expect(read).toEqual(kept)
  expect(svg).toContain('Ship')
  // The share of the picture that is words and ink.
  expect(dark).toBeGreaterThan(0.005)
  expect(dark).toBeLessThan(0.2)
})
