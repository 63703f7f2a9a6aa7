import { beforeAll, expect, test } from 'vitest'
import { loadModules, useBrowser } from '../../support/page.ts'
import { MODULES, until } from './tabs.ts'
import { RECORDS } from './version-1.ts'

const { open } = useBrowser()
let page

beforeAll(async () => {
  page = await open({ modules: [...MODULES, '/test/browser/storage/version-1.ts'] })
})

test('adds, edits and removals are saved, and the status follows them', async () => {
  const result = await page.evaluate(async () => {
    await start('plain')
    const statuses = [saved.status]
    saved.subscribe(() => statuses.push(saved.status))
    const noteId = board.addNote({ x: 0, y: 0, textColor: 'red' })
    const gone = board.addNote({ x: 1, y: 1 })
    const ink = board.addStroke({ noteId: gone, points: [[1, 2]] })
    board.addStroke({ noteId: gone, points: [[3, 4]] })
    await saved.flush()
    board.update(noteId, { text: 'kept', textColor: undefined })
    board.update(ink, { noteId })
    board.remove(gone)
    await saved.flush()
    return {
      statuses,
      shown: snapshot(),
      stored: snapshot(await reopen('plain')),
      records: (await storedRecords('plain')).length,
    }
  })
  expect(result.statuses).toEqual(['saved', 'saving', 'saved', 'saving', 'saved'])
  expect(result.stored).toEqual(result.shown)
  expect(result.records).toBe(2)
})

test('a stroke 300,000 units wide is saved and reopened', async () => {
  const points = Array.from({ length: 100_000 }, (_, at) => [at * 3.00001, at % 7, 0.5])
  const reopened = await page.evaluate(async (text) => {
    await start('wide')
    board.addStroke({ points: JSON.parse(text) })
    await saved.destroy()
    return JSON.stringify((await reopen('wide')).items()[0].points)
  }, JSON.stringify(points))
  expect(reopened === JSON.stringify(points)).toBe(true)
})

test('a board is new only once, and keeps its own camera', async () => {
  const seen = await page.evaluate(async () => {
    const seen = []
    for (const name of ['once', 'once', 'other']) {
      await start(name)
      seen.push([saved.isNew, saved.camera ?? null])
      saved.saveCamera({ x: 1e9, y: -2.5, zoom: 0.001 })
    }
    return seen
  })
  expect(seen).toEqual([
    [true, null],
    [false, { x: 1e9, y: -2.5, zoom: 0.001 }],
    [true, null],
  ])
})

test('what is on the board before and while it opens joins what was stored', async () => {
  const texts = await page.evaluate(async () => {
    await start('join')
    const shared = board.get(board.addNote({ x: 0, y: 0, text: 'stored' }))
    await saved.destroy()
    const other = new Board()
    other.put({ ...shared, text: 'stale' })
    other.addNote({ x: 0, y: 0, text: 'before' })
    const opening = autosave(other, { name: 'join' })
    other.addNote({ x: 0, y: 0, text: 'while' })
    other.update(shared.id, { x: 5 })
    await (await opening).destroy()
    other.addNote({ x: 0, y: 0, text: 'after' })
    return [other, await reopen('join')].map((each) => each.items().map(({ text, x }) => text + x))
  })
  expect(texts).toEqual([
    ['stored5', 'before0', 'while0', 'after0'],
    ['stored5', 'before0', 'while0'],
  ])
})

