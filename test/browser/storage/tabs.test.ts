import { beforeAll, expect, test } from 'vitest'
import { MODULES, until, useTwoTabs } from './tabs.ts'

const { open, tabs, share, converged, atOnce } = useTwoTabs()
let first, second
beforeAll(() => void ([first, second] = tabs))

test('two tabs: edit in one, then use the other, and both edits survive', async () => {
  await share('turns')
  await second.evaluate(() => {
    window.origins = []
    board.subscribe(({ origin }) => origins.push(origin === saved ? 'elsewhere' : 'here'))
  })
  await first.evaluate(() =>
    board.transact(() => [1, 2].map((x) => board.addNote({ x, y: 0, text: 'first' }))),
  )
  await until(second, () => board.size === 4)
  await second.evaluate(() => board.addNote({ x: 0, y: 0, text: 'second' }))
  expect((await converged('turns')).map(({ text }) => text)).toEqual([
    '',
    undefined,
    'first',
    'first',
    'second',
  ])
  expect(await second.evaluate(() => origins)).toEqual(['elsewhere', 'here'])
})

test('edits of different fields of one note, made at once, both survive', async () => {
  const [note] = await atOnce(
    'fields',
    () => board.update('note', { x: 50, color: 'red' }),
    () => board.update('note', { text: 'hi', color: 'blue' }),
  )
  expect(note).toMatchObject({ x: 50, text: 'hi', color: 'blue' })
})

test('ink drawn on a note that another tab has just deleted brings the note back', async () => {
  const items = await atOnce(
    'revive',
    () => board.remove('note'),
    () => board.addStroke({ noteId: 'note', points: [[9, 9]] }),
  )
  expect(items).toMatchObject([{ id: 'note' }, { points: [[9, 9]] }])
})

test('deleting a note takes the ink that another tab has just put on it', async () => {
  expect(
    await atOnce(
      'cascade',
      () => board.addStroke({ noteId: 'note', points: [[9, 9]] }),
      () => board.remove('note'),
    ),
  ).toEqual([])
})

test("a stroke's points and its note are never mixed from two tabs", async () => {
  const [, ink] = await atOnce(
    'frames',
    () => board.update('ink', { noteId: undefined, points: [[900, 900]] }),
    () => board.update('ink', { points: [[6, 6]] }),
  )
  expect(ink).toMatchObject({ noteId: 'note', points: [[6, 6]] })
})

test('an id that passes to another kind of item does so in every tab', async () => {
  await share('swap')
  await first.evaluate(() =>
    board.transact(() => {
      board.remove('note')
      board.put({ id: 'note', type: 'stroke', order: 'a0', points: [[1, 1]] })
    }),
  )
  await first.evaluate(() => saved.flush())
  await second.evaluate(() => saved.flush())
  expect(await second.evaluate(() => board.items().map(({ type }) => type))).toEqual(['stroke'])

  // And back, with ink on it, in separate transactions that share a write.
  await first.evaluate(() => {
    board.remove('note')
    board.put({ id: 'note', type: 'note', order: 'a0', x: 0, y: 0 })
    board.put({ id: 'ink', type: 'stroke', order: 'a0', noteId: 'note', points: [[5, 5]] })
  })
  expect(await converged('swap')).toMatchObject([{ type: 'note' }, { noteId: 'note' }])

  // A note and its ink trade places.
  await second.evaluate(() =>
    board.transact(() => {
      board.remove('note')
      board.put({ id: 'ink', type: 'note', order: 'a0', x: 0, y: 0 })
      board.put({ id: 'note', type: 'stroke', order: 'a0', noteId: 'ink', points: [[5, 5]] })
    }),
  )
  expect(await converged('swap')).toMatchObject([{ id: 'ink' }, { id: 'note', noteId: 'ink' }])
})

test('a note that becomes a stroke while another tab writes on it ends as the later tab has it', async () => {
  const write = () => board.addStroke({ noteId: 'note', points: [[9, 9]] })
  const swap = () =>
    board.transact(() => {
      board.remove('note')
      board.put({ id: 'note', type: 'stroke', order: 'a0', points: [[1, 1]] })
    })
  expect(await atOnce('write, swap', write, swap)).toMatchObject([{ id: 'note', type: 'stroke' }])
  expect(await atOnce('swap, write', swap, write)).toMatchObject([{ type: 'note' }, { points: [[9, 9]] }])
})

test.each([1, 2])('two tabs that edit a few items at random end up alike (seed %d)', async (seed) => {
  const name = `random ${seed}`
  await share(name)
  const play = async (seed) => {
    const random = seededRandom(seed)
    const pick = (list) => list[Math.floor(random() * list.length)]
    const undo = []
    const edits = [
      () => board.addNote({ x: 0, y: 0 }),
      (item, note) => board.addStroke({ noteId: note.id, points: [[seed, 1]] }),
      (item, note) => board.update(note.id, pick([{ x: random() }, { text: `${random()}` }])),
      (item, note) => item.type === 'stroke' && board.update(item.id, { noteId: pick([note.id, undefined]) }),
      (item) => board.update(item.id, { color: pick(['red', 'green', 'blue']) }),
      (item) => board[pick(['bringForward', 'sendToBack'])](item.id),
      (item, note) => undo.push(note) && board.remove(note.id),
      (item) => board.remove(item.id),
      () => undo.length > 0 && board.put(undo.pop()),
    ]
    for (let step = 0; step < 150; step++) {
      const note = pick(board.items().filter(({ type }) => type === 'note'))
      ;(note ? pick(edits) : edits[0])(pick(board.items()), note)
      // A request of its own lets the saving advance by about one step.
      if (random() < 0.7) await (random() < 0.2 ? saved.flush() : indexedDB.databases())
    }
    board.addNote({ x: 0, y: 0, text: 'done' })
  }
  await Promise.all([first.evaluate(play, seed), second.evaluate(play, seed + 100)])
  expect((await converged(name)).length).toBeGreaterThan(0)
})

test('the edits of a tab that is closed before it could save reach the tab that stays', async () => {
  await share('closed')
  const third = await open({ modules: MODULES })
  await third.evaluate(async () => {
    await start('closed')
    await lock('closed')
    board.update('note', { text: 'last words' })
  })
  await third.goto('about:blank')
  await third.close()
  await until(first, () => board.get('note').text === 'last words')
  expect((await converged('closed'))[0].text).toBe('last words')
})

test('a tab that slept through a compaction catches up, and keeps the edit that it makes on waking', async () => {
  const result = await first.evaluate(async () => {
    await start('asleep')
    const [kept, gone] = [0, 1].map((x) => board.addNote({ x, y: 0 }))
    await saved.flush()
    const { postMessage } = BroadcastChannel.prototype
    BroadcastChannel.prototype.postMessage = () => {}
    const other = new Board()
    const otherSaved = await autosave(other, { name: 'asleep' })
    other.remove(gone)
    other.update(kept, { text: 'changed' })
    await editUntilCompacted('asleep', other, otherSaved)
    await otherSaved.destroy()
    BroadcastChannel.prototype.postMessage = postMessage
    const pages = await valuesIn('asleep', 'pages')
    const sizeAsleep = board.size
    board.update(kept, { color: 'red' })
    await saved.flush()
    return {
      pages: pages.length,
      isGoneStored: JSON.stringify(pages).includes(`"${gone}"`),
      sizeAsleep,
      items: board.items().map(({ text, color }) => [text, color]),
    }
  })
  expect(result).toEqual({ pages: 3, isGoneStored: false, sizeAsleep: 2, items: [['changed', 'red']] })
})
