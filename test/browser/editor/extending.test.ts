import { beforeAll, describe, expect, test } from 'vitest'
import { loadModules } from '../../support/page.ts'
import { near, useEditor } from './driver.ts'

const user = useEditor()
beforeAll(() => loadModules(user.page, ['/test/browser/editor/extensions.ts']))
const spoken = () => user.evaluate(() => document.querySelector('[aria-live]').textContent)
const line = (from, to) => [from, to]

describe("a host's tools and commands", () => {
  test('a tool has a key, a style and a row in the lists, and what it does is undone', async () => {
    await user.evaluate(() => void mount([], { tools: [stamp] }))
    await user.evaluate(() => editor.setStyle('stamp', { text: 'No' }))
    await user.press('s')
    await user.click([100, 120])
    expect(await user.items()).toMatchObject([{ x: 100, y: 120, text: 'No' }])
    await user.hold([[200, 120]])
    await user.press('Escape')
    await user.mouse.up()
    await user.press('Control+z')
    expect(await user.items()).toEqual([])
    expect(await user.evaluate(() => [editor.tools.at(-1), editor.shortcuts[7]])).toEqual([
      { name: 'stamp', label: 'Stamp' },
      { group: 'Tools', label: 'Stamp', keys: [['S']], name: 'stamp' },
    ])
    await user.evaluate(() => editor.setReadOnly(true))
    await user.press('s')
    expect((await user.state()).tool).toBe('select')
  })

  test('a command is one undo step, and has its key only while it can run', async () => {
    await user.evaluate(() => {
      const run = ({ board, state }) => state.selection.forEach((id) => board.update(id, { text: 'Done' }))
      const done = {
        name: 'done',
        label: 'Mark done',
        keys: ['P'],
        run,
        canRun: ({ state }) => state.selection.length > 0,
      }
      mount(
        [0, 100].map((x) => ({ x, y: 0 })),
        { commands: [done] },
      )
    })
    await user.press('Control+a', 'p')
    expect(await user.items()).toMatchObject([{ text: 'Done' }, { text: 'Done' }])
    await user.press('Control+z', 'Escape', 'p')
    expect(await user.items()).toMatchObject([{ text: '' }, { text: '' }])
    expect((await user.state()).tool).toBe('pen')
  })

  test('a plain editor has seven tools and three styles, and bad additions leave nothing behind', async () => {
    await user.mount()
    await user.press('t')
    const { tools, state, messages, left } = await user.evaluate(() => {
      const box = document.createElement('div')
      const messages = [
        { tools: [{ name: 'pen', down() {} }] },
        { tools: [{ name: 'stamp' }] },
        { commands: [{ name: 'go', run() {}, keys: ['ctrl+k'] }] },
        { words: { deleted: 'Gone' } },
      ].map((options) => {
        try {
          createEditor(box, board, options)
        } catch (error) {
          return error.message
        }
      })
      return { tools: editor.tools, state: editor.state, messages, left: box.children.length }
    })
    expect([tools.length, state.tool, Object.keys(state.styles), left]).toEqual([
      7,
      'select',
      ['note', 'pen', 'highlighter'],
      0,
    ])
    expect(messages).toEqual(
      [/"pen" already/, /tools\[0\].down/, /ctrl\+k/, /words.deleted/].map((cause) =>
        expect.stringMatching(cause),
      ),
    )
  })
})

