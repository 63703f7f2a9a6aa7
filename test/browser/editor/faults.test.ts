// Faults that users of other boards have reported.
import { describe, expect, test } from 'vitest'
import { near, useEditor } from './driver.ts'

const user = useEditor()
const texts = async () => (await user.items()).map(({ text }) => text)

describe('a gesture ends with its button', () => {
  test.each(['right', 'middle'])('a stroke, while the %s button is still down', async (button) => {
    await user.mount()
    await user.press('p')
    await user.hold([
      [100, 100],
      [200, 100],
    ])
    await user.mouse.down({ button })
    await user.mouse.up()
    await user.mouse.move(400, 100)
    await user.mouse.up({ button })
    expect((await user.items()).map(({ points }) => points.at(-1))).toEqual([[200, 100]])
    expect((await user.camera()).x).toBe(0)
  })

  test('a pan by the right button, while the left is still down', async () => {
    await user.mount()
    await user.hold(
      [
        [100, 100],
        [150, 100],
      ],
      'right',
    )
    await user.mouse.down()
    await user.mouse.up({ button: 'right' })
    await user.mouse.move(400, 100)
    await user.mouse.up()
    expect((await user.camera()).x).toBe(-50)
  })

  test('a drag in the minimap', async () => {
    await user.mount([{ x: 2000, y: 2000 }], { minimap: true })
    await user.frame()
    await user.hold([[400, 300]])
    await user.mouse.down({ button: 'right' })
    await user.mouse.up()
    const camera = await user.camera()
    await user.mouse.move(430, 320)
    await user.mouse.up({ button: 'right' })
    expect([camera.x !== 0, await user.camera()]).toEqual([true, camera])
  })
})

describe('a pen with no usable pressure', () => {
  const PATH = [100, 104, 110, 150, 220, 230, 233].map((x) => [x, 100])
  const outline = (at) => user.evaluate((at) => board.bounds(board.items()[at].id), at)

  test.each([0, 0.5, 1])('draws as a mouse does when it always reports %d', async (pressure) => {
    await user.mount()
    await user.press('p')
    await user.drag(PATH)
    await user.penStroke(PATH.map((point) => [...point, pressure]))
    expect((await user.items())[1].simulatePressure).toBe(true)
    expect(await outline(1)).toEqual(await outline(0))
  })

  test('is believed from the first real pressure on', async () => {
    await user.mount()
    await user.press('p')
    const points = [0.5, 0.5, 0.25].map((pressure, at) => [...PATH[at], pressure])
    await user.penStroke(points)
    expect(await user.items()).toMatchObject([{ points, simulatePressure: false }])
  })
})

test('a key goes by its place where its sign is none of ours', async () => {
  const [first, second] = await user.mount([0, 40].map((x) => ({ x, y: 0 })))
  await user.evaluate(() => editor.select([ids[0]]))
  await user.cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'ъ', code: 'BracketRight' })
  expect((await user.items()).map(({ id }) => id)).toEqual([second, first])
})

describe('undo while typing', () => {
  test('takes back one note and then the other, and redo brings both back', async () => {
    await user.mount()
    await user.press('Enter', 'o', 'n', 'e', 'Tab', 'Control+z', 'Control+z')
    expect(await texts()).toEqual([])
    await user.press('Control+y', 'Control+y')
    expect(await texts()).toEqual(['one', ''])
  })

  test("steps back by words, then through the board's history, and never into the page", async () => {
    await user.mount([{ x: 60, y: 60, text: 'a' }])
    await user.evaluate(() => document.body.appendChild(document.createElement('input')).focus())
    await user.keyboard.type('host')
    await user.drag([
      [100, 100],
      [150, 100],
    ])
    await user.press('Enter')
    await user.keyboard.type('b cd ef')
    await user.press('Control+z', 'Control+z', 'Control+Shift+Z', 'x')
    const seen = [await texts()]
    for (let count = 0; count < 3; count++) seen.push(await user.press('Control+z').then(texts))
    expect(seen.flat()).toEqual(['ab cd x', 'ab cd ', 'ab ', 'a'])
    await user.press('Control+z', 'Control+z', 'Control+z')
    expect(await user.items()).toMatchObject([{ x: 60, text: 'a' }])
    expect(await user.evaluate(() => document.querySelector('input').value)).toBe('host')
  })

  test("leaves what someone else typed between the user's letters", async () => {
    await user.mount([{ x: 60, y: 60 }])
    await user.press('Tab', 'Enter', 'a', 'b')
    await user.evaluate(() => board.update(ids[0], { text: '1a2b' }))
    await user.press('c', 'Escape', 'Control+z')
    expect(await texts()).toEqual(['12'])
    await user.press('Control+y')
    expect(await texts()).toEqual(['1a2bc'])
  })
})

