// The app inside someone else's page.
import { beforeAll, beforeEach, expect, test } from 'vitest'
import { useApp } from './user.ts'

const openApp = useApp()
let user, page
beforeAll(async () => {
  user = await openApp({ modules: ['/src/index.ts', '/src/app.ts'] })
  page = user.page
  await page.evaluate(() => {
    window.apps = []
    window.mount = async (options = {}, size = 'width:880px;height:600px') => {
      const container = document.body.appendChild(document.createElement('section'))
      container.style.cssText = size
      apps.push((window.app = await mountApp(container, { board: new Board(), ...options })))
      window.editor = app.editor
    }
  })
})
beforeEach(() =>
  page.evaluate(() => {
    for (const app of apps.splice(0)) app.destroy()
    document.body.replaceChildren()
    document.body.style.margin = '0'
  }),
)

test("no style passes in or out, but the host's own elements keep the host's", async () => {
  const { before, after, own } = await page.evaluate(async () => {
    const stylesOf = (elements) =>
      elements.map((element) => {
        const style = getComputedStyle(element)
        return [...style].map((name) => `${name}:${style.getPropertyValue(name)}`)
      })
    document.body.innerHTML = '<div class="app panel bar" hidden><button class="icon-button"></button></div>'
    const outside = () => stylesOf([...document.querySelectorAll('div, button')])
    const inside = () => stylesOf([...inApp().querySelectorAll('.app, canvas, .bar, .bar > button')])
    const before = [outside()]
    await mount()
    const after = [outside()]
    before.push(inside())
    document.body.appendChild(document.createElement('style')).textContent = `
      section, section * { font: italic 30px/3 serif; color: red; letter-spacing: 4px; text-transform: uppercase; direction: rtl }
      section *, div, canvas, button { margin: 9px; padding: 7px; border: 3px solid; box-sizing: content-box }
      .badge { color: rgb(1, 2, 3) }`
    after.push(inside())

    const [badge, button] = ['b', 'button'].map((tag) =>
      Object.assign(document.createElement(tag), { className: 'badge' }),
    )
    editor.pin(editor.board.addNote({ x: 100, y: 100 }), badge)
    app.element.append(Object.assign(button, { slot: 'corner' }))
    await new Promise(requestAnimationFrame)
    return {
      before,
      after,
      own: [badge, button].map((one) => [getComputedStyle(one).color, one.checkVisibility()]),
    }
  })
  expect(before[1].length).toBeGreaterThan(15)
  expect(after).toEqual(before)
  expect(own).toEqual([0, 1].map(() => ['rgb(1, 2, 3)', true]))
})

test("two apps on a page leave it its focus, keys, title, URL and storage, and each other's", async () => {
  const pageState = () =>
    page.evaluate(() => [
      document.title,
      location.href,
      history.state,
      document.activeElement.id,
      localStorage.length,
      document.documentElement.outerHTML.split('<body')[0],
    ])
  await page.evaluate(() => {
    document.body.innerHTML = '<input id="field">'
    field.focus()
    window.taken = []
    addEventListener(
      'keydown',
      (event) => setTimeout(() => event.defaultPrevented && taken.push(event.key)),
      true,
    )
  })
  const before = await pageState()
  await page.evaluate(async () => {
    await mount({ theme: 'dark' }, 'height:280px')
    await mount({}, 'height:280px')
  })
  await user.keys('p', 'Control+e', '?')
  expect([await pageState(), await page.evaluate('taken')]).toEqual([before, []])

  await page.mouse.click(200, 450)
  await user.keys('p', 'Control+e')
  const states = await page.evaluate(() =>
    apps.map(({ editor, element: { shadowRoot } }) => [
      editor.state.tool,
      shadowRoot.firstChild.dataset.theme,
      shadowRoot.querySelectorAll('dialog').length,
    ]),
  )
  expect(states).toEqual([
    ['select', 'dark', 0],
    ['pen', 'light', 1],
  ])
})