test('format version 1 opens, with its camera and its unsaved edits, and its records are what this release writes', async () => {
  const result = await page.evaluate(async () => {
    await writeVersion1('fixture')
    await start('fixture')
    await saved.flush()
    const copy = new Board()
    for (const item of board.items()) copy.put(item)
    await (await autosave(copy, { name: 'copy' })).destroy()
    const records = (await storedRecords('copy')).map((record) => ({
      ...record,
      samples: record.samples?.join(),
    }))
    return {
      items: snapshot(),
      camera: saved.camera,
      unreadable: saved.unreadable,
      records,
      left: localStorage['inkfold-unsaved:fixture:w'] ?? null,
    }
  })
  const [inkOnNote, label, looseInk, note] = RECORDS
  expect(result.items.map((item) => JSON.parse(item))).toEqual([
    label,
    { ...note, text: 'Shipped' },
    {
      ...inkOnNote,
      samples: undefined,
      points: [
        [20, 150, 0.4],
        [180, 160.5, 1.25],
      ],
    },
    {
      ...looseInk,
      samples: undefined,
      points: [
        [0, 0],
        [300000, 8.7e-17],
      ],
    },
  ])
  expect(result).toMatchObject({ camera: { x: -5, y: 7, zoom: 2 }, unreadable: [], left: null })
  const written = [inkOnNote, label, looseInk, { ...note, text: 'Shipped' }]
  expect(result.records).toEqual(written.map((record) => ({ ...record, samples: record.samples?.join() })))
})

test('a record that cannot be read is kept and reported, and the rest opens', async () => {
  const result = await page.evaluate(async () => {
    await reopen('damaged')
    const [ink, label, loose, note] = window.RECORDS
    const damaged = [
      { id: 7 },
      { ...label, id: 'arrow', type: 'arrow' },
      ink,
      { ...loose, samples: 'lost' },
      { ...note, x: 'left' },
    ]
    await withStore('damaged', 'items', 'readwrite', (items) =>
      [label, ...damaged].forEach((record) => items.put(record)),
    )
    await start('damaged')
    const reasons = Object.fromEntries(saved.unreadable.map(({ key, reason }) => [key, reason]))
    const opened = board.items().map(({ id }) => id)
    // Neither compaction nor an item of the same id, put and then removed, costs a damaged record.
    board.put(note)
    await saved.flush()
    board.remove(note.id)
    await editUntilCompacted('damaged')
    await start('damaged')
    return { reasons, opened, kept: saved.unreadable.map(({ record }) => record.record?.x ?? record.id) }
  })
  expect(result.opened).toEqual(['label'])
  expect(result.reasons).toEqual({
    7: expect.stringMatching(/^id .*7/),
    arrow: expect.stringMatching(/^type .*"arrow"/),
    'ink-on-note': expect.stringMatching(/^noteId .*"note"/),
    'loose-ink': expect.stringMatching(/^samples .*"lost"/),
    note: expect.stringMatching(/^x .*"left"/),
  })
  expect(result.kept.sort()).toEqual([7, 'arrow', 'ink-on-note', 'left', 'loose-ink'])
})

test('a newer format is refused by name and left untouched, also by a tab that was open', async () => {
  const result = await page.evaluate(async () => {
    await start('newer')
    board.addNote({ x: 0, y: 0, text: 'old' })
    await saved.flush()
    ;(await settle(indexedDB.open('inkfold:newer', 3))).close()
    const status = saved.status
    board.addNote({ x: 0, y: 0, text: 'too late' })
    const errors = [await saved.flush().catch(String), await reopen('newer').catch(String)]
    await saved.destroy()
    return {
      status,
      errors,
      texts: (await storedRecords('newer')).map(({ text }) => text),
      left: Object.values(localStorage).join(),
    }
  })
  const refusal = expect.stringMatching(/^InkfoldError: .*"newer".*format version 3/)
  expect(result).toEqual({
    status: 'failed',
    errors: [refusal, refusal],
    texts: ['old'],
    left: expect.stringContaining('too late'),
  })
})

test('when the storage is cleared under an open board, it says so, and the next edit saves all of it again', async () => {
  const result = await page.evaluate(async () => {
    await start('cleared')
    board.addNote({ x: 0, y: 0 })
    await saved.flush()
    await settle(indexedDB.deleteDatabase('inkfold:cleared'))
    const warning = [saved.status, saved.error.message]
    board.addNote({ x: 1, y: 1 })
    await saved.flush()
    return { warning, status: saved.status, size: (await reopen('cleared')).size }
  })
  expect(result).toEqual({
    warning: ['failed', expect.stringContaining('cleared')],
    status: 'saved',
    size: 2,
  })
})