describe('a kind', () => {
  const withKinds = (items, options) =>
    user.evaluate((items, options) => mount(items, { kinds: [sign, tray], ...options }), items, options)

  test('brings a tool, whose style is checked, and whose drag shows as it goes', async () => {
    await withKinds([])
    await expect(user.evaluate(() => editor.setStyle('sign', { fill: 7 }))).rejects.toThrow(/fill/)
    await expect(user.evaluate(() => editor.setStyle('sign', { fil: 'red' }))).rejects.toThrow(/fil/)
    await user.evaluate(() => editor.setTool('sign'))
    await user.hold(line([100, 100], [150, 150]))
    expect(await user.items()).toMatchObject([{ x: 100, width: 50, fill: 'blue' }])
    await user.mouse.move(220, 150)
    await user.mouse.up()
    expect(await user.state()).toMatchObject({ tool: 'select', selection: [(await user.items())[0].id] })
    await user.press('Control+z')
    expect([await user.items(), (await user.state()).canUndo]).toEqual([[], false])
  })

  test('is moved, resized, typed in, found, read out, duplicated and undone', async () => {
    const [id] = await withKinds([{ type: 'sign', x: 50, y: 50, meta: { ticket: 7 } }])
    const before = await user.items()
    await user.drag(line([120, 95], [170, 145]))
    await user.drag(line([200, 130], [250, 130]))
    await user.doubleClick([200, 130])
    await user.press('h', 'i', 'Escape', 'Escape', 'Control+f', 'h', 'Escape')
    expect([await user.selection(), await spoken()]).toEqual([[id], '1 of 1: hi'])
    await user.press('Control+d')
    const fields = { width: 150, text: 'hi', meta: { ticket: 7 } }
    expect(await user.items()).toMatchObject([
      { x: 100, ...fields },
      { x: 120, ...fields },
    ])
    expect(await spoken()).toBe('sign: hi')
    await user.press('Control+z', 'Control+z', 'Control+z', 'Control+z')
    expect(await user.items()).toEqual(before)
  })

  test('has handles on its own items, on those of other kinds, and on one that is opened', async () => {
    await withKinds([
      { type: 'sign', x: 50, y: 50 },
      { x: 300, y: 50 },
      { type: 'tray', x: 50, y: 180 },
    ])
    await user.click([120, 95])
    await user.drag(line([70, 70], [80, 70]))
    await user.click([340, 90])
    await user.click([270, 50])
    await user.doubleClick([120, 250])
    await user.drag(line([50, 180], [65, 180]))
    expect(await user.items()).toMatchObject([
      { x: 50, radius: 10 },
      {},
      { width: 150, pulled: 15 },
      { type: 'sign', x: 270 },
    ])
    await user.press('Escape')
    await user.drag(line([50, 180], [65, 195]))
    expect((await user.items())[2]).toMatchObject(near({ width: 135, pulled: 15 }))
  })

  test('hears of a drop, and what it does then is undone with the drop', async () => {
    const [tray] = await withKinds([
      { type: 'tray', x: 250, y: 50 },
      { x: 50, y: 50 },
    ])
    await user.drag(line([90, 90], [310, 110]))
    expect((await user.items())[1]).toMatchObject({ x: 270, frameId: tray })
    await user.click([380, 180])
    await user.press('Delete')
    expect(await user.items()).toEqual([])
    await user.press('Control+z', 'Control+z')
    expect((await user.items())[1]).toEqual(expect.not.objectContaining({ frameId: tray }))
    expect((await user.items())[1].x).toBe(50)
  })

  test('shows in the minimap by its marks, and leaves no trace there', async () => {
    await withKinds(
      [
        { type: 'sign', x: 0, y: 0 },
        { type: 'tray', x: 300, y: 0 },
        { x: 0, y: 300 },
      ],
      { minimap: true },
    )
    const colors = async () => {
      await user.frame()
      return user.evaluate(() => {
        const canvas = part('minimap').firstChild
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
        const counts = {}
        for (let at = 0; at < data.length; at += 4) {
          const color = data.slice(at, at + 3).map((channel) => channel >> 7)
          if (data[at + 3] > 0) counts[color] = (counts[color] ?? 0) + 1
        }
        return counts
      })
    }
    const { '1,0,0': red, '0,1,0': lime } = await colors()
    expect(lime / red).toBeCloseTo((150 * 150) / (100 * 60), 0)
    await user.evaluate(() => ids.slice(0, 2).forEach((id) => board.remove(id)))
    expect(Object.keys(await colors())).toEqual(['1,1,0'])
  })
})

describe('onEdit', () => {
  test('refuses before anyone hears of the edit', async () => {
    await user.evaluate(() => {
      const onEdit = ({ added, updated, removed }) => {
        if (added.length > 0) throw new InkfoldError('The board is full')
        return (
          removed.length === 0 && updated.every(({ after }) => after.x < 100 && !after.text.includes('!'))
        )
      }
      mount([{ x: 50, y: 50 }], { onEdit })
      window.heard = 0
      board.subscribe(() => heard++)
    })
    await user.drag(line([90, 90], [290, 90]))
    await user.press('Tab', 'Delete', 'Enter', '!')
    expect(await user.evaluate(() => part('text').value)).toBe('')
    await user.press('Escape', 'n')
    await user.click([300, 200])
    expect(await user.state()).toEqual(expect.not.objectContaining({ editing: expect.anything() }))
    expect(
      await user.evaluate(() => [heard, editor.state.canUndo, editor.state.selection, refusals]),
    ).toEqual([0, false, [], [...Array(3).fill('That change is not allowed.'), 'The board is full']])
  })

  test("amends within the user's step, and is not asked about a program's edits or an undo", async () => {
    await user.evaluate(() => {
      window.asked = 0
      const onEdit = ({ updated }, { board }) => {
        asked++
        for (const { after } of updated)
          board.update(after.id, { x: Math.round(after.x / 50) * 50, meta: { by: 'me' } })
      }
      mount([{ x: 50, y: 50 }], { onEdit })
      board.update(ids[0], { y: 60 })
    })
    const before = await user.items()
    await user.drag(line([90, 90], [183, 90]))
    expect(await user.items()).toMatchObject([{ x: 150, meta: { by: 'me' } }])
    await user.press('Control+z')
    expect([await user.items(), await user.evaluate(() => asked)]).toEqual([before, 1])
  })
})