test("the page's own shortcuts do not hear what is typed in a note", async () => {
  await page.evaluate(async () => {
    await mount()
    window.heard = []
    document.body.firstChild.onkeydown = ({ key }) => void heard.push(key)
    editor.run('addNote')
  })
  await page.keyboard.type('s/')
  expect([await user.texts(), await page.evaluate('heard')]).toEqual([['s/'], []])
})

test('destroy leaves no element, listener or subscription, even with a dialog open', async () => {
  const session = await page.createCDPSession()
  async function listeners() {
    const types = []
    for (const expression of ['window', 'document', 'visualViewport', 'document.fonts']) {
      const { result } = await session.send('Runtime.evaluate', { expression })
      const found = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId })
      types.push(...found.listeners.map(({ type }) => type))
    }
    return types.sort()
  }
  const before = await listeners()
  await page.evaluate(async () => {
    window.board = new Board()
    window.subscriptions = 0
    board.subscribe = (listener) => {
      const stop = Board.prototype.subscribe.call(board, listener)
      subscriptions++
      return () => void (subscriptions--, stop())
    }
    await mount({ board, page: true })
  })
  await user.press('Menu', 'Export…')
  expect((await listeners()).length).toBeGreaterThan(before.length)
  const left = await page.evaluate(() => {
    app.destroy()
    app.destroy()
    return [
      document.body.innerHTML.replace(/ style=".*?"/, ''),
      subscriptions,
      document.querySelector(':modal'),
    ]
  })
  expect(left).toEqual(['<section></section>', 0, null])
  expect(await listeners()).toEqual(before)
})

test.each([
  ['small', 'width:300px;height:220px'],
  ['of no height', 'width:600px'],
])('in a container that is %s, the bars lie inside it and clear of each other', async (_, size) => {
  await page.evaluate((size) => mount({}, size), size)
  const [box, ...bars] = await page.evaluate(() =>
    [app.element.parentElement, ...inApp().querySelectorAll('.bar')]
      .filter((one) => one.checkVisibility())
      .map((one) => one.getBoundingClientRect().toJSON()),
  )
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
  expect(bars).toHaveLength(4)
  expect(
    bars.filter(
      (bar) => bar.left < box.left || bar.right > box.right || bar.top < box.top || bar.bottom > box.bottom,
    ),
  ).toEqual([])
  expect(bars.filter((bar, i) => bars.slice(0, i).some((other) => overlap(bar, other)))).toEqual([])
})

test('bars can be hidden, added to and themed', async () => {
  await page.evaluate(async () => {
    window.runs = 0
    await mount(
      { hide: ['zoom', 'eraser'] },
      'width:880px;height:600px;--inkfold-panel:rgb(1,2,3);--inkfold-board:#0000ff',
    )
    window.remove = app.add('corner', { label: 'Publish', keys: 'Mod J', run: () => runs++ })
  })
  expect([await user.shown('[data-place=zoom]'), await user.shown('[data-name=eraser]')]).toEqual([
    false,
    false,
  ])
  await user.press('Publish')
  await user.keys('Control+j')
  await page.evaluate(() => remove())
  await user.keys('Control+j')
  expect([await page.evaluate('runs'), await user.shown('.label-button')]).toEqual([2, false])
  const colors = await page.evaluate(() => {
    editor.renderer.render()
    const context = new OffscreenCanvas(1, 1).getContext('2d')
    context.drawImage(editor.renderer.canvas, -3, -3)
    return [
      getComputedStyle(inApp().querySelector('.bar')).backgroundColor,
      context.getImageData(0, 0, 1, 1).data.join(),
    ]
  })
  expect(colors).toEqual(['rgb(1, 2, 3)', '0,0,255,255'])
})

