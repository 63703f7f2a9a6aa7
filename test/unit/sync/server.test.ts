import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness'
import * as Y from 'yjs'
import { MESSAGE_BYTES } from '../../../src/sync/wire/protocol.ts'
import { startServer, until } from '../../support/rooms.ts'
import { makeRoom, updateOf } from './raw-client.ts'
import { storeTests } from './store-tests.ts'

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')
const put = (body) => [`/assets/${sha256(body)}`, { method: 'PUT', body }]

describe('on SQLite', () => storeTests(() => ({})))

describe('updates', () => {
  test('a malformed, truncated or baseless one is refused whole, and the next is taken', async () => {
    const host = await startServer()
    const { enter } = await makeRoom(host.url)
    const [writer, reader] = [await enter(), await enter()]
    const doc = new Y.Doc()
    const updates = []
    doc.on('update', (update) => updates.push(update))
    doc.transact(() => ['a', 'b'].forEach((id) => doc.getMap('items').set(id, 'some words')))
    doc.getMap('items').set('c', 1)
    for (const bad of [new Uint8Array([255, 255, 255]), updates[0].slice(0, -1), updates[0].slice(0, -8)]) {
      expect((await writer.store(bad)).refused).toBe('malformed')
    }
    expect((await writer.store(updates[1])).refused).toBe('gap')
    expect((await writer.store(updateOf('good', 1))).refused).toBeUndefined()
    await reader.store()
    expect(reader.items()).toEqual({ good: 1 })
    await host.restart()
    expect((await enter()).items()).toEqual({ good: 1 })
  })

  test("a viewer's reach neither the room nor the log", async () => {
    const host = await startServer()
    const { enter, keys, call } = await makeRoom(host.url)
    const viewer = await enter(keys.view)
    for (const id of ['a', 'b']) expect((await viewer.store(updateOf(id, 1))).refused).toBe('view-only')
    expect((await enter()).items()).toEqual({})
    expect((await (await call(keys.view, '/contents')).arrayBuffer()).byteLength).toBe(0)
  })

  test('one that the database cannot take is not acknowledged or passed on, and can be sent again', async () => {
    const host = await startServer()
    const { enter } = await makeRoom(host.url)
    const [writer, reader] = [await enter(), await enter()]
    const database = new Sqlite(join(host.data, 'inkfold.sqlite'))
    database.exec(`CREATE TRIGGER broken BEFORE INSERT ON log BEGIN SELECT raise(FAIL, 'disk full'); END`)
    const update = updateOf('a', 1)
    expect((await writer.store(update)).refused).toBe('unavailable')
    await reader.store()
    expect(reader.items()).toEqual({})
    expect(host.logs).toContainEqual(expect.objectContaining({ event: 'write-failed', error: 'disk full' }))
    database.exec('DROP TRIGGER broken').close()
    expect((await writer.store(update)).refused).toBeUndefined()
    await until(() => expect(reader.items()).toEqual({ a: 1 }))
  })

  test('too long a message, or nonsense, closes only that socket', async () => {
    const { enter } = await makeRoom((await startServer()).url)
    const [long, odd, other] = [await enter(), await enter(), await enter()]
    await long.store(new Uint8Array(MESSAGE_BYTES))
    odd.say('null')
    await until(() => expect([long.closed, odd.closed]).toEqual([1009, 1005]))
    expect((await other.store(updateOf('a', 1))).refused).toBeUndefined()
  })

  test('a client over its rate is slowed down, and loses nothing', async () => {
    const { enter } = await makeRoom((await startServer({ limits: { messagesPerSecond: 100 } })).url)
    const client = await enter()
    const start = performance.now()
    await client.store(...Array.from({ length: 130 }, (_, at) => updateOf(`n${at}`, at)))
    await client.store()
    expect(performance.now() - start).toBeGreaterThan(250)
    expect(Object.keys(client.items())).toHaveLength(130)
  })
})

describe('presence', () => {
  test('nobody can speak for someone else, or claim a right that they lack', async () => {
    const { enter, keys } = await makeRoom((await startServer()).url)
    const [ann, eve, watcher] = [await enter(), await enter(keys.view), await enter()]
    const [annId, eveId] = [ann, eve].map(({ heard }) => heard.find(({ you }) => you).you)
    ann.say({ presence: { set: { name: 'Ann' } } })
    eve.say({ presence: { id: annId, all: null, set: { name: 'Eve', canEdit: true } } })
    eve.say({ presence: { set: { name: 'x'.repeat(70_000) } } })
    const awareness = new Awareness(new Y.Doc())
    awareness.setLocalState({ name: 'Ann' })
    eve.sendAwareness(encodeAwarenessUpdate(awareness, [awareness.clientID]))
    awareness.destroy()
    await Promise.all([ann.store(), eve.store()])
    const { peers } = (await enter()).heard.find(({ peers }) => peers)
    expect(Object.fromEntries(peers.map(({ id, all }) => [id, all]))).toEqual({
      [annId]: { name: 'Ann', canEdit: true },
      [eveId]: { name: 'Eve', canEdit: false },
    })
    await watcher.store()
    expect(watcher.awareness).toEqual([])
  })
})