test.each([
  ['XABにほ', 'XAB日本!'],
  ['Bにほ', 'B日本!'],
  ['XABにほY', 'XAB日本!Y'],
])('a program writes %s while an input method is composing', async (written, expected) => {
  await user.mount([{ x: 60, y: 60, text: 'AB' }])
  await user.press('Tab', 'Enter')
  const compose = (text) =>
    user.cdp.send('Input.imeSetComposition', { text, selectionStart: 2, selectionEnd: 2 })
  await compose('にほ')
  await user.evaluate((text) => board.update(ids[0], { text }), written)
  await compose('にほん')
  await user.cdp.send('Input.insertText', { text: '日本' })
  await user.press('!')
  expect([await texts(), await user.evaluate(() => part('text').value)]).toEqual([[expected], expected])
})

test('text that overflows opens at the caret, and the wheel scrolls it', async () => {
  await user.mount([
    { x: 60, y: 60, width: 200, height: 200, fontSize: 20, text: 'line\n'.repeat(29) + 'end' },
  ])
  await user.doubleClick([160, 160])
  const hiddenBelow = () =>
    user.evaluate(() => part('text').scrollHeight - part('text').clientHeight - part('text').scrollTop)
  expect(await hiddenBelow()).toBeLessThan(8)
  await user.wheel([160, 160], 0, -100)
  expect(await hiddenBelow()).toBeGreaterThan(90)
  expect(await user.camera()).toEqual({ x: 0, y: 0, zoom: 1 })
  await user.press('!')
  expect(await hiddenBelow()).toBeLessThan(8)
})

test("a word processor's list is pasted as one note for each point", async () => {
  await user.mount()
  await user.evaluate(() => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', '•\tTea\n•\tCake\n•\tJam')
    document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }))
  })
  expect(await texts()).toEqual(['Tea', 'Cake', 'Jam'])
})

test.each([
  ['through thin paper', { color: '#ffff001a' }, [160, 160], [160, 160], false],
  ['at a curled corner', { fold: 0.3 }, [64, 256], [64, 256], false],
  ['beside the paper, from over it', {}, [57, 160], [62, 160], false],
  ['under the paper, from beside it', {}, [65, 160], [58, 160], true],
])('the eraser takes the ink that can be seen: %s', async (_, paper, ink, at, stays) => {
  await user.mount([
    { points: [ink], size: 3 },
    { x: 60, y: 60, width: 200, height: 200, ...paper },
  ])
  await user.press('e')
  await user.click(at)
  expect(await user.items()).toHaveLength(stays ? 2 : 1)
})

test('tidy leaves a heading where it is, and covers nothing', async () => {
  const columns = [0, 110, 220].flatMap((x) => [
    { x, y: 0, height: 30, color: 'transparent', text: 'Heading' },
    ...[0, 1, 2, 3, 4].map((row) => ({ x: x + 3 * (row % 2), y: 40 + 95 * row })),
  ])
  await user.mount(columns)
  const before = await user.items()
  await user.evaluate(() => editor.select(ids.slice(0, 6)))
  await user.press('g')
  const after = await user.items()
  expect([after[0], after.slice(6)]).toEqual([before[0], before.slice(6)])
  expect(after.slice(1, 6)).toMatchObject(near([0, 1, 2, 3, 4].map((row) => ({ x: 0, y: 40 + 89.6 * row }))))
})

