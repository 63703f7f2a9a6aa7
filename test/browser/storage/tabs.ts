import { beforeAll, expect } from 'vitest'
import { useBrowser } from '../../support/page.ts'

export const MODULES = ['/test/browser/storage/in-page.ts']

/** Waits for a condition in a page. It polls by timer, since a tab behind another draws no frames. */
export function until(page, condition, ...parameters) {
  return page.waitForFunction(condition, { polling: 10, timeout: 50_000 }, ...parameters)
}

/** Gives a test file two tabs on one storage. `tabs` is filled before the first test. */
export function useTwoTabs() {
  const { open } = useBrowser()
  const tabs = []
  beforeAll(async () => {
    tabs.push(await open({ modules: MODULES }), await open({ modules: MODULES }))
  })

  const inBoth = (action, ...parameters) =>
    Promise.all(tabs.map((tab) => tab.evaluate(action, ...parameters)))

  /** Both tabs open a board with the note 'note' and its ink, 'ink'. */
  async function share(name) {
    await inBoth((name) => start(name), name)
    await tabs[0].evaluate(() => {
      board.put({ id: 'note', type: 'note', order: 'a0', x: 0, y: 0 })
      board.put({ id: 'ink', type: 'stroke', order: 'a0', noteId: 'note', points: [[5, 5]] })
    })
    await until(tabs[1], () => board.size === 2)
  }

  /** Waits until both tabs, unprompted, show what is stored. Gives those items. */
  async function converged(name) {
    for (const tab of tabs) await until(tab, () => saved.status === 'saved')
    const stored = await tabs[0].evaluate(async (name) => snapshot(await reopen(name)), name)
    for (const tab of tabs) await until(tab, (text) => String(snapshot()) === text, String(stored))
    const records = await tabs[0].evaluate(async (name) => (await storedRecords(name)).length, name)
    expect(records).toBe(stored.length)
    expect(await inBoth(() => saved.unreadable)).toEqual([[], []])
    return stored.map((item) => JSON.parse(item))
  }

  /** Each tab makes its edit before it can hear of the other's. The first tab's is stored first. */
  async function atOnce(name, firstEdit, secondEdit) {
    await share(name)
    // A tab that was still reading when the lock came would ask to write only afterwards, behind the other tab.
    await inBoth(() => saved.flush())
    await tabs[0].evaluate((name) => lock(name), name)
    await tabs[0].evaluate(firstEdit)
    await tabs[1].evaluate(secondEdit)
    await tabs[0].evaluate(() => unlock())
    return converged(name)
  }

  return { open, tabs, inBoth, share, converged, atOnce }
}
