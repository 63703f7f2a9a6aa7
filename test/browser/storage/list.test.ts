import { beforeEach, expect, test } from 'vitest'
import { loadModules } from '../../support/page.ts'
import { until, useTwoTabs } from './tabs.ts'

const { tabs, inBoth } = useTwoTabs()

beforeEach(async () => {
  await inBoth(() => {
    window.names = async () =>
      (await storedBoards.list()).map(({ name, deletedAt }) => (deletedAt ? `(${name})` : name))
    return window.saved?.destroy()
  })
  await tabs[0].evaluate(async () => {
    for (const { name } of await indexedDB.databases()) await settle(indexedDB.deleteDatabase(name))
    localStorage.clear()
  })
})

test('the board from before there was a list comes first, and other boards of the site stay out', async () => {
  await loadModules(tabs[0], ['/test/browser/storage/version-1.ts'])
  const result = await tabs[0].evaluate(async () => {
    const atFirst = await storedBoards.list()
    await Promise.all(['one', 'two', 'three'].map((name) => storedBoards.create({ name })))
    await writeVersion1('default')
    await reopen('embedded')
    const [old] = await storedBoards.list()
    await storedBoards.update('default', { name: 'mine' })
    const listed = await names()
    await storedBoards.create({ id: 'embedded', name: 'adopted' })
    return { atFirst, old, listed, adopted: (await names()).at(-1), size: (await reopen(old.id)).size }
  })
  expect(result).toEqual({
    atFirst: [],
    old: { id: 'default', name: '' },
    listed: ['mine', 'one', 'two', 'three'],
    adopted: 'adopted',
    size: 4,
  })
})

test('another tab hears of names, links, thumbnails and edits, and fields set at once all survive', async () => {
  await tabs[1].evaluate(() => {
    window.stop = storedBoards.subscribe(async () => ([window.latest] = await storedBoards.list()))
  })
  const { id, changedAt } = await tabs[0].evaluate(() => storedBoards.create({ name: 'Retro' }))
  await until(tabs[1], () => window.latest?.name === 'Retro')
  await Promise.all([
    tabs[0].evaluate(
      (id) => storedBoards.update(id, { thumbnail: new Blob(['png'], { type: 'image/png' }) }),
      id,
    ),
    tabs[1].evaluate(
      (id) => storedBoards.update(id, { name: '<b>Plan', link: 'https://example.com/#key' }),
      id,
    ),
  ])
  await until(tabs[1], () => latest.link && latest.thumbnail)
  expect(
    await tabs[1].evaluate(async () => [latest.name, latest.thumbnail.type, await latest.thumbnail.text()]),
  ).toEqual(['<b>Plan', 'image/png', 'png'])

  const isNew = await tabs[0].evaluate(async (id) => {
    await start(id)
    board.addNote({ x: 0, y: 0 })
    return saved.isNew
  }, id)
  expect(isNew).toBe(true)
  await until(tabs[1], (before) => latest.changedAt > before, changedAt)
  await tabs[0].evaluate((id) => storedBoards.update(id, { link: undefined }), id)
  await until(tabs[1], () => latest.link === undefined && latest.name === '<b>Plan')
  await tabs[1].evaluate(() => stop())
})

test('a duplicate has the items, unsaved edits and camera, is not shared, and goes its own way', async () => {
  const result = await tabs[0].evaluate(async () => {
    await writeVersion1('default')
    await storedBoards.update('default', {
      name: 'Plan',
      background: 'navy',
      link: 'https://example.com/',
      thumbnail: new Blob(['png']),
    })
    const copy = await storedBoards.duplicate('default')
    const blank = await storedBoards.duplicate((await storedBoards.create()).id, { name: 'Blank' })
    await start(copy.id)
    const copied = { items: snapshot(), camera: saved.camera, isNew: saved.isNew }
    board.remove('note')
    await start(blank.id)
    return {
      copy: [copy.name, copy.background, copy.link ?? null, await copy.thumbnail.text()],
      copied,
      original: snapshot(await reopen('default')),
      blank: [blank.name, saved.isNew],
    }
  })
  expect(result.copy).toEqual(['Plan', 'navy', null, 'png'])
  expect(result.copied).toEqual({ items: result.original, camera: { x: -5, y: 7, zoom: 2 }, isNew: false })
  expect(result.original.join()).toContain('Shipped')
  expect(result.blank).toEqual(['Blank', true])
})

