import { expect, test } from 'vitest'
import { useBrowser } from '../../support/page.ts'

const { open } = useBrowser()

test('the app is styled, takes a note, and opens its menus', async () => {
  const page = await open({ modules: ['/src/app.ts'], viewport: { width: 700, height: 500 } })
  await page.evaluate(async () => {
    window.app = await mountApp(document.body, { page: true, storage: false })
    window.shown = (name) =>
      [...app.element.shadowRoot.querySelectorAll(`[data-name=${name}]`)].find(
        // A panel is placed in the frame after it opens.
        (control) => control.getClientRects().length && control.closest('.popover')?.style.left !== '',
      )
  })
  async function press(name) {
    await page.waitForFunction(`Boolean(shown('${name}'))`)
    const { x, y } = await page.evaluate((name) => shown(name).getBoundingClientRect().toJSON(), name)
    await page.mouse.click(x + 10, y + 10)
  }
  const texts = () => page.evaluate(() => app.board.items().map(({ text }) => text))

  expect(await page.evaluate(() => shown('pen').getBoundingClientRect().bottom)).toBe(488)
  await press('note')
  await page.mouse.click(350, 260)
  await page.keyboard.type('one')
  await press('duplicate')
  expect(await texts()).toEqual(['one', 'one'])

  // WebKit's driver cannot let go of the right button, and has no Menu key.
  await page.evaluate(
    () =>
      void app.element.shadowRoot.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'ContextMenu' }),
      ),
  )
  await page.waitForFunction(`Boolean(shown('sendToBack'))`)
  await press('lock')
  expect(await page.evaluate(() => app.board.items()[1].locked)).toBe(true)
  await press('menu')
  await press('clear')
  await page.waitForFunction('app.board.size === 1')
})