describe('access', () => {
  test('each key does what it should and no more, and none is stored or logged', async () => {
    const host = await startServer()
    const { enter, keys, call } = await makeRoom(host.url)
    const statuses = (...request) =>
      Promise.all(
        ['', 'wrong', keys.view, keys.edit].map(async (key) => (await call(key, ...request)).status),
      )
    expect(await statuses('/contents')).toEqual([403, 403, 200, 200])
    expect(await statuses(...put('picture'))).toEqual([403, 403, 403, 200])
    expect(await statuses(put('picture')[0])).toEqual([403, 403, 200, 200])
    expect(await statuses('/versions')).toEqual([403, 403, 403, 200])
    expect(await statuses('/keys', { method: 'POST' })).toEqual([403, 403, 403, 403])
    expect(await statuses('', { method: 'DELETE' })).toEqual([403, 403, 403, 403])
    expect(await (await call(keys.view)).json()).toEqual({ access: 'view', keys: { view: keys.view } })
    expect((await (await call(keys.edit)).json()).keys).toEqual({ view: keys.view, edit: keys.edit })
    expect((await enter('wrong')).denial).toBe('wrong-key')
    const other = await makeRoom(host.url)
    expect((await other.call(other.keys.own, put('picture')[0])).status).toBe(404)
    expect((await other.call(keys.own)).status).toBe(403)

    await (await enter()).store(updateOf('a', 1))
    const kept = readdirSync(host.data).map((name) => readFileSync(join(host.data, name), 'latin1'))
    for (const key of Object.values(keys)) {
      expect(key).toHaveLength(24)
      expect(kept.join() + JSON.stringify(host.logs)).not.toContain(key)
    }
  })

  test("a host's log-in can refuse, lower access and give names, but not raise access", async () => {
    const grants = { guest: { access: 'view', name: 'Guest' }, boss: { access: 'own' } }
    const host = await startServer({ authorize: async ({ token }) => grants[token] ?? false })
    const { enter, keys, call } = await makeRoom(host.url)
    expect((await call(keys.own)).status).toBe(401)
    expect((await enter()).denial).toBe('not-allowed')
    const as = async (token, key) => (await call(key, '', { headers: { 'inkfold-token': token } })).json()
    expect(await as('guest', keys.own)).toEqual({ access: 'view', keys: { view: keys.view } })
    expect((await as('boss', keys.view)).access).toBe('view')
    const guest = await enter(`${keys.edit} guest`)
    guest.say({ presence: { set: { name: 'Boss' } } })
    expect((await guest.store(updateOf('a', 1))).refused).toBe('view-only')
    await until(() => expect(guest.heard.flatMap(({ peers = [] }) => peers)[0].all.name).toBe('Guest'))
  })

  test("other sites' pages are refused unless they are listed", async () => {
    const { url } = await startServer({ origins: ['https://ours.example'] })
    const from = async (origin) =>
      (await fetch(`${url}/api/rooms`, { method: 'POST', headers: { origin } })).status
    const origins = ['https://ours.example', 'http://localhost:5173', 'https://theirs.example', 'null']
    expect(await Promise.all(origins.map(from))).toEqual([201, 201, 403, 403])
    const socket = new WebSocket(`${url.replace('http', 'ws')}/api/socket`, {
      origin: 'https://theirs.example',
    })
    expect((await once(socket, 'error'))[0].message).toContain('403')
  })

  test('rooms, new rooms and people have limits', async () => {
    const host = await startServer({
      trustProxy: true,
      limits: { rooms: 3, newRoomsPerHour: 1, roomPeople: 1 },
    })
    const { enter } = await makeRoom(host.url)
    const statuses = []
    for (const address of ['a', 'forged, a', 'b', 'c']) {
      const headers = { 'x-forwarded-for': address }
      statuses.push((await fetch(`${host.url}/api/rooms`, { method: 'POST', headers })).status)
    }
    expect(statuses).toEqual([201, 429, 201, 409])
    expect([(await enter()).denial, (await enter()).denial]).toEqual([undefined, 'crowded'])
  })
})

test('an uploaded file is never a page, must match its id, and has limits', async () => {
  const { url } = await startServer({ limits: { pictureMegabytes: 0.001, roomPictureMegabytes: 0.0015 } })
  const { keys, call } = await makeRoom(url)
  const page = '<script>alert(1)</script>'
  await call(keys.edit, ...put(page))
  const response = await call(keys.view, put(page)[0])
  expect(await response.text()).toBe(page)
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': 'attachment',
    'x-content-type-options': 'nosniff',
    'content-security-policy': "sandbox; default-src 'none'",
  })
  const errorOf = async (...request) => (await (await call(keys.edit, ...request)).json()).error
  expect(await errorOf(put(page)[0], { method: 'PUT', body: 'other' })).toMatch(/SHA-256/)
  expect(await errorOf(...put('x'.repeat(2000)))).toMatch(/limit of 0.001 MB/)
  expect(await errorOf(...put('x'.repeat(1000)))).toBeUndefined()
  expect(await errorOf(...put('y'.repeat(1000)))).toMatch(/limit of 0.0015 MB/)
  expect(await errorOf(...put('x'.repeat(1000)))).toBeUndefined()
})
