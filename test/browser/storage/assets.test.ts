import { beforeAll, expect, test } from 'vitest'
import { loadModules } from '../../support/page.ts'
import { until, useTwoTabs } from './tabs.ts'

const { tabs, inBoth } = useTwoTabs()

beforeAll(async () => {
  for (const tab of tabs) await loadModules(tab, ['/test/browser/storage/photos.ts'])
  await inBoth(() => {
    window.addPhoto = async (text) => {
      const assetId = await board.assets.add(pictureOf(text))
      return board.get(board.add({ type: 'photo', assetId }))
    }
    /** Opens the board two days from now, and gives the assets that are stored after that. */
    window.openLater = async (name, kinds = [photo]) => {
      const { now } = Date
      Date.now = () => now() + 2 * 24 * 3600_000
      await start(name, kinds)
      await saved.flush()
      await saved.flush()
      Date.now = now
      const assets = await valuesIn(name, 'assets')
      return assets.map(({ bytes }) => /<desc>(.*)<\/desc>/.exec(new TextDecoder().decode(bytes))[1]).sort()
    }
  })
})

test('"saved" includes assets, also those from before autosave, and they are read only when asked for', async () => {
  const result = await tabs[0].evaluate(async () => {
    window.board = new Board({ kinds: [photo] })
    const early = await addPhoto('early')
    window.saved = await autosave(board, { name: 'assets' })
    await saved.flush()
    const assetId = await board.assets.add(pictureOf('late'))
    const status = saved.status
    await saved.flush()
    const stored = (await valuesIn('assets', 'assets')).length

    let reads = 0
    const stop = spyOnRequests((method, store) => store === 'assets' && reads++)
    await start('assets', [photo])
    await saved.flush()
    const readsOnOpening = reads
    const texts = [await textOf(early.assetId), await textOf(assetId), await textOf('0'.repeat(64))]
    stop()
    return { status, stored, readsOnOpening, reads, texts, type: (await board.assets.get(assetId)).type }
  })
  expect(result).toEqual({
    status: 'saving',
    stored: 2,
    readsOnOpening: 0,
    reads: 3,
    texts: ['early', 'late', null],
    type: 'image/svg+xml',
  })
})

test('another tab has the picture as soon as it has the item, or is told when it comes later', async () => {
  await inBoth(() => start('seen', [photo]))
  await tabs[1].evaluate(() => {
    window.texts = []
    board.subscribe(async ({ added }) => texts.push(await textOf(added[0].assetId)))
    board.assets.subscribe(async (assetId) => texts.push(await textOf(assetId)))
  })
  await tabs[0].evaluate(() => addPhoto('at once'))
  await until(tabs[1], () => texts.length === 1)
  await tabs[0].evaluate(async () =>
    board.add({ type: 'photo', assetId: await new Board().assets.add(pictureOf('later')) }),
  )
  await until(tabs[1], () => texts.length === 2)
  await tabs[0].evaluate(() => board.assets.add(pictureOf('later')))
  await until(tabs[1], () => texts.length === 3)
  expect(await tabs[1].evaluate(() => texts)).toEqual(['at once', null, 'later'])
})

test('a removed picture is kept while any tab could undo, and freed after that', async () => {
  await tabs[0].evaluate(async () => {
    await start('freed', [photo])
    await addPhoto('kept')
    window.removed = await addPhoto('removed')
    board.addNote({ x: 0, y: 0, meta: { covers: [await board.assets.add(pictureOf('in meta'))] } })
    // From here on, only the database has the bytes.
    await start('freed', [photo])
    board.remove(removed.id)
    await saved.flush()
  })
  const all = ['in meta', 'kept', 'removed']
  expect(await tabs[1].evaluate(() => openLater('freed'))).toEqual(all)
  await tabs[1].evaluate(() => saved.destroy())
  const undone = await tabs[0].evaluate(async () => {
    board.put(removed)
    const text = await textOf(removed.assetId)
    board.remove(removed.id)
    // Within a day of being added, it is kept even with no tab open.
    await start('freed', [photo])
    await saved.flush()
    await saved.destroy()
    return [text, (await valuesIn('freed', 'assets')).length]
  })
  expect(undone).toEqual(['removed', 3])
  await until(
    tabs[1],
    async () => !(await navigator.locks.query()).held.some(({ name }) => name.includes('freed')),
  )
  // This board lacks the kind, and still frees only what no record names.
  expect(await tabs[1].evaluate(() => openLater('freed', []))).toEqual(['in meta', 'kept'])
})

test('a duplicate has pictures of its own', async () => {
  const text = await tabs[0].evaluate(async () => {
    const { id } = await storedBoards.create()
    await start(id, [photo])
    const { assetId } = await addPhoto('copied')
    await saved.destroy()
    const copy = await storedBoards.duplicate(id)
    await storedBoards.moveToBin(id)
    await storedBoards.emptyBin()
    await start(copy.id, [photo])
    return textOf(assetId)
  })
  expect(text).toBe('copied')
})
