import { describe, expect, test } from 'vitest'
import { near, useEditor } from './driver.ts'

const user = useEditor()
const SCENE = [
  { x: 200, y: 50, text: 'second' },
  { x: 60, y: 60, text: 'first' },
  { x: 60, y: 2000, text: 'far below' },
  {
    points: [
      [350, 250],
      [400, 300],
    ],
  },
]
const spoken = () => user.evaluate(() => document.querySelector('[aria-live]').textContent)
const addInput = () =>
  user.evaluate(
    () =>
      void (document.body.appendChild(document.createElement('input')).style.cssText =
        'position:fixed;bottom:0;left:0'),
  )
const focused = () => user.evaluate(() => document.activeElement.tagName)

describe('the keyboard alone', () => {
  test('Tab goes through the items in reading order, announces and shows each, and then leaves', async () => {
    await user.mount(SCENE)
    await addInput()
    const heard = []
    for (const chord of ['Tab', 'Tab', 'Shift+Tab', 'Tab', 'Tab']) {
      await user.press(chord)
      heard.push(await spoken())
    }
    expect(heard).toEqual(['first', 'second', 'first', 'second', 'far below'].map((text) => `Note: ${text}`))
    expect((await user.camera()).y).toBeGreaterThan(2080 - 360)
    await user.press('Tab')
    expect(await spoken()).toBe('Ink stroke')
    await user.press('Tab')
    expect(await focused()).toBe('INPUT')
    await user.press('Shift+Tab', 'Tab', 'Escape', 'Tab')
    expect(await focused()).toBe('INPUT')
  })

  test('arrows with ctrl go to a neighbour, and add it with Shift', async () => {
    const [second, first, far] = await user.mount(SCENE)
    await user.press('Tab', 'Control+ArrowRight')
    expect(await user.selection()).toEqual([second])
    await user.press('Control+Shift+ArrowLeft', 'Control+Shift+ArrowDown')
    expect(await user.selection()).toEqual([second, first, far])
    expect(await spoken()).toBe('3 items selected. Note: far below')
  })

  test('makes, types in, moves, resizes, turns, recolours, flips and deletes a note', async () => {
    await user.mount([], { palette: ['yellow', 'pink', 'lime'] })
    await user.evaluate(() => editor.setStyle('note', { rotation: 0 }))
    await user.press('n', 'Enter', 'a', 'Escape', 'Enter', 'b', 'Escape')
    await user.press('ArrowLeft', 'Shift+ArrowUp', 'Alt+ArrowRight', '.', '.', ',', 'c', 'c', 'f')
    expect(await user.items()).toMatchObject([
      near({
        text: 'ab',
        x: 139,
        y: 70,
        width: 220,
        height: 200,
        rotation: Math.PI / 12,
        color: 'lime',
        foldSide: 'right',
      }),
    ])
    await user.press('Backspace')
    expect([await user.items(), await spoken()]).toEqual([[], 'Deleted'])
  })

  test('letters choose tools, by their place on a keyboard that is not Latin, and ? asks for the list', async () => {
    await user.evaluate(() => mount([], { onHelp: () => (window.listed = editor.shortcuts) }))
    await user.press('?')
    const listed = await user.evaluate(() => window.listed)
    const tools = listed.filter(({ group, action }) => group === 'Tools' && action)
    expect(Object.fromEntries(tools.map(({ keys, action }) => [keys.join(), action]))).toEqual({
      V: 'select',
      L: 'lasso',
      H: 'hand',
      N: 'note',
      P: 'pen',
      M: 'highlighter',
      E: 'eraser',
    })
    for (const { keys, action } of tools) {
      await user.press(keys[0][0].toLowerCase())
      expect((await user.state()).tool).toBe(action)
    }
    await user.cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'з', code: 'KeyP' })
    expect((await user.state()).tool).toBe('pen')
  })
})

