import { createRequire } from 'node:module'
import { beforeAll, describe, expect, test } from 'vitest'
import { DESKTOP, PHONE, useApp } from './user.ts'

const openApp = useApp()
const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')
const NOTES = [
  { x: 20, y: 330, width: 150, height: 150, text: 'one' },
  { x: 200, y: 330, width: 150, height: 150, text: 'two' },
]

const selectAll = (user) => user.page.evaluate(() => editor.run('selectAll'))
const inSelectionBar = (button) => [':popover-open', (user) => selectAll(user).then(() => user.press(button))]
const pressing = (part, ...buttons) => [part, (user) => user.press(...buttons)]

/** Each state of the app: the part of the page that it adds, and how a user gets there. */
const STATES = {
  'the board and its bars': ['html', selectAll],
  'a note being typed in': ['.app', (user) => user.keys('Tab', 'Enter')],
  'find, the minimap and the read-out': [
    '.app',
    async (user) => {
      await user.press('Menu', 'Minimap', 'Frame time and draw calls', 'Find')
      await user.page.keyboard.type('o')
    },
  ],
  'the menu': pressing('.menu:popover-open', 'Menu'),
  'the zoom menu': pressing('.menu:popover-open', 'Zoom: 100%'),
  'the other tools': pressing('.menu:popover-open', 'More tools'),
  'the context menu': ['.menu:popover-open', (user) => user.keys('Tab', 'Shift+F10')],
  'the text sizes': pressing('.dock', 'Text'),
  'the note colours': pressing('.dock', 'Sticky note'),
  'the pen panel': pressing('.dock', 'Pen', 'Pen settings', 'Pressure and ends'),
  'the highlighter panel': pressing('.dock', 'Highlighter', 'Highlighter settings'),
  ...Object.fromEntries(
    ['Colour', 'Fold', 'Text style', 'Order', 'Align', 'More'].map((name) => [
      `the ${name} panel`,
      inSelectionBar(name),
    ]),
  ),
  ...Object.fromEntries(
    [
      ['Shape', 'Shape style', 'Shift+R'],
      ['Arrow', 'Arrow style', 'Shift+A'],
      ['Frame', 'Frame layout', 'Shift+F'],
    ].flatMap(([tool, panel, keys]) => [
      [`the ${tool} tool's panel`, pressing('.dock', 'More tools', tool, panel)],
      [
        `the ${panel} panel`,
        [':popover-open', (user) => user.keys('Control+a', keys).then(() => user.press(panel))],
      ],
    ]),
  ),
  'the export dialog': ['dialog', (user) => selectAll(user).then(() => user.press('Menu', 'Export…'))],
  'the shortcuts': pressing('dialog', 'Menu', 'Keyboard shortcuts'),
  'the open dialog': ['dialog', (user) => user.open({ 'a.txt': 'a' }).then(() => user.waitFor('dialog'))],
  'the list of boards, and the bin': [
    'dialog',
    async (user) => {
      await user.press('Menu', 'Clear the board')
      await user.notice('The board is clear')
      await user.press('Menu', 'Boards…')
      await user.waitFor('details:not([hidden]) .board-card')
      await user.page.evaluate(() => void (inApp().querySelector('dialog details').open = true))
    },
  ],
  'the question before the bin is emptied': [
    'dialog + dialog',
    async (user) => {
      await user.press('Menu', 'Boards…')
      await user.waitFor('details:not([hidden]) .board-card')
      await user.page.click('pierce/dialog summary')
      await user.press('Empty the bin')
    },
  ],
  'the question for a name': pressing('dialog + dialog', 'Menu', 'Boards…', 'Rename'),
  'news and a warning': [
    '.notices',
    async (user) => {
      await user.open({ 'empty.txt': '' })
      await user.notice('Cannot open')
      await user.press('Menu', 'Clear the board')
      await user.notice('The board is clear')
    },
  ],
}

/** Runs in the page. */
async function faultsIn(part, runOnly) {
  const { violations } = await axe.run(part === 'html' ? document : [...inApp().querySelectorAll(part)], {
    resultTypes: ['violations'],
    preload: false,
    ...(runOnly && { runOnly }),
  })
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)

  const shown = [...inApp().querySelectorAll('.panel')].filter((panel) => panel.checkVisibility())
  const cut = shown.filter((panel) => {
    const { left, top, right, bottom } = panel.getBoundingClientRect()
    return (
      left < 0 ||
      top < 0 ||
      right > innerWidth ||
      bottom > innerHeight ||
      panel.scrollWidth > panel.clientWidth
    )
  })
  const bars = shown.filter((panel) => panel.matches('.bar'))
  const overlapping = bars.filter((bar, i) =>
    bars.slice(0, i).some((other) => {
      const [a, b] = [bar.getBoundingClientRect(), other.getBoundingClientRect()]
      return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
    }),
  )
  return [
    ...found,
    ...cut.map(({ className }) => `cut off: ${className}`),
    ...overlapping.map(({ className }) => `overlaps a bar: ${className}`),
  ]
}

describe.each([
  ['a desktop', DESKTOP, ['light', 'dark']],
  ['a phone', PHONE, ['light']],
])('on %s', (_, viewport, themes) => {
  let user
  beforeAll(async () => {
    const prepare = (page) => page.evaluate(() => localStorage.clear())
    user = await openApp({ viewport, prepare })
    await user.page.addScriptTag({ path: AXE })
    return () => user.page.close()
  })

  test.each(Object.keys(STATES))('axe-core finds no fault in %s, and all of it fits', async (name) => {
    const [part, reach] = STATES[name]
    await user.reset(NOTES)
    await reach(user)
    // A theme changes only colours. Each state starts in the theme that the last one ended in.
    for (const [at, theme] of themes.reverse().entries()) {
      await user.page.emulateMediaFeatures([
        { name: 'prefers-reduced-motion', value: 'reduce' },
        { name: 'prefers-color-scheme', value: theme },
      ])
      await user.waitFor(`[data-theme=${theme}]`)
      expect(await user.page.evaluate(faultsIn, part, at > 0 && ['color-contrast']), theme).toEqual([])
    }
  })
})
