// What autosave relies on in each engine's IndexedDB: key order, upgrades, aborted openings and long transactions.
import { beforeAll, expect, test } from 'vitest'
import { loadModules, useBrowser } from '../../support/page.ts'

const MODULES = [
  ...['in-page', 'photos', 'version-1'].map((name) => `/test/browser/storage/${name}.ts`),
  '/src/storage/database/board-database.ts',
]
const { open } = useBrowser()
let page

beforeAll(async () => {
  page = await open({ modules: MODULES })
})

test('a version 1 board is upgraded, edited through a dead connection, compacted, copied and reloaded whole', async () => {
  const before = await page.evaluate(async () => {
    await writeVersion1('default')
    await start('default', [photo])
    const follower = new Board({ kinds: [photo] })
    const followerSaved = await autosave(follower)
    const assetId = await board.assets.add(pictureOf('a photo'))
    board.transact(() => {
      board.add({ type: 'photo', assetId })
      board.addStroke({ points: noise(5000) })
      for (let x = 0; x < 1200; x++) board.addNote({ x, y: 0 })
    })
    dropConnections()
    await editUntilCompacted('default')
    await followerSaved.flush()
    const { id } = await storedBoards.duplicate('default')
    // Looking for a board that is not there must not make it.
    const gone = await storedBoards.create()
    await storedBoards.moveToBin(gone.id)
    await storedBoards.emptyBin()
    await connectToBoard(gone.id)
      .run(async () => {})
      .catch(() => {})
    const listed = (await storedBoards.list()).length
    const oldRecords = (await valuesIn('default', 'items')).length
    return { id, assetId, listed, oldRecords, items: snapshot(), followed: snapshot(follower) }
  })
  expect(before).toMatchObject({ listed: 2, oldRecords: 0, followed: before.items })
  expect(before.items).toHaveLength(4 + 1202)

  await page.reload()
  await loadModules(page, MODULES)
  const after = await page.evaluate(
    async (id, assetId) => {
      await start(id, [photo])
      return {
        copy: snapshot(),
        original: snapshot(await reopen('default', [photo])),
        text: await textOf(assetId),
      }
    },
    before.id,
    before.assetId,
  )
  expect(after).toEqual({ copy: before.items, original: before.items, text: 'a photo' })
})
