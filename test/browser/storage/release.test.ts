// These run the last release's own code in one tab, and today's in the other.
import { beforeAll, describe, expect, test } from 'vitest'
import { bundleRelease, hasRelease } from '../../support/release.ts'
import { until, useTwoTabs } from './tabs.ts'

const { tabs } = useTwoTabs()

describe.runIf(hasRelease)('a board that the last release saved', () => {
  let old, current
  const parse = (items) => items.map((item) => JSON.parse(item))

  beforeAll(async () => {
    ;[old, current] = tabs
    const url = await old.evaluate(
      (code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' })),
      await bundleRelease(),
    )
    await old.evaluate(`import('${url}').then((release) => void (window.release = release))`)
    await old.evaluate(() => {
      window.startOld = async (name) => {
        window.board = new release.Board()
        window.saved = await release.autosave(board, { name })
      }
    })
  })

  test('opens whole, with its camera and unsaved edits, and is still whole after compaction', async () => {
    await old.evaluate(async () => {
      await startOld('default')
      const random = seededRandom(1)
      for (let x = 0; x < 600; x++) {
        const noteId = board.addNote({
          x,
          y: random(),
          text: `שלום ${x} 👩‍👩‍👧`,
          textColor: x % 2 ? 'navy' : undefined,
        })
        board.addStroke({
          noteId: x % 3 ? noteId : undefined,
          points: [[x, random()], ...noise(3)],
          end: { taper: true },
        })
      }
      const long = board.addStroke({ points: noise(5000) })
      await saved.flush()
      const [first, second] = board.items().filter(({ type }) => type === 'note')
      board.bringToFront(first.id)
      saved.saveCamera({ x: 1, y: 2, zoom: 3 })
      await saved.flush()
      // The disk fails for the last edits, so they are left in localStorage.
      dropConnections()
      board.remove(second.id)
      board.update(long, { points: [[7, 7]] })
      await saved.destroy()
    })
    const items = parse(await old.evaluate(() => snapshot()))
    const opened = await current.evaluate(async () => {
      const listed = (await storedBoards.list()).map(({ id }) => id)
      const version = (await indexedDB.databases()).find(({ name }) => name === 'inkfold:default').version
      await start('default')
      const { camera, isNew, unreadable } = saved
      const items = snapshot()
      await editUntilCompacted('default')
      return {
        listed,
        version,
        camera,
        isNew,
        unreadable,
        items,
        compacted: snapshot(await reopen('default')),
      }
    })
    expect(items).toHaveLength(1199)
    expect({ ...opened, items: parse(opened.items), compacted: parse(opened.compacted) }).toEqual({
      listed: ['default'],
      version: 1,
      camera: { x: 1, y: 2, zoom: 3 },
      isNew: false,
      unreadable: [],
      items,
      compacted: items,
    })
  })

  test('is upgraded under a tab of that release, which warns, and whose later edits still arrive', async () => {
    await old.evaluate(async () => {
      await startOld('open')
      board.put({ id: 'note', type: 'note', order: 'a0', x: 0, y: 0 })
      await saved.flush()
    })
    await current.evaluate(async () => {
      await start('open')
      board.update('note', { color: 'red', meta: { ticket: 7 } })
      await saved.flush()
    })
    const refusal = await old.evaluate(async () => {
      board.update('note', { text: 'from the old tab' })
      board.addStroke({ noteId: 'note', points: [[1, 1]] })
      const refusal = await saved.flush().catch(String)
      dispatchEvent(new Event('pagehide'))
      return [saved.status, refusal]
    })
    expect(refusal).toEqual(['failed', expect.stringContaining('format version 2')])
    await until(current, () => board.size === 2 && saved.status === 'saved')

    // The old tab leaves the same edits again when it closes. They must not undo later work.
    await current.evaluate(() => board.update('note', { text: 'newer' }) ?? saved.flush())
    await old.evaluate(() => saved.destroy())
    const stored = await current.evaluate(async () => snapshot(await reopen('open')))
    expect(parse(stored)).toMatchObject([
      { text: 'newer', color: 'red', meta: { ticket: 7 } },
      { noteId: 'note' },
    ])
  })
})