describe('sharing a page', () => {
  test("keys outside the editor are the page's, and so are keys that it has no use for", async () => {
    await user.mount(SCENE)
    const before = await user.items()
    await addInput()
    await user.press('Control+a')
    await user.evaluate(() => {
      window.prevented = []
      document.body.onkeydown = (event) => void (event.defaultPrevented && prevented.push(event.key))
    })
    await user.press('Control+s', 'Alt+p', 'q', '?')
    await user.page.click('input')
    await user.press('p', 'Space', 'g', 'Control+a', 'ArrowRight', 'Backspace', 'Control+f')
    expect(await user.evaluate(() => [document.querySelector('input').value, prevented])).toEqual(['p ', []])
    expect([await user.items(), (await user.state()).tool]).toEqual([before, 'select'])
  })

  test('two editors on one board have their own keys, selection and history', async () => {
    await user.mount([{ x: 60, y: 60 }])
    await user.evaluate(() => {
      editor.renderer.canvas.parentElement.parentElement.style.right = '50%'
      window.second = addEditor(board, { minimap: false, pixelRatio: 0.25 }, 'position:fixed;inset:0 0 0 50%')
    })
    await user.drag([
      [100, 100],
      [100, 200],
    ])
    await user.click([340, 200])
    await user.press('f', 'p')
    await user.drag([
      [300, 50],
      [350, 60],
    ])
    expect(await user.evaluate(() => [editor.state.tool, second.state.tool])).toEqual(['select', 'pen'])
    await user.click([200, 20])
    await user.press('Control+z', 'Control+z')
    expect(await user.items()).toMatchObject([
      { y: 60, foldSide: 'right' },
      {
        points: [
          [60, 50],
          [110, 60],
        ],
      },
    ])
  })

  test('an editor in a scrolled, stretched and turned shadow tree takes pointer and keys in the right place', async () => {
    await user.evaluate(() => {
      mount()
      const host = document.body.appendChild(document.createElement('div'))
      host.style.cssText = 'position:fixed;inset:0;overflow:hidden'
      const box = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
      box.style.cssText =
        'margin:520px 0 2000px;width:600px;height:800px;transform-origin:0 0;' +
        'transform:translateX(440px) rotate(90deg) scale(.5,.25)'
      window.second = createEditor(box, board, { minimap: false, pixelRatio: 0.1 })
      host.scrollTop = 500
    })
    // The editor's x runs down the screen from (440, 20), and its y to the left.
    await user.doubleClick([340, 170])
    await user.press('a', 'Escape', 'ArrowRight', 'p')
    await user.penStroke([
      [430, 30, 0.5],
      [420, 50, 0.5],
    ])
    await user.evaluate(() => second.destroy())
    expect(await user.items()).toMatchObject(
      near([
        { x: 201, y: 300, text: 'a' },
        {
          points: [
            [20, 40, 0.5],
            [60, 80, 0.5],
          ],
        },
      ]),
    )
  })
})

describe('read-only', () => {
  test('people can select, find and move about, and nothing they do changes the board', async () => {
    const [, first] = await user.mount(SCENE, { readOnly: true })
    const before = await user.items()
    await user.doubleClick([400, 50])
    await user.doubleClick([100, 100])
    expect(await user.selection()).toEqual([first])
    await user.press('Enter', 'Control+Enter', 'Delete', 'Control+d', 'c', 'f', ']', '.')
    await user.press('Alt+ArrowRight', 'Control+a', 'g', 'n', 'p', 'e', 'ArrowRight', 'ArrowLeft')
    await user.drag([
      [100, 100],
      [120, 130],
    ])
    expect(await user.camera()).toEqual({ x: -20, y: -30, zoom: 1 })
    await user.press('Control+f', 'f', 'i')
    expect(await user.state()).toMatchObject({ tool: 'select', selection: [first], canUndo: false })
    expect(await user.items()).toEqual(before)
    await expect(user.evaluate(() => editor.edit(() => {}))).rejects.toThrow(/read-only/)
  })

  test('a listener that switches it on stops the typing or erasing that it was told of', async () => {
    await user.mount([50, 150].map((x) => ({ points: [[x, 100]] })))
    await user.evaluate(() => void board.subscribe(() => editor.setReadOnly(true)))
    await user.press('e')
    await user.drag([
      [50, 100],
      [150, 100],
    ])
    expect((await user.items()).at(-1).points).toEqual([[150, 100]])
    await user.evaluate(() => editor.setReadOnly(false))
    await user.press('Enter', 'a')
    expect(await user.items()).toMatchObject([{}, {}, { text: '' }])
  })

  test('it can be switched on in the middle of typing, and off again with the history intact', async () => {
    await user.mount()
    await user.press('Enter', 'a')
    await user.evaluate(() => editor.setReadOnly(true))
    await user.press('b', 'Control+z')
    expect(await user.items()).toMatchObject([{ text: 'a' }])
    await user.evaluate(() => editor.setReadOnly(false))
    await user.press('Control+z')
    expect(await user.items()).toEqual([])
  })
})

