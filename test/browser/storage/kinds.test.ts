import { beforeAll, expect, test } from 'vitest'
import { until, useTwoTabs } from './tabs.ts'

const { tabs, inBoth } = useTwoTabs()

beforeAll(() =>
  inBoth(() => {
    const marks = ({ x, y }) => [{ mark: 'path', d: `M${x} ${y}h9v9z`, fill: 'red' }]
    window.pin = defineKind({ type: 'pin', defaults: { x: 0, y: 0, colour: 'red' }, sticks: true, marks })
    window.pin2 = defineKind({
      type: 'pin',
      defaults: { x: 0, y: 0, fill: 'red' },
      sticks: true,
      migrations: [({ colour, ...rest }) => ({ ...rest, fill: colour })],
      marks,
    })
    window.chalk = defineKind({ type: 'chalk', defaults: { dust: 1 }, marks: 'ink' })
  }),
)

test('any kind is stored, with meta, locked and link', async () => {
  const [shown, stored] = await tabs[0].evaluate(async () => {
    await start('kinds', [pin, chalk])
    const common = { meta: { ticket: [7, { a: null }] }, locked: true, link: 'https://example.com/' }
    const noteId = board.addNote({ x: 0, y: 0, ...common })
    board.addStroke({ points: [[1, 2]], ...common })
    board.add({ type: 'pin', x: 3, noteId, ...common })
    board.transform(
      board.add({ type: 'chalk', points: [[1, 2, 0.5]], dust: 2, ...common }),
      [1, 0, 0, 1, 0.1, 7],
    )
    await saved.flush()
    return [snapshot(), snapshot(await reopen('kinds', [pin, chalk]))]
  })
  expect(shown).toHaveLength(4)
  expect(stored).toEqual(shown)
})

test('records of kinds that a board lacks are reported, and outlast its edits untouched', async () => {
  const result = await tabs[0].evaluate(async () => {
    await start('lacking', [pin, chalk])
    const noteId = board.addNote({ x: 0, y: 0 })
    board.add({ type: 'pin', noteId, meta: { a: 1 } })
    board.add({ type: 'chalk', points: [[1, 2, 0.5]] })
    const before = snapshot()
    await start('lacking')
    const reported = saved.unreadable.map(({ record, isUnknownKind }) => [record.type, isUnknownKind])
    const unknown = board.unknown.map((record) => JSON.parse(JSON.stringify(record)))
    await editUntilCompacted('lacking')
    return {
      size: board.size,
      reported,
      unknown,
      before,
      after: snapshot(await reopen('lacking', [pin, chalk])),
    }
  })
  expect(result.size).toBe(1)
  expect(result.reported.sort()).toEqual([
    ['chalk', true],
    ['pin', true],
  ])
  expect(result.unknown).toEqual(
    expect.arrayContaining(result.before.slice(1).map((item) => JSON.parse(item))),
  )
  expect(result.after).toEqual(result.before)
})

test('unknown records that came to a board from elsewhere are stored too', async () => {
  const result = await tabs[0].evaluate(async () => {
    const source = new Board({ kinds: [pin] })
    source.add({ type: 'pin', x: 5 })
    source.addNote({ x: 0, y: 0 })
    await start('passed on')
    board.load(source.snapshot())
    await saved.flush()
    await saved.flush()
    const writes = (await valuesIn('passed on', 'log'))[0].lastWrite
    return { writes, given: snapshot(source), stored: snapshot(await reopen('passed on', [pin])) }
  })
  expect(result).toMatchObject({ writes: 1, stored: result.given })
})

test("a kind's migrations run on what is stored or was left unsaved, and its older version leaves newer records alone", async () => {
  const result = await tabs[0].evaluate(async () => {
    await start('versions', [pin])
    const [first, second] = ['blue', 'green'].map((colour) => board.add({ type: 'pin', colour }))
    await saved.flush()
    const left = { id: second, item: { ...board.get(second), colour: 'pink' }, fields: ['colour'] }
    await saved.destroy()
    localStorage['inkfold-unsaved:versions:w'] = JSON.stringify({
      version: 2,
      batches: [{ writer: 'w', number: 1, edits: [left] }],
    })
    await start('versions', [pin2])
    const migrated = board.items().map(({ fill }) => fill)
    await start('versions', [pin])
    return {
      migrated,
      readable: board.items().map(({ id }) => id === first),
      newer: saved.unreadable.map(({ record, isUnknownKind }) => [
        record.kindVersion,
        record.fill,
        isUnknownKind,
      ]),
    }
  })
  expect(result).toEqual({ migrated: ['blue', 'pink'], readable: [true], newer: [[2, 'pink', true]] })
})

test('what is stuck to a note comes back with it, though the tab that removed the note lacks its kind', async () => {
  await tabs[0].evaluate(async () => {
    await start('mixed', [pin])
    board.add({ type: 'pin', noteId: board.addNote({ x: 0, y: 0 }) })
    await saved.flush()
  })
  await tabs[1].evaluate(async () => {
    await start('mixed')
    window.note = board.items()[0]
    board.remove(note.id)
  })
  await until(tabs[0], () => board.size === 0)
  expect(await tabs[0].evaluate(() => saved.unreadable.map(({ record }) => record.type))).toEqual(['pin'])
  await tabs[1].evaluate(() => board.put(note))
  await until(tabs[0], () => board.size > 0)
  expect(await tabs[0].evaluate(() => [board.size, saved.unreadable])).toEqual([2, []])
})
