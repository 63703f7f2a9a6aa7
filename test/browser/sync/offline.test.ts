import { createRoom } from 'inkfold/sync'
import { expect, test } from 'vitest'
import { loadModules, useBrowser } from '../../support/page.ts'
import { startCable, startServer } from '../../support/rooms.ts'
import { join, pngOf } from '../../unit/sync/people.ts'

const { open } = useBrowser()
const modules = ['/src/index.ts', '/src/kinds.ts', '/src/sync.ts']

async function enter(page, link) {
  await page.reload()
  await loadModules(page, modules)
  return page.evaluate(async (link) => {
    window.board = new Board({ kinds: allKinds })
    window.room = await connect(board, link)
    return [room.status, ...board.items().map(({ text }) => text)]
  }, link)
}

test('edits, deletions and pictures made offline survive a reload, and merge later', async () => {
  const host = await startServer()
  const [cable, { editLink }] = [await startCable(host.port), await createRoom(host.url)]
  const other = await join(editLink)
  const [kept, deleted] = ['kept', 'deleted'].map(other.add)
  await other.room.flush()
  const [page, link, bytes] = [await open(), cable.reroute(editLink), pngOf(4)]
  expect(await enter(page, link)).toEqual(['saved', 'kept', 'deleted'])

  cable.cut()
  other.board.update(kept, { text: 'all kept' })
  const assetId = await page.evaluate(
    async (kept, deleted, bytes) => {
      const assetId = await board.assets.add(new Uint8Array(bytes))
      board.add({ type: 'image', assetId, text: 'picture' })
      board.update(kept, { text: 'kept offline' })
      board.remove(deleted)
      return assetId
    },
    kept,
    deleted,
    [...bytes],
  )
  expect(await enter(page, link)).toEqual(['offline', 'kept offline', 'picture'])

  cable.mend()
  await page.evaluate(() => room.flush())
  await other.room.flush()
  expect(other.texts()).toEqual(['all kept offline', 'picture'])
  expect((await other.board.assets.get(assetId)).bytes).toEqual(bytes)
  await expect(enter(page, `${link}x`)).rejects.toThrow(/link is wrong/)
})

test('work made while the links were being replaced arrives with a new link', async () => {
  const host = await startServer()
  const { editLink, ownerLink } = await createRoom(host.url)
  const [owner, page] = [await join(ownerLink), await open()]
  await enter(page, editLink)
  const fresh = await owner.room.replaceKeys()
  await page.waitForFunction(() => room.status === 'failed')
  await page.evaluate(() => board.addNote({ x: 0, y: 0, text: 'stranded' }))
  await enter(page, fresh.editLink)
  await page.evaluate(() => room.flush())
  await owner.room.flush()
  expect(owner.texts()).toEqual(['stranded'])
})