test("a host's tool and command are in the toolbar, the menus and the help", async () => {
  await page.evaluate(() => {
    const down = ({ editor, point }) => void editor.board.addNote({ ...point, text: 'stamped' })
    const run = (editor) =>
      editor.edit(() => editor.board.update(editor.state.selection[0], { text: `ran ${++runs}` }))
    const canRun = (editor) => editor.state.selection.length > 0
    window.runs = 0
    return mount({
      tools: [{ name: 'stamp', label: 'Stamp', icon: '★', keys: ['Shift S'], down }],
      commands: [{ name: 'close', label: 'Close the ticket', keys: ['Shift K'], run, canRun }],
    })
  })
  await user.press('Stamp')
  await page.mouse.click(300, 250)
  expect(await user.texts()).toEqual(['stamped'])
  await user.press('Select')
  await page.mouse.click(350, 300, { button: 'right' })
  await user.press('Close the ticket', 'Menu', 'Close the ticket')
  await user.keys('Shift+K', '?')
  expect(await user.texts()).toEqual(['ran 3'])
  expect(await page.$eval('pierce/dialog', ({ innerText }) => innerText)).toMatch(
    /Stamp\s+Shift\s*S[^]*Close the ticket\s+Shift\s*K/,
  )
})

test('its own board has every kind, and takes them from a file', async () => {
  await page.evaluate(() => mount({ board: undefined, storage: false }))
  const items = [
    { id: 'a', order: 'a0', type: 'shape', x: 0, y: 0 },
    { id: 'b', order: 'a1', type: 'hologram', beam: 7 },
  ]
  await user.open({ 'a.inkfold': JSON.stringify({ format: 'inkfold', version: 2, items }) })
  expect(await user.notice('1 item cannot be shown here')).toContain('hologram')
  expect(await user.items()).toMatchObject([{ type: 'shape' }])
  const { text } = await user.download(() => user.press('Menu', 'Save to a file'))
  expect(JSON.parse(text).items).toContainEqual(expect.objectContaining({ type: 'hologram', beam: 7 }))
})

test('a read-only app offers nothing that would change the board', async () => {
  await page.evaluate(async () => {
    await mount({ readOnly: true })
    editor.select([editor.board.addNote({ x: 300, y: 250 })])
  })
  const offered = await page.evaluate(() =>
    [
      ...inApp().querySelectorAll(':is([data-place=tools], [data-place=selection]) > button:not([hidden])'),
    ].map((button) => button.dataset.name),
  )
  expect(offered).toEqual(['more', 'select', 'moreTools'])
})

test.each([
  [{ theme: 'black' }, "theme must be 'light', 'dark' or 'system'"],
  [{ board: {} }, 'board must be a Board'],
  [{ readonly: true }, 'readonly'],
])('%j is refused, and leaves the container empty', async (options, cause) => {
  const [name, message, left] = await page.evaluate(
    (options) =>
      mount(options).catch(({ name, message }) => [
        name,
        message,
        document.querySelector('section').innerHTML,
      ]),
    options,
  )
  expect([name, message, left]).toEqual(['InkfoldError', expect.stringContaining(cause), ''])
})

test('it is styled in a frame whose policy forbids inline styles, and opens its menu there', async () => {
  const result = await page.evaluate(async () => {
    const frame = Object.assign(document.createElement('iframe'), { width: 500, height: 400 })
    frame.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="style-src 'none'; img-src 'none'; require-trusted-types-for 'script'">`
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve))
    const refusals = []
    frame.contentDocument.onsecuritypolicyviolation = (event) => refusals.push(event.violatedDirective)
    apps.push(await mountApp(frame.contentDocument.body, { storage: false, page: true }))
    const { shadowRoot } = apps[0].element
    shadowRoot.querySelector('[data-name=menu]').click()
    for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame)
    const menu = shadowRoot.querySelector('.menu:popover-open')
    return [refusals, getComputedStyle(menu).borderRadius, menu.getBoundingClientRect().bottom <= 400]
  })
  expect(result).toEqual([[], '12px', true])
})