describe('the API', () => {
  test('bad arguments are refused by name, and leave nothing behind', async () => {
    await user.mount()
    const { messages, children, pen } = await user.evaluate(() => {
      const box = document.createElement('div')
      const messages = [
        () => createEditor(null, board),
        () => createEditor(box, {}),
        () => createEditor(box, board, { readonly: true }),
        () => createEditor(box, board, { background: 'nocolour' }),
        () => createEditor(box, board, { palette: ['red', 7] }),
        () => editor.setTool('brush'),
        () => editor.setStyle('pen', { size: -1 }),
        () => editor.setStyle('note', { text: 'a' }),
        () => editor.setReadOnly('yes'),
        () => editor.run('toString'),
        () => editor.zoomTo(NaN),
      ].map((call) => {
        try {
          call()
        } catch (error) {
          return `${error.name}: ${error.message}`
        }
      })
      return { messages, children: box.children.length, pen: editor.state.styles.pen }
    })
    const causes = [
      'container',
      'board',
      'readonly',
      'nocolour',
      'palette',
      'brush',
      'size',
      'text',
      'readOnly',
      'toString',
      'NaN',
    ]
    expect(messages).toEqual(causes.map((cause) => expect.stringMatching(`^InkfoldError: .*${cause}`)))
    expect([children, pen.size]).toEqual([0, 5])
  })

  test('a listener that throws stops no other, and one that unsubscribes hears no more', async () => {
    await user.mount()
    await user.evaluate(() => {
      window.heard = []
      editor.subscribe(({ tool }) => tool === 'pen' && JSON.parse('broken'))
      window.stop = editor.subscribe(({ tool }) => heard.push(tool))
    })
    await user.press('p', 'h')
    await user.evaluate(() => window.stop())
    await user.press('v')
    expect(await user.evaluate(() => heard)).toEqual(['pen', 'hand'])
    expect(user.errors.splice(0)).toEqual([expect.stringMatching(/broken/)])
  })
})

test('in a closed shadow root, under a policy that forbids all styles, every overlay is styled and takes keys', async () => {
  const tab = await user.openTab()
  await tab.evaluate(() => {
    const policy = document.createElement('meta')
    Object.assign(policy, { content: "style-src 'none'", httpEquiv: 'Content-Security-Policy' })
    document.head.append(policy)
    window.violations = []
    addEventListener('securitypolicyviolation', ({ target }) => violations.push(target.id))
    window.shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' })
    const box = shadow.appendChild(document.createElement('div'))
    box.style.height = '300px'
    window.board = new Board()
    createEditor(box, board, { pixelRatio: 0.25 }).focus()
  })
  await tab.press('Enter', 'a', 'Escape', 'Control+k', 'b', '.', 'c', 'Enter', 'Control+f', 'a')
  await tab.frame()
  // One real violation shows that the policy holds, and that any before it have been reported.
  await tab.evaluate(() => Object.assign(document.body, { id: 'control' }).setAttribute('style', 'color:red'))
  await tab.page.waitForFunction(() => violations.length > 0)
  const seen = await tab.evaluate(() => ({
    violations,
    positions: ['find', 'link', 'minimap'].map(
      (name) => getComputedStyle(shadow.querySelector(`[data-inkfold-part=${name}]`)).position,
    ),
    found: shadow.querySelector('[aria-live]').textContent,
  }))
  expect(seen).toEqual({ violations: ['control'], positions: Array(3).fill('absolute'), found: '1 of 1: a' })
  expect(await tab.items()).toMatchObject([{ link: expect.stringMatching('^https://b.c') }])
  await tab.page.close()
})
