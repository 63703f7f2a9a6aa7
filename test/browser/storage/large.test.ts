import { expect, test } from 'vitest'
import { useBrowser } from '../../support/page.ts'
import { MODULES } from './tabs.ts'

const { open } = useBrowser()

/** What one edit reads and writes does not depend on the size. */
const COUNT = Number(process.env.INKFOLD_STORED_ITEMS ?? 6000)

test(
  'a large board opens in slices, reaches another tab whole, and one edit touches only its own records',
  { timeout: 60_000 + 3 * COUNT },
  async () => {
    const page = await open({ modules: MODULES })
    const result = await page.evaluate(async (count) => {
      await start('large')
      const watcher = new Board()
      const watcherSaved = await autosave(watcher, { name: 'large' })
      const arrivals = []
      watcher.subscribe(({ added }) => arrivals.push(added.length))
      let firstRequests = 0
      const stopCounting = spyOnRequests(
        (method) => method !== 'get' && method !== 'getAll' && firstRequests++,
      )
      board.transact(() => {
        for (let x = 0; x < count / 2; x++)
          board.addStroke({ noteId: board.addNote({ x, y: 0 }), points: noise(10) })
      })
      await saved.destroy()
      stopCounting()
      await watcherSaved.flush()

      // The most items that are put on the board between two turns of the event loop.
      const opened = new Board()
      let [inTask, mostInTask] = [0, 0]
      const turn = new MessageChannel()
      turn.port1.onmessage = () => (inTask = 0)
      opened.subscribe(({ added }) => {
        mostInTask = Math.max(mostInTask, (inTask += added.length))
        turn.port2.postMessage(null)
      })
      const openedSaved = await autosave(opened, { name: 'large' })
      await openedSaved.flush()

      const requests = []
      const stop = spyOnRequests(
        (method, store, argument) =>
          ['items', 'pages'].includes(store) &&
          requests.push([
            method,
            argument.records?.map(({ id }) => id) ?? [argument.lower[1], argument.upper[1]],
          ]),
      )
      const { id } = opened.items()[count / 2]
      opened.update(id, { x: -1 })
      await openedSaved.flush()
      await watcherSaved.flush()
      stop()
      return { firstRequests, arrivals, mostInTask, size: opened.size, requests, id, x: watcher.get(id).x }
    }, COUNT)
    expect(result).toMatchObject({ arrivals: [COUNT, 0], size: COUNT, x: -1 })
    expect(result.mostInTask).toBeLessThanOrEqual(1000)
    expect(result.firstRequests).toBeLessThan(COUNT / 50)
    // One tab writes a page with that record alone, and the other reads only that page.
    expect(result.requests).toEqual([
      ['add', [result.id]],
      ['getAll', [result.id, result.id]],
    ])
  },
)
