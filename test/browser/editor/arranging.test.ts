import { describe, expect, test } from 'vitest'
import { near, useEditor } from './driver.ts'

const user = useEditor()
const line = (from, to) => [from, to]
const spoken = () => user.evaluate(() => document.querySelector('[aria-live]').textContent)
const row = (...lefts) => lefts.map((x) => ({ x, y: 100, width: 60, height: 60 }))
const lefts = async () => (await user.items()).map(({ x }) => x)

describe('locked items', () => {
  test('are not moved, resized, typed in, restacked, erased or deleted until they are unlocked', async () => {
    await user.mount([
      { x: 60, y: 60, text: 'a' },
      { x: 60, y: 200 },
      { size: 10, points: [[300, 100]] },
    ])
    await user.press('Control+a', 'Control+Shift+L')
    expect(await spoken()).toBe('Locked')
    const locked = await user.items()
    expect(locked.map((item) => item.locked)).toEqual([true, true, true])
    await user.press('Delete', 'g', 'Escape')
    await user.click([100, 100])
    expect(await spoken()).toBe('Note: a. Locked')
    await user.doubleClick([100, 100])
    await user.press('Enter', 'Delete', 'c', 'f', ']', '.', 'Alt+ArrowRight', 'Control+k', 'Control+Enter')
    await user.evaluate(() => editor.run('cut'))
    await user.drag(line([140, 140], [180, 180]))
    await user.drag(line([100, 100], [200, 100]))
    await user.press('Control+a', 'Delete', 'e')
    await user.click([300, 100])
    expect(await user.items()).toEqual(locked)
    await user.press('v')
    await user.click([100, 100])
    await user.press('Shift+L', 'Delete')
    expect(await user.items()).toHaveLength(2)
  })

  test('stay behind when others that are selected with them go, and keep the note that they are stuck to', async () => {
    await user.mount([
      { x: 60, y: 60, locked: true },
      { x: 200, y: 60 },
      { on: 1, points: [[9, 9]], locked: true },
    ])
    await user.evaluate(() => editor.select(ids))
    await user.press('Shift+ArrowRight', 'Delete')
    expect(await lefts()).toEqual([60, 210, undefined])
  })

  test('a lock that comes from elsewhere ends the typing', async () => {
    await user.mount([{ x: 60, y: 60 }])
    await user.press('Tab', 'Enter', 'a')
    await user.evaluate(() => board.update(ids[0], { locked: true }))
    await user.press('b')
    expect(await user.items()).toMatchObject([{ text: 'a' }])
  })
})

test('a link is typed, shown, opened with no hold on this page, and refused if it is a script', async () => {
  await user.mount([{ x: 60, y: 60 }])
  await user.press('Tab', 'Control+k')
  await user.keyboard.type('javascript:alert(1)\n')
  expect(await user.evaluate(() => refusals)).toEqual([expect.stringMatching(/http/)])
  await user.press('Escape', 'Control+k')
  await user.keyboard.type('example.org/a\n')
  expect(await user.items()).toMatchObject([{ link: 'https://example.org/a' }])
  await user.evaluate(() => void (window.open = (...values) => (window.opened = values)))
  await user.press('Alt+Enter')
  const shown = await user.evaluate(() => {
    const { href, rel, textContent } = part('link').querySelector('a')
    return [href, rel, textContent, opened]
  })
  expect(shown).toEqual([
    'https://example.org/a',
    'noopener noreferrer',
    'example.org/a',
    ['https://example.org/a', '_blank', 'noopener,noreferrer'],
  ])
  await user.press('Control+z')
  expect((await user.items())[0]).not.toHaveProperty('link')
})

describe('groups', () => {
  /** The first two are a group inside the group of the first three. */
  async function nested() {
    const ids = await user.mount(row(20, 120, 220, 320))
    for (const count of [2, 3]) {
      await user.evaluate((count) => editor.select(ids.slice(0, count)), count)
      await user.press('Control+g')
    }
    await user.click([450, 300])
    const selected = async () => (await user.selection()).map((id) => ids.indexOf(id)).sort()
    return { ids, selected }
  }
  const depths = async () => (await user.items()).map(({ groupIds = [] }) => groupIds.length)

  test('are selected and moved whole, by a click or a marquee', async () => {
    const { selected } = await nested()
    expect(await depths()).toEqual([2, 2, 1, 0])
    await user.drag(line([50, 130], [60, 130]))
    expect([await lefts(), await spoken()]).toEqual([
      [30, 130, 230, 320],
      expect.stringMatching(/^A group of 3/),
    ])
    await user.press('Escape')
    await user.drag(line([270, 40], [280, 120]))
    expect(await selected()).toEqual([0, 1, 2])
    await user.click([350, 130], 'Shift')
    await user.click([50, 130], 'Shift')
    expect(await selected()).toEqual([3])
  })

  test('a double-click goes in one level, down to typing, and Escape comes out one', async () => {
    const { ids, selected } = await nested()
    const seen = []
    for (let count = 0; count < 3; count++) seen.push(await user.doubleClick([50, 130]).then(selected))
    expect((await user.state()).editing).toBe(ids[0])
    await user.press('Escape')
    // Typing has zoomed in on the small note.
    await user.evaluate(() => editor.renderer.setCamera({ x: 0, y: 0, zoom: 1 }))
    seen.push(await user.click([150, 130]).then(selected))
    for (const key of ['Escape', 'Escape', 'Enter', 'Escape', 'Escape'])
      seen.push(await user.press(key).then(selected))
    expect(seen).toEqual([[0, 1], [0], [0], [1], [0, 1], [0, 1, 2], [0, 1], [0, 1, 2], []])
  })

  test('ungrouping takes off one level, and a copy is a group of its own, or joins the one it was made in', async () => {
    await nested()
    await user.click([50, 130])
    await user.press('Control+d')
    const groups = (await user.items()).map(({ groupIds }) => groupIds)
    expect([groups[5], new Set(groups.flat().filter(Boolean)).size]).toEqual([groups[4], 4])
    await user.press('Control+z')
    await user.doubleClick([250, 130])
    await user.press('Control+d')
    expect((await user.items())[4].groupIds).toEqual(groups[2])
    await user.press('Escape', 'Control+Shift+G')
    expect(await depths()).toEqual([1, 1, 0, 0, 0])
    await user.press('Control+z')
    expect(await depths()).toEqual([2, 2, 1, 0, 1])
  })

  test('Ctrl+G is the next match while find is open', async () => {
    await user.mount(row(20, 120))
    await user.press('Control+f')
    await user.drag(line([10, 80], [200, 180]))
    await user.press('Control+g')
    expect(await depths()).toEqual([0, 0])
  })
})