describe('events', () => {
  const listen = (...types) =>
    user.evaluate((types) => {
      window.heard = []
      for (const type of types) {
        editor.on(type, ({ item, point }) =>
          heard.push([type, item?.text ?? null, point.x, editor.state.selection.length]),
        )
      }
    }, types)
  const heard = () => user.evaluate(() => heard)
  const SCENE = [
    { x: 50, y: 50, text: 'a' },
    { on: 0, size: 10, points: [[40, 40]] },
  ]

  test('hover tells of each change of item, and click of a press that did not move', async () => {
    await user.mouse.move(300, 300)
    await user.mount(SCENE)
    await listen('click', 'hover')
    await user.mouse.move(70, 70)
    await user.click([90, 90])
    await user.drag(line([300, 300], [350, 300]))
    await user.click([300, 300])
    expect(await heard()).toEqual([
      ['hover', 'a', 70, 0],
      ['click', 'a', 90, 1],
      ['hover', null, 300, 1],
      ['click', null, 300, 0],
    ])
  })

  test('a menu is asked for by a right click, a long press and the keys, once the item is selected', async () => {
    await user.mount(SCENE)
    await listen('contextmenu')
    await user.mouse.click(70, 70, { button: 'right' })
    await user.press('ContextMenu', 'Shift+F10', 'Escape')
    await user.touch('touchStart', [[80, 80]])
    await user.page.waitForFunction(() => heard.length === 4)
    await user.touch('touchMove', [[200, 200]])
    await user.touch('touchEnd')
    await user.hold(line([300, 300], [350, 300]), 'right')
    await user.mouse.up({ button: 'right' })
    expect(await heard()).toEqual([70, 90, 90, 80].map((x) => ['contextmenu', 'a', x, 1]))
    expect((await user.items())[0].x).toBe(50)
  })

  test('activity has the pointer, the stroke and the drag as they happen', async () => {
    const [id] = await user.mount(SCENE)
    await user.evaluate(() => void editor.on('activity', (activity) => (window.latest = activity)))
    const latest = () => user.evaluate(() => latest)
    await user.hold(line([70, 70], [100, 80]))
    expect(await latest()).toEqual({ point: { x: 100, y: 80 }, drag: { ids: [id], dx: 30, dy: 10 } })
    await user.mouse.up()
    await user.press('p')
    await user.hold(line([300, 70], [320, 80]))
    expect((await latest()).stroke).toMatchObject({
      fields: { size: 5 },
      samples: line([300, 70], [320, 80]),
    })
    await user.mouse.up()
    await user.mouse.move(-5, -5)
    expect(await latest()).toEqual({})
  })
})

test('a pinned element rides on its item through a pan, a zoom, a turn, a drag and an undo', async () => {
  await user.mount([{ x: 50, y: 50 }])
  await user.evaluate(() => {
    window.badge = document.createElement('button')
    badge.style.cssText = 'all:unset;position:absolute;right:0;top:0;width:20px;height:10px'
    badge.onclick = () => (window.isClicked = true)
    window.unpin = editor.pin(ids[0], badge)
  })
  const place = () =>
    user.evaluate(() => ['x', 'y', 'width', 'height'].map((side) => badge.getBoundingClientRect()[side]))
  expect(await place()).toEqual([110, 50, 20, 10])
  await user.click([120, 55])
  expect([await user.evaluate(() => isClicked), await user.selection()]).toEqual([true, []])
  await user.evaluate(() => editor.renderer.setCamera({ x: 10, zoom: 2 }))
  await user.hold(line([150, 180], [180, 200]))
  expect(await place()).toEqual([230, 120, 40, 20])
  await user.mouse.up()
  await user.evaluate(() => board.update(ids[0], { rotation: Math.PI / 2 }))
  expect(await place()).toEqual(near([250, 240, 20, 40]))
  await user.press('Delete')
  expect(await place()).toEqual([0, 0, 0, 0])
  await user.press('Control+z')
  expect(await place()).toEqual(near([250, 240, 20, 40]))
  expect(await user.evaluate(() => (unpin(), badge.parentNode))).toBe(null)
})

test("with a host's words nothing shown or read out is English, and right to left the cards change sides", async () => {
  const { texts, left } = await user.evaluate(async () => {
    const words = Object.fromEntries(
      Object.entries(editorWords).map(([name, word]) => [
        name,
        typeof word === 'string' ? 'שלום' : () => 'שלום',
      ]),
    )
    document.dir = 'rtl'
    mount([{ x: 50, y: 50, text: '1' }], { words, minimap: true })
    const texts = []
    for (const command of ['selectAll', 'find', 'editLink', 'editText', 'lock']) {
      editor.run(command)
      texts.push(part('editor').textContent)
      for (const name of ['aria-label', 'aria-description', 'title']) {
        texts.push(
          ...[...document.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name)),
        )
      }
    }
    texts.push(
      ...[editor.tools, editor.commands, editor.shortcuts]
        .flat()
        .flatMap(({ label, group = '' }) => [label, group]),
    )
    await nextFrame().then(nextFrame)
    const left = ['find', 'minimap'].map((name) => part(name).getBoundingClientRect().left)
    document.dir = ''
    return { texts, left }
  })
  expect(texts.filter((text) => /[a-z]/i.test(text))).toEqual([])
  expect([texts.length > 100, left]).toEqual([true, [12, 12]])
})
