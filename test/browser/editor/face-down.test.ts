import { expect, test } from 'vitest'
import { useEditor } from './driver.ts'

const user = useEditor()

/** What a person gets of the only note by listening, copying, typing in it and searching. */
async function tryToRead() {
  await user.click([100, 100])
  const spoken = await user.evaluate(() => document.querySelector('[aria-live]').textContent)
  const copied = await user.evaluate(() => {
    const clipboardData = new DataTransfer()
    document.activeElement.dispatchEvent(new ClipboardEvent('copy', { clipboardData, bubbles: true }))
    return clipboardData.getData('text/plain')
  })
  await user.press('Enter')
  const typedIn = await user.evaluate(() => document.activeElement.value ?? '')
  await user.press('Escape', 'Escape', 'Control+f', 'e')
  const found = (await user.selection()).length > 0
  await user.press('Escape')
  return { spoken: spoken.includes('Secret'), copied, typedIn, found }
}

test('a face-down note’s words are read out, copied, typed in and found only by one who peeks', async () => {
  const scene = [{ x: 60, y: 60, text: 'Secret', faceDown: true }]
  await user.mount(scene)
  expect(await tryToRead()).toEqual({ spoken: false, copied: '', typedIn: '', found: false })
  await user.mount(scene)
  await user.evaluate(() => editor.renderer.setPeek(() => true))
  expect(await tryToRead()).toEqual({ spoken: true, copied: 'Secret', typedIn: 'Secret', found: true })
})