describe('snapping', () => {
  const guides = () =>
    user.frame().then(() => user.page.$eval('[data-layer=guides]', (path) => path.getAttribute('d')))

  test('a drag lines up with an edge and a gap, and shows guides, but not with Ctrl or by default', async () => {
    await user.mount([...row(20, 120), { x: 300, y: 250, width: 60, height: 60 }], { snap: true })
    await user.hold(line([330, 280], [253, 134]))
    expect(await guides()).toContain('M180.0 130.0L220.0 130.0')
    await user.mouse.up()
    expect([(await user.items())[2], await guides()]).toMatchObject([{ x: 220, y: 100 }, ''])
    await user.hold(line([250, 130], [254, 133]))
    await user.holding(['Control'], () => user.mouse.up())
    expect((await user.items())[2]).toMatchObject({ x: 224, y: 103 })
    await user.evaluate(() => editor.run('toggleSnap'))
    await user.drag(line([250, 130], [247, 127]))
    expect((await user.items())[2]).toMatchObject({ x: 221, y: 100 })
  })

  test('so does a side, and a corner that keeps the proportions', async () => {
    await user.mount(
      [
        { x: 20, y: 20 },
        { x: 200, y: 220 },
      ],
      { snap: true },
    )
    await user.press('Tab')
    await user.drag(line([100, 100], [197, 197]))
    await user.drag(line([110, 200], [110, 216]))
    expect((await user.items())[0]).toMatchObject(near({ x: 20, y: 20, width: 180, height: 200 }))
  })
})

describe('the text tool', () => {
  const start = async () => {
    await user.evaluate(() => void mount([], { tools: [textTool] }))
    await user.press('t')
  }
  const measure = () =>
    user.evaluate(async () => {
      await editor.renderer.settled()
      const [label] = board.items()
      const { box, lines, lineHeight } = editor.renderer.textLayout(label)
      const spare = box.maxY - box.minY - lines.length * lineHeight
      return { ...label, lines: lines.length, spare, spareWidth: box.maxX - box.minX - lines[0].width }
    })

  test('a click starts a box that grows with the words, from the same corner, as one undo step', async () => {
    await start()
    await user.click([50, 100])
    const { y } = await measure()
    await user.keyboard.type('Ship the release\nnow')
    const label = await measure()
    expect(label).toMatchObject(
      near({ x: 50, y, color: 'transparent', fontSize: 24, lines: 2, spare: 0, spareWidth: 14.4 }),
    )
    expect(await user.camera()).toEqual({ x: 0, y: 0, zoom: 1 })
    await user.press('Escape', 'ArrowRight', 'Enter')
    await user.keyboard.type(' and not a day later')
    expect(await measure()).toMatchObject({ lines: 2 })
    await user.press('Escape', 'Control+z', 'Control+z', 'Control+z')
    expect(await user.items()).toEqual([])
  })

  test('a drag gives it a width, and it then grows down', async () => {
    await start()
    await user.drag(line([50, 100], [170, 100]))
    await user.keyboard.type('Ship the release now')
    const label = await measure()
    expect([label.width, label.lines > 1, Math.abs(label.spare) < 0.5]).toEqual([120, true, true])
  })

  test('one that is left empty leaves nothing, not even a step to undo', async () => {
    await start()
    await user.click([50, 100])
    await user.press('Escape')
    expect([await user.items(), (await user.state()).canUndo]).toEqual([[], false])
  })
})

describe('on a phone', () => {
  test('with fingerPans, one finger pans from the bare board, and still drags and selects items', async () => {
    await user.mount(row(20), { fingerPans: true })
    await user.swipe(line([300, 300], [340, 320]))
    await user.swipe(line([90, 150], [120, 150]))
    expect([await user.camera(), await lefts()]).toEqual([{ x: -40, y: -20, zoom: 1 }, [50]])
  })

  test('nextNote hands the focus from field to field, so that the keyboard stays up', async () => {
    await user.mount([{ x: 20, y: 20, color: 'pink', meta: { ticket: 7 }, link: 'https://example.org/' }])
    await user.press('Tab', 'Enter', 'a')
    const focused = await user.evaluate(() => {
      const focused = []
      part('editor').addEventListener('focusin', ({ target }) => focused.push(target.tagName))
      editor.run('nextNote')
      return focused
    })
    await user.press('b')
    const [first, next] = await user.items()
    expect([focused, first.text, next.text, next.color, next.meta, next.link]).toEqual([
      ['TEXTAREA'],
      'a',
      'b',
      'pink',
      undefined,
      undefined,
    ])
  })
})
