// Drives the app as a person would: by what its controls are called, with real input.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, inject } from 'vitest'
import { BLANK_PAGE, loadModules, useBrowser } from '../../support/page.ts'

// Few device pixels make for quick frames on a software rasteriser.
export const DESKTOP = { width: 900, height: 640, deviceScaleFactor: 0.25 }
export const PHONE = { width: 390, height: 844, deviceScaleFactor: 0.25, isMobile: true, hasTouch: true }

/** Runs in the page. The middle of the control of that name, once it is shown and nothing covers it. */
function reachable(name) {
  for (const control of inApp()?.querySelectorAll('button, a, label, summary') ?? []) {
    const words = control.querySelector('strong') ?? control
    const text = [...words.childNodes]
      .filter((node) => node.nodeName !== 'KBD')
      .map((node) => node.textContent)
    if ((control.ariaLabel ?? text.join('')) !== name || !control.checkVisibility()) continue
    // A panel is placed in the frame after it opens.
    if (control.closest('.popover')?.style.left === '') continue
    control.scrollIntoView({ block: 'nearest' })
    const { x, y, width, height } = control.getBoundingClientRect()
    const middle = [x + width / 2, y + height / 2]
    if (control.contains(inApp().elementFromPoint(...middle))) return middle
  }
}

async function userOf(page, folder) {
  const session = await page.createCDPSession()
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allowAndName',
    browserContextId: page.browserContext().id,
    downloadPath: folder,
    eventsEnabled: true,
  })
  const onDisk = (files) =>
    Object.entries(files).map(([name, content]) => {
      writeFileSync(join(folder, name), content)
      return join(folder, name)
    })

  const user = {
    page,
    onDisk,
    ready: (condition = 'window.app') => page.waitForFunction(condition),
    frame: () => page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => resolve()))),
    waitFor: (selector) => page.waitForFunction((selector) => inApp()?.querySelector(selector), {}, selector),
    saved: () => user.waitFor('.save-status[data-status=saved]'),
    items: () => page.evaluate(() => JSON.parse(JSON.stringify(editor.board.items()))),
    texts: async () => (await user.items()).filter(({ type }) => type === 'note').map(({ text }) => text),
    shown: (selector) => page.$$eval(`pierce/${selector}`, (all) => all.some((one) => one.checkVisibility())),

    async press(...names) {
      for (const name of names) {
        const found = await page.waitForFunction(reachable, {}, name).catch((cause) => {
          throw new Error(`No control called "${name}" can be reached`, { cause })
        })
        const [x, y] = await found.jsonValue()
        await (page.viewport().hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y))
        await user.frame()
      }
    },

    /** Such as 'Control+z'. */
    async keys(...chords) {
      for (const keys of chords.map((chord) => chord.split('+'))) {
        const { keyboard } = page
        await Promise.all([
          ...keys.map((key) => keyboard.down(key)),
          ...keys.reverse().map((key) => keyboard.up(key)),
        ])
        await user.frame()
      }
    },

    async drag(from, to) {
      await page.mouse.move(...from)
      await page.mouse.down()
      await page.mouse.move(...to, { steps: 4 })
      await page.mouse.up()
    },

    /** Waits for a notice with those words, and gives all of its text. */
    async notice(words) {
      const find = (words) =>
        [...inApp().querySelectorAll('.notice')]
          .map((one) => one.textContent)
          .find((text) => text.includes(words))
      return (await page.waitForFunction(find, {}, words)).jsonValue()
    },

    /** Starts afresh with just those notes, in the select tool, with board units as CSS pixels. */
    async reset(notes = []) {
      await page.evaluate((notes) => {
        for (const close of inApp().querySelectorAll('[aria-label=Dismiss], [aria-label=Close]'))
          close.click()
        inApp().querySelector('.popover:popover-open')?.hidePopover()
        const { board, renderer } = editor
        editor.setTool('select')
        board.transact(() => {
          for (const { id } of board.items()) board.remove(id)
          for (const note of notes) board.addNote(note)
        })
        renderer.setCamera({ x: 0, y: 0, zoom: 1 })
        editor.focus()
      }, notes)
    },

    /** `files` maps names to contents. */
    async open(files) {
      const [chooser] = await Promise.all([page.waitForFileChooser(), user.press('Menu', 'Open…')])
      await chooser.accept(onDisk(files))
    },

    async drop(files, x, y) {
      const data = { items: [], files: onDisk(files), dragOperationsMask: 1 }
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        await session.send('Input.dispatchDragEvent', { type, x, y, data })
      }
    },

    /** The file that `action` makes the browser download. */
    async download(action) {
      const done = new Promise((resolve) => {
        session.once('Browser.downloadWillBegin', ({ guid, suggestedFilename: name }) => {
          session.on('Browser.downloadProgress', (event) => {
            if (event.guid === guid && event.state === 'completed') resolve({ name, guid })
          })
        })
      })
      await action()
      const { name, guid } = await done
      const bytes = readFileSync(join(folder, guid))
      return { name, bytes, text: bytes.toString() }
    },
  }
  return user
}

/** Gives a test file a browser profile, and a way to open the app in it. */
export function useApp() {
  const browser = useBrowser()
  let folder
  beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), 'inkfold-app-'))))
  afterAll(() => rmSync(folder, { recursive: true }))

  /** `prepare` gets the page before it loads the app. With `modules`, it is a blank page that has their exports. */
  return async function openApp({ query = '', url, viewport = DESKTOP, prepare, modules, ready } = {}) {
    const page = await browser.open({ viewport })
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }])
    await page.evaluateOnNewDocument(
      () => (window.inApp = () => document.querySelector('inkfold-app')?.shadowRoot),
    )
    // Headless browsers refuse, and the app's advice about that would be in every test's way.
    await page.evaluateOnNewDocument(() => void (navigator.storage.persist = async () => true))
    await prepare?.(page)
    const user = await userOf(page, folder)
    await page.goto(url ?? inject('origin') + (modules ? BLANK_PAGE : `/demo/index.html${query}`))
    await (modules ? loadModules(page, modules) : user.ready(ready))
    return user
  }
}
