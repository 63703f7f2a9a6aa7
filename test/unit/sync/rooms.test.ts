import { join as joinPath } from 'node:path'
import Sqlite from 'better-sqlite3'
import { InkfoldError } from 'inkfold'
import { connect, createRoom } from 'inkfold/sync'
import { describe, expect, test, vi } from 'vitest'
import { readLink } from '../../../src/sync/wire/link.ts'
import { MESSAGE_BYTES } from '../../../src/sync/wire/protocol.ts'
import { seededRandom } from '../../support/random.ts'
import { freePort, startCable, startServer, until } from '../../support/rooms.ts'
import { join, longStroke, pngOf } from './people.ts'
import { contentsOf, newBoard, randomEditor } from './random-edits.ts'
import { rawClient } from './raw-client.ts'

async function setUp(options) {
  const host = await startServer(options)
  return { host, cable: await startCable(host.port), ...(await createRoom(host.url)) }
}

const status = ({ room }, wanted) => until(() => expect(room.status).toBe(wanted))
async function settle(...people) {
  for (const { room } of [...people, ...people]) await room.flush()
}

describe('joining', () => {
  test('a wrong link or an absent server is a clear refusal, and the board is untouched', async () => {
    const { editLink } = await setUp()
    const board = newBoard()
    await expect(connect(board, `${editLink}x`)).rejects.toThrow(/link is wrong/)
    await expect(connect(board, 'retro')).rejects.toThrow(InkfoldError)
    await expect(createRoom(`http://127.0.0.1:${await freePort()}`)).rejects.toThrow(/cannot be reached/)
    await join(editLink, {}, board)
    await expect(connect(board, editLink)).rejects.toThrow(/shared already/)
  })

  test("a template's items are there once after three restarts, and a deleted one stays deleted", async () => {
    let host = await startServer()
    const { editLink } = await createRoom(host.url)
    for (let time = 0; time < 3; time++) {
      const board = newBoard()
      for (const id of ['a', 'b']) board.put({ id, type: 'note', order: 'a0', x: 0, y: 0, text: id })
      const person = await join(editLink, {}, board)
      expect(person.texts()).toEqual(time === 0 ? ['a', 'b'] : ['a'])
      board.remove('b')
      await person.room.flush()
      person.room.destroy()
      host = await host.restart()
    }
  })

  test('a board that switches rooms uploads nothing of the first', async () => {
    const { host, editLink } = await setUp()
    const first = await join(editLink)
    first.add('private')
    first.room.destroy()
    const second = (await createRoom(host.url)).editLink
    await (await join(second, {}, first.board)).room.flush()
    expect([first.texts(), (await join(second)).texts()]).toEqual([[], []])
  })

  test('all who join while a large room loads get all of it', async () => {
    const { host, editLink } = await setUp()
    const author = await join(editLink)
    author.board.transact(() => Array.from({ length: 4000 }, () => author.add('')))
    await author.room.flush()
    author.room.destroy()
    const { url } = await host.restart()
    // These ask the socket for everything, with no download first.
    const { room, key } = readLink(editLink)
    const raw = [0, 1].map(async () => Object.keys((await rawClient(url, room, key)).items()).length)
    expect(await Promise.all([...raw, join(editLink).then(({ board }) => board.size)])).toEqual([
      4000, 4000, 4000,
    ])
  })

  test('a viewer sees edits, and their own are taken back', async () => {
    const { editLink, viewLink } = await setUp()
    const [editor, viewer] = [await join(editLink), await join(viewLink)]
    const id = editor.add('shown')
    await settle(editor, viewer)
    viewer.board.remove(id)
    viewer.add('mine')
    await settle(viewer, editor)
    expect([viewer.texts(), editor.texts(), viewer.room.links]).toEqual([['shown'], ['shown'], { viewLink }])
    await expect(viewer.room.versions()).rejects.toThrow(/only for viewing/)
  })
})