test('a board comes back from the bin whole, and emptying the bin leaves no trace of those in it', async () => {
  const result = await tabs[0].evaluate(async () => {
    const { id } = await storedBoards.create({ name: 'a' })
    await start(id)
    board.addNote({ x: 0, y: 0 })
    saved.saveCamera({ x: 0, y: 0, zoom: 1 })
    await saved.destroy()
    const b = await storedBoards.duplicate(id, { name: 'b', inBin: true })
    const c = await storedBoards.duplicate(id, { name: 'c', inBin: true })
    await storedBoards.moveToBin(id)
    const steps = [await names()]
    await storedBoards.restore(b.id)
    await storedBoards.emptyBin([b.id, c.id])
    steps.push(await names())
    await storedBoards.emptyBin()
    steps.push(await names())
    const keys = [...Object.keys(localStorage), ...(await indexedDB.databases()).map(({ name }) => name)]
    return {
      steps,
      traces: keys.filter((key) => key.endsWith(id) || key.endsWith(c.id)),
      size: (await reopen(b.id)).size,
    }
  })
  expect(result).toEqual({ steps: [['(a)', '(b)', '(c)'], ['(a)', 'b'], ['b']], traces: [], size: 1 })
})

test('a board that is deleted under a tab, and then edited there, is in the list again', async () => {
  const { id } = await tabs[0].evaluate(() => storedBoards.create({ name: 'a' }))
  await tabs[1].evaluate(async (id) => {
    await start(id)
    board.addNote({ x: 0, y: 0 })
    await saved.flush()
  }, id)
  await tabs[0].evaluate((id) => storedBoards.moveToBin(id).then(() => storedBoards.emptyBin()), id)
  expect(await tabs[1].evaluate(async () => [saved.status, await names()])).toEqual(['failed', []])
  await tabs[1].evaluate(() => board.addNote({ x: 1, y: 0 }) && saved.flush())
  const found = await tabs[0].evaluate(async () => (await reopen((await storedBoards.list())[0].id)).size)
  expect(found).toBe(2)
})

test('bad arguments, and a browser that denies storage, get an InkfoldError and change nothing', async () => {
  const { errors, listed } = await tabs[0].evaluate(async () => {
    const { id } = await storedBoards.create({ name: 'a' })
    const attempts = [
      storedBoards.create({ title: 'a' }),
      storedBoards.update(id, { name: 'n'.repeat(201) }),
      storedBoards.update(id, { thumbnail: new Blob([new Uint8Array(1_000_001)]) }),
      storedBoards.update('nobody', { name: 'b' }),
      storedBoards.duplicate('nobody'),
      storedBoards.moveToBin(7),
    ]
    const errors = await Promise.all(attempts.map((attempt) => attempt.catch(String)))
    indexedDB.open = () => {
      throw new DOMException('denied', 'SecurityError')
    }
    errors.push(await storedBoards.list().catch(String))
    delete indexedDB.open
    return { errors, listed: await names() }
  })
  const causes = [
    '"title"',
    'name .*200',
    'thumbnail .*1 MB',
    '"nobody"',
    '"nobody"',
    'id .*7',
    'list of boards .*denied',
  ]
  expect(errors).toEqual(causes.map((cause) => expect.stringMatching(`^InkfoldError: .*${cause}`)))
  expect(listed).toEqual(['a'])
})
