import { expect, test } from 'vitest'
import { loadWords } from '../../../src/app.ts'
import { useApp } from './user.ts'

const openApp = useApp()
const english = await loadWords('en')

test.each(['es-MX', 'AR'])('%s has every word, and each that takes values shows them', async (language) => {
  const words = await loadWords(language)
  const shapeOf = (table) =>
    Object.entries(table)
      .map(([name, word]) => `${name} ${typeof word}`)
      .sort()
  expect(shapeOf(words)).toEqual(shapeOf(english))
  // Each stands in for a number, a text or a list.
  const values = ['11', '12', '13'].map((text) => Object.assign(new String(text), { join: () => text }))
  const say = (word) => word(...values.slice(0, word.length))
  const valuesIn = (text) => text.match(/1[123]/g)?.sort()
  for (const [name, word] of Object.entries(english)) {
    if (typeof word === 'function' && name !== 'easing')
      expect(valuesIn(say(words[name])), name).toEqual(valuesIn(say(word)))
  }
  expect(words.translatedBy).not.toBe('')
})

test('an unknown language is English', async () => {
  for (const language of ['fi', 'constructor', '']) expect(await loadWords(language)).toBe(english)
})

test('Arabic, chosen in the menu, mirrors the app, keeps the view, and leaves no English anywhere', async () => {
  const user = await openApp({ query: '?notes=3' })
  const { page } = user
  await user.press('Zoom in', 'Menu')
  const camera = await page.evaluate('editor.renderer.camera')
  await page.select('pierce/[data-place=menu] select', 'ar')
  await user.notice('نموذجٌ لغوي')
  expect(await page.evaluate('editor.renderer.camera')).toEqual(camera)
  expect(
    await page.$eval('pierce/[data-name=menu]', (menu) => menu.getBoundingClientRect().left),
  ).toBeGreaterThan(800)

  const latin = await page.evaluate(async () => {
    editor.board.addStroke({ points: [[0, 0]] })
    editor.run('selectAll')
    const found = new Set()
    function collect() {
      for (const one of inApp().querySelectorAll('*')) {
        // Keys, the names of languages and formats, and what the page itself adds.
        if (one.closest('kbd, option[lang], .cards, a[href], .notice, .readout dd')) continue
        const texts = [...one.childNodes].filter(({ nodeType }) => nodeType === 3).map(({ data }) => data)
        for (const text of [...texts, one.ariaLabel, one.ariaDescription, one.placeholder]) {
          if (/[a-z]{3}/i.test(text ?? '') && !/[\u0600-\u06ff]/.test(text)) found.add(text)
        }
      }
    }
    for (const tool of ['select', 'pen', 'highlighter']) {
      editor.setTool(tool)
      await new Promise(requestAnimationFrame)
      for (const panel of inApp().querySelectorAll('.popover')) {
        panel.showPopover()
        panel.hidePopover()
      }
    }
    for (const name of ['help', 'export', 'find']) inApp().querySelector(`[data-name=${name}]`).click()
    collect()
    return [...found]
  })
  expect(latin).toEqual([])
})

test("a host's words replace the app's and the editor's, over the language of the page", async () => {
  const user = await openApp({ modules: ['/src/app.ts'] })
  const labels = await user.page.evaluate(async () => {
    document.body.lang = 'es'
    await mountApp(document.body, {
      storage: false,
      words: { menu: 'Carta', whiteboard: 'Muro', pen: undefined },
    })
    return ['[data-name=menu]', '[role=application]', '[data-name=pen]'].map(
      (one) => inApp().querySelector(one).ariaLabel,
    )
  })
  expect(labels).toEqual(['Carta', 'Muro', 'Bolígrafo'])
})
