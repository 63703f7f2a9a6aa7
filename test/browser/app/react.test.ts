import { readFileSync } from 'node:fs'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, inject, test } from 'vitest'
import { Board } from '../../../src/index.ts'
import { Inkfold, InkfoldEditor, Pin, useItems } from '../../../src/react.ts'
import { useApp } from './user.ts'

const openApp = useApp()
const EXAMPLE = 'docs/examples/react-tickets'

test('the page of tickets takes at most 25 lines', () => {
  expect(readFileSync(`${EXAMPLE}/main.tsx`, 'utf8').trimEnd().split('\n').length).toBeLessThanOrEqual(25)
})

test('its tool makes a ticket, whose badge rides in a drag, its menu entry works, and all comes back', async () => {
  const user = await openApp({ url: `${inject('origin')}/${EXAMPLE}/index.html`, ready: 'window.inApp()' })
  const { page } = user
  const badge = () =>
    page.$eval('.badge', (badge) => {
      const { x, y } = badge.getBoundingClientRect()
      return { x, y, text: badge.textContent, color: getComputedStyle(badge).backgroundColor }
    })
  const stored = async () => JSON.parse(await page.evaluate('localStorage.tickets')).items

  await user.press('Ticket')
  await page.mouse.click(200, 200)
  await page.waitForSelector('.badge')
  const [note] = await stored()
  const before = await badge()
  expect(before).toMatchObject({ text: `T-${note.meta.ticket}`, color: 'rgb(0, 0, 128)' })

  await user.press('Select')
  await page.mouse.move(300, 300)
  await page.mouse.down()
  await page.mouse.move(450, 380, { steps: 3 })
  await user.frame()
  const during = await badge()
  expect([during.x - before.x, during.y - before.y].map(Math.round)).toEqual([150, 80])
  expect(await stored()).toEqual([note])
  await page.mouse.up()

  await page.mouse.click(450, 380, { button: 'right' })
  await user.press('Mark as done')
  await page.reload()
  await page.waitForSelector('.badge')
  expect(await stored()).toMatchObject([{ x: 350, y: 280, color: 'lime', meta: note.meta }])
  expect((await badge()).text).toBe(before.text)
})

test('in StrictMode there is one app, which new props and inline functions do not start again', async () => {
  const user = await openApp({ modules: ['/test/browser/app/react-page.tsx'] })
  const { page } = user
  await page.evaluate(() => show({ theme: 'light', text: 'first' }))
  await page.waitForFunction('mounts.length')
  await page.evaluate(() => show({ theme: 'dark', text: 'second' }))
  await user.waitFor('[data-theme=dark]')
  await user.press('Stamp')
  await page.mouse.click(300, 300)
  const state = () =>
    page.evaluate(() => [
      mounts.length,
      document.querySelectorAll('inkfold-app').length,
      board.items().map(({ text }) => text),
    ])
  expect(await state()).toEqual([1, 1, ['second']])
  expect(await page.$eval('[slot=corner]', (child) => [child.textContent, child.checkVisibility()])).toEqual([
    'second',
    true,
  ])

  await page.evaluate(() => show({ theme: 'dark', language: 'es' }))
  await user.waitFor('[aria-label=Herramientas]')
  expect(await state()).toEqual([2, 1, ['second']])
  await page.evaluate(() => root.unmount())
  expect(await state()).toEqual([2, 0, ['second']])
})

test('on a server, both components give an empty box', () => {
  const board = new Board()
  board.addNote({ x: 0, y: 0 })
  for (const component of [Inkfold, InkfoldEditor]) {
    const Page = () =>
      createElement(
        component,
        { board },
        useItems(board).map(({ id }) => createElement(Pin, { id, key: id }, 'a')),
      )
    expect(renderToString(createElement(Page))).toBe('<div style="height:100%"></div>')
  }
})
