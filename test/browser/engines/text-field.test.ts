// Each engine lays out a text field in its own way.
import { beforeAll, expect, test } from 'vitest'
import { useBrowser } from '../../support/page.ts'

const { open } = useBrowser()
let page

beforeAll(async () => {
  page = await open({ modules: ['/test/browser/editor/stage.ts'], viewport: { width: 500, height: 500 } })
  await page.evaluate(async () => {
    mount([{ x: 20, y: 20, width: 300, height: 400, text: 'a', fontSize: 20 }])
    await editor.renderer.settled()
    editor.select(ids)
    editor.run('editText')
  })
})

test('the last of many lines stays within a pixel of where it is drawn', async () => {
  const jumps = await page.evaluate(() =>
    [13, 16, 17, 19, 21.5, 23, 26].map((fontSize) => {
      board.update(ids[0], { fontSize, text: 'line\n'.repeat(8) + 'end' })
      // A textarea does not tell where its lines are, so an element with the same style stands in for it.
      const twin = part('editor').appendChild(document.createElement('div'))
      twin.style.cssText = part('text').style.cssText
      twin.textContent = part('text').value
      const marker = twin.appendChild(document.createElement('span'))
      marker.style.display = 'inline-block'
      const { bottom } = marker.getBoundingClientRect()
      twin.remove()
      const note = board.get(ids[0])
      return Math.abs(bottom - note.y - editor.renderer.textLayout(note).lines.at(-1).baseline)
    }),
  )
  expect(Math.max(...jumps)).toBeLessThanOrEqual(1)
})

test('no line is cut off, also where the field wraps the text differently', async () => {
  const cutOff = await page.evaluate(() => {
    const texts = [
      'Call (again!) the well-known "cook" — or don\'t… 50% off: $4.99/kg, and/or x–y',
      'See https://example.org/a/very-long/path?query=1&b=two#c or Donaudampfschifffahrt!',
      'a\tbb\tccc ddd  two   three    lead x\t\ty',
    ]
    return texts.flatMap((text) =>
      Array.from({ length: 40 }, (_, step) => 130 + 5 * step).filter((width) => {
        board.update(ids[0], { text, width, fontSize: 17 })
        return part('text').scrollHeight > part('text').clientHeight + 2
      }),
    )
  })
  expect(cutOff).toEqual([])
})