describe('saving', () => {
  test('offline work longer than a message arrives, and is called saved only once it is on disk', async () => {
    const { host, cable, editLink } = await setUp()
    const person = await join(cable.reroute(editLink))
    const gone = person.add('deleted offline')
    await person.room.flush()
    cable.cut()
    await status(person, 'offline')
    person.board.remove(gone)
    for (let count = 0; count < 4; count++) person.board.addStroke(longStroke(100_000))
    const database = new Sqlite(joinPath(host.data, 'inkfold.sqlite'))
    const stored = []
    person.room.subscribe(() => {
      if (person.room.status === 'saved')
        stored.push(database.prepare('SELECT sum(length(data)) FROM log').pluck().get())
    })
    cable.mend()
    await status(person, 'saved')
    database.close()
    expect(stored[0]).toBeGreaterThan(MESSAGE_BYTES)
    expect((await join(editLink)).board.items().map(({ type }) => type)).toEqual(Array(4).fill('stroke'))
  })

  test('a failed write is not called saved, and is made good with no help', async () => {
    const { host, editLink } = await setUp()
    const person = await join(editLink)
    const database = new Sqlite(joinPath(host.data, 'inkfold.sqlite'))
    database.exec(`CREATE TRIGGER broken BEFORE INSERT ON log BEGIN SELECT raise(FAIL, 'disk full'); END`)
    person.add('first')
    await until(() =>
      expect(host.logs.filter(({ event }) => event === 'write-failed').length).toBeGreaterThan(1),
    )
    person.add('second')
    expect(person.room.status).toBe('saving')
    database.exec('DROP TRIGGER broken').close()
    await status(person, 'saved')
    expect((await join(editLink)).texts()).toEqual(['first', 'second'])
  })

  test('a full room refuses an addition, takes later edits, and takes the addition when there is space', async () => {
    const { editLink } = await setUp({ limits: { roomMegabytes: 0.1 } })
    const [person, other] = [await join(editLink), await join(editLink)]
    const [note, first] = [person.add('note'), person.board.addStroke(longStroke(3000))]
    await person.room.flush()
    const second = person.board.addStroke(longStroke(3000))
    person.board.update(note, { text: 'edited' })
    await expect(person.room.flush()).rejects.toThrow(/at the server's limit/)
    expect(person.room.status).toBe('failed')
    await other.room.flush()
    expect([other.board.get(note).text, other.board.get(second)]).toEqual(['edited', undefined])
    person.board.remove(first)
    await settle(person, other)
    expect([person.room.status, contentsOf(other.board)]).toEqual(['saved', contentsOf(person.board)])
  })

  test('five clients whose connections come and go end alike', async () => {
    const { host, editLink } = await setUp()
    const random = seededRandom(1)
    const people = []
    for (let count = 0; count < 5; count++) {
      const cable = await startCable(host.port)
      const person = await join(cable.reroute(editLink))
      people.push({ ...person, cable, edit: randomEditor(person.board, random) })
    }
    for (let step = 0; step < 400; step++) {
      const { cable, edit, room } = people[Math.floor(random() * 5)]
      edit()
      if (random() < 0.03) (cable.isCut ? cable.mend : cable.cut)()
      if (step % 4 === 0 && room.status === 'saving' && !cable.isCut) await room.flush()
    }
    for (const { cable } of people) cable.mend()
    await settle(...people)
    const expected = contentsOf((await join(editLink)).board)
    expect(expected.length).toBeGreaterThan(30)
    for (const { board } of people) expect(contentsOf(board)).toEqual(expected)
  })
})

describe('pictures', () => {
  test('are there for someone who comes after the author has left', async () => {
    const { editLink, viewLink } = await setUp()
    const [author, bytes] = [await join(editLink), pngOf(8)]
    const assetId = await author.board.assets.add(bytes)
    author.board.add({ type: 'image', assetId })
    expect(author.room.status).toBe('saving')
    await author.room.flush()
    author.room.destroy()
    expect(await (await join(viewLink)).board.assets.get(assetId)).toEqual({ bytes, type: 'image/png' })
  })

  test('one over the limit is reported, and holds up nothing', async () => {
    const { editLink } = await setUp({ limits: { pictureMegabytes: 0.01 } })
    const { board, room, add } = await join(editLink)
    const id = board.add({ type: 'image', assetId: await board.assets.add(pngOf(100)) })
    add('later')
    await expect(room.flush()).rejects.toThrow(/limit of 0.01 MB/)
    expect((await join(editLink)).texts()).toContain('later')
    board.remove(id)
    await room.flush()
    expect(room.status).toBe('saved')
  })
})

test('a board that someone has wiped is restored from its versions', async () => {
  const { editLink } = await setUp()
  const [author, vandal] = [await join(editLink), await join(editLink)]
  author.board.addStroke({ noteId: author.add('precious'), ...longStroke(5) })
  await settle(author, vandal)
  const before = contentsOf(author.board)
  vandal.board.load({ version: 1, items: [] })
  await settle(vandal, author)
  const [{ id, removed }] = await author.room.versions()
  expect([author.board.size, removed]).toEqual([0, 2])
  author.board.load((await author.room.readVersion(id)).snapshot())
  await settle(author, vandal)
  expect(contentsOf(vandal.board)).toEqual(before)
})

test('the owner replaces the links and stays, and the others are told', async () => {
  const { ownerLink, editLink } = await setUp()
  const [owner, guest] = [await join(ownerLink), await join(editLink)]
  await expect(guest.room.replaceKeys()).rejects.toThrow(/owner/)
  const fresh = await owner.room.replaceKeys()
  await status(guest, 'failed')
  await expect(guest.room.flush()).rejects.toThrow(/replaced/)
  owner.add('after')
  await owner.room.flush()
  expect([guest.texts(), (await join(fresh.editLink)).texts()]).toEqual([[], ['after']])
  await owner.room.delete()
  await expect(join(fresh.viewLink)).rejects.toThrow(/deleted/)
})

test('presence comes, grows by its ends and goes, and the room has state and a clock', async () => {
  const { cable, editLink, viewLink } = await setUp()
  const ann = await join(cable.reroute(editLink), { name: 'Ann' })
  const trail = Array(5000).fill(1)
  ann.room.presence.set({ trail })
  await until(() => expect(cable.sent).toBeGreaterThan(10_000))
  const bob = await join(viewLink, { name: 'B'.repeat(100) })
  const { sent } = cable
  trail.push(2)
  ann.room.presence.set({ trail })
  await until(() =>
    expect(bob.room.presence.peers).toMatchObject([{ name: 'Ann', canEdit: true, fields: { trail } }]),
  )
  expect(cable.sent - sent).toBeLessThan(200)
  await until(() => expect(ann.room.presence.peers).toMatchObject([{ name: 'B'.repeat(60), canEdit: false }]))
  expect(bob.room.presence.me.color).not.toBe(ann.room.presence.me.color)

  ann.room.state.set('timer', { endsAt: 5 })
  await settle(ann, bob)
  expect(bob.room.state.get('timer')).toEqual({ endsAt: 5 })
  const now = Date.now()
  const wrongClock = vi.spyOn(Date, 'now').mockReturnValue(0)
  expect(Math.abs(bob.room.now() - now)).toBeLessThan(10_000)
  wrongClock.mockRestore()
  cable.cut()
  await until(() => expect(bob.room.presence.peers).toEqual([]))
})