test('the browser is asked not to evict the board, and its answer is passed on', async () => {
  const answers = await page.evaluate(async () => {
    const answers = []
    const refuse = () => Promise.reject(new TypeError('opaque origin'))
    for (const [persist, options] of [
      [async () => true, {}],
      [async () => false, {}],
      [refuse, {}],
      [undefined, {}],
      [async () => true, { persist: false }],
    ]) {
      navigator.storage.persist = persist
      const saved = await autosave(new Board(), { name: 'persist', ...options })
      answers.push(await saved.persisted)
      await saved.destroy()
    }
    delete navigator.storage.persist
    return answers
  })
  expect(answers).toEqual([true, false, false, false, false])
})

test('bad arguments, and a browser that denies storage, get an InkfoldError', async () => {
  const errors = await page.evaluate(async () => {
    const attempts = [autosave({}), autosave(new Board(), { name: 5 }), autosave(new Board(), { title: 'a' })]
    attempts.push((async () => saved.saveCamera({ x: 0, y: NaN, zoom: 1 }))())
    indexedDB.open = () => {
      throw new DOMException('denied', 'SecurityError')
    }
    const errors = await Promise.all(
      [...attempts, autosave(new Board())].map((attempt) => attempt.catch(String)),
    )
    delete indexedDB.open
    return errors
  })
  const causes = [
    'board must be a Board',
    'name .*5',
    '"title"',
    'camera.y .*NaN',
    'could not be opened.*denied',
  ]
  expect(errors).toEqual(causes.map((cause) => expect.stringMatching(`^InkfoldError: .*${cause}`)))
})

test('reloading at once after an edit keeps that edit', async () => {
  await page.evaluate(() => start('reload'))
  for (const [round, isDiskSlow] of [false, true, true].entries()) {
    const reloaded = page.waitForNavigation()
    if (isDiskSlow) await page.evaluate(() => lock('reload'))
    // In a task of its own, or the page might be gone before it has answered this call.
    await page.evaluate((round) => {
      setTimeout(() => {
        const noteId = board.addNote({ x: round, y: 0 })
        board.addStroke({ noteId, points: noise(5000) })
        board.update(board.items()[0].id, { text: `round ${round}` })
        sessionStorage.shown = snapshot()
        location.reload()
      }, 50)
    }, round)
    await reloaded
    await loadModules(page, MODULES)
    await page.evaluate(() => start('reload'))
    expect(await page.evaluate(() => [board.size, String(snapshot()) === sessionStorage.shown])).toEqual([
      2 * round + 2,
      true,
    ])
  }
  await until(page, () => !Object.keys(localStorage).some((key) => key.startsWith('inkfold-unsaved:reload')))
})

test('the browser is told to ask before leaving only when unsaved edits fit nowhere', async () => {
  const asks = await page.evaluate(async () => {
    await start('leaving')
    const isAsked = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))
    board.addNote({ x: 0, y: 0 })
    const asks = [isAsked()]
    board.addStroke({ points: noise(100_000) })
    asks.push(isAsked())
    await saved.flush()
    return [...asks, isAsked()]
  })
  expect(asks).toEqual([false, true, false])
})

test('what happens to a board after destroy, even before it has finished, is not saved and costs nothing', async () => {
  const result = await page.evaluate(async () => {
    await start('let go')
    const shared = board.addNote({ x: 0, y: 0 })
    await saved.flush()
    const other = new Board()
    const otherSaved = await autosave(other, { name: 'let go' })
    await lock('let go')
    other.update(shared, { color: 'red' })
    const otherDone = otherSaved.destroy()
    await indexedDB.databases()
    board.update(shared, { text: 'edited' })
    board.addNote({ x: 0, y: 0, text: 'added' })
    const done = saved.destroy()
    for (const { id } of board.items()) board.remove(id)
    board.addNote({ x: 0, y: 0, text: 'next' })
    unlock()
    await Promise.all([done, otherDone])
    return [board, await reopen('let go')].map((each) =>
      each.items().map(({ text, color }) => `${text} ${color}`),
    )
  })
  expect(result).toEqual([['next #ffff00'], ['edited red', 'added #ffff00']])
})