describe("in someone's page", () => {
  const addToLongPage = () =>
    user.evaluate(() => {
      mount()
      editor.destroy()
      const options = { wheel: 'focused', minimap: false, pixelRatio: 0.25 }
      window.editor = addEditor(board, options, 'height:300px;margin-bottom:2000px')
      scrollTo(0, 0)
    })

  test("with wheel: 'focused' the page scrolls until the board has the focus", async () => {
    await addToLongPage()
    await user.wheel([200, 150], 0, 50)
    await user.page.waitForFunction(() => scrollY === 50)
    await user.click([200, 150])
    await user.wheel([200, 150], 0, 30)
    expect([await user.evaluate(() => scrollY), (await user.camera()).y]).toEqual([50, 30])
  })

  test('and so it does under a finger, until a tap', async () => {
    await addToLongPage()
    await user.swipe([[200, 100]])
    expect(await user.evaluate(() => document.activeElement === part('editor'))).toBe(true)
    await user.evaluate(() => part('editor').blur())
    await user.swipe([250, 200, 150].map((y) => [200, y]))
    await user.page.waitForFunction(() => scrollY > 0)
    expect(await user.evaluate(() => document.activeElement === part('editor'))).toBe(false)
  })

  test.each(['display:none', 'height:0'])('a zoom under %s happens once there is a size', async (hiding) => {
    await user.mount([{ x: 1000, y: 1000, width: 900, height: 300 }])
    await user.evaluate(() => editor.run('zoomToFit'))
    const fitted = await user.camera()
    await user.evaluate((hiding) => {
      window.editor = addEditor(board, { pixelRatio: 0.25 }, `position:fixed;inset:0;${hiding}`)
      editor.zoomTo(board.bounds())
    }, hiding)
    await user.frame()
    await user.evaluate(() => (document.body.lastChild.style.cssText = 'position:fixed;inset:0'))
    await user.frame()
    expect(await user.camera()).toEqual(fitted)
  })

  test("in an iframe, it takes frames, preferences and the clipboard from the iframe's window", async () => {
    await user.mount([{ x: 60, y: 60, text: 'a' }])
    const used = await user.evaluate(async () => {
      editor.destroy()
      const frame = document.body.appendChild(document.createElement('iframe'))
      const { body } = frame.contentDocument
      body.style.height = '140px'
      const used = []
      const watch = (owner, name) => {
        const real = owner[name]
        owner[name] = (...values) => {
          if (/src\/editor\//.test(new Error().stack.split('\n')[2])) used.push(name)
          return real.apply(owner, values)
        }
        return () => (owner[name] = real)
      }
      const stops = ['requestAnimationFrame', 'matchMedia'].map((name) => watch(window, name))
      stops.push(watch(navigator.clipboard, 'write'))
      const inner = createEditor(body, board, { pixelRatio: 0.25 })
      for (const command of ['selectAll', 'copy', 'zoomIn', 'editText']) inner.run(command)
      await inner.renderer.settled()
      inner.destroy()
      for (const stop of stops) stop()
      return used
    })
    expect(used).toEqual([])
  })

  test('no call after destroy changes anything', async () => {
    await user.mount([{ x: 60, y: 60 }])
    const isSame = await user.evaluate(() => {
      editor.destroy()
      const { state } = editor
      editor.setStyle('pen', { size: 9 })
      editor.setTool('pen')
      editor.setReadOnly(true)
      editor.select(ids)
      editor.run('toggleMinimap')
      board.remove(ids[0])
      return editor.state === state
    })
    expect(isSame).toBe(true)
  })
})
