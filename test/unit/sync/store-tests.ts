// What must hold on either database. `optionsOf` gives the server's options for an empty one.
import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import * as Y from 'yjs'
import { framesOf } from '../../../src/sync/wire/frames.ts'
import { startServer, until } from '../../support/rooms.ts'
import { makeRoom, updateOf } from './raw-client.ts'

/** Edits a client's document, and stores the change. */
function edit(client, change) {
  let update
  client.doc.once('update', (made) => (update = made))
  client.doc.transact(() => change(client.doc.getMap('items')))
  return client.store(update)
}

async function itemsOf(response) {
  const doc = new Y.Doc()
  for (const update of framesOf(new Uint8Array(await response.arrayBuffer()))) Y.applyUpdate(doc, update)
  return doc.getMap('items').toJSON()
}

const logged = (host, event) => until(() => expect(host.logs.map(({ event }) => event)).toContain(event))

export function storeTests(optionsOf) {
  test('compaction drops dead values, and keeps the room, its versions and its pictures', async () => {
    const host = await startServer(await optionsOf())
    const { enter, call, keys } = await makeRoom(host.url)
    const picture = `/assets/${createHash('sha256').update('picture').digest('hex')}`
    await call(keys.edit, picture, { method: 'PUT', body: 'picture' })
    const client = await enter()
    await edit(client, (items) => ['a', 'b'].forEach((id) => items.set(id, 1)))
    await edit(client, (items) => ['a', 'b'].forEach((id) => items.delete(id)))
    for (const letter of 'wxyz') await edit(client, (items) => items.set('c', letter.repeat(300_000)))
    await logged(host, 'room-compacted')
    await edit(client, (items) => items.set('d', 1))
    expect((await host.server.rooms())[0].bytes).toBeLessThan(301_000)
    expect(host.logs.filter(({ level }) => level === 'error')).toEqual([])

    await host.restart()
    expect((await enter()).items()).toEqual({ c: 'z'.repeat(300_000), d: 1 })
    expect(await (await call(keys.view, picture)).text()).toBe('picture')
    const versions = await (await call(keys.edit, '/versions')).json()
    const { id } = versions.find(({ removed }) => removed === 2)
    expect(await itemsOf(await call(keys.edit, `/versions/${id}`))).toEqual({ a: 1, b: 1 })
    expect((await call(keys.edit, '/versions/99')).status).toBe(404)
  })

  test('versions go when their time is up, and the room stays', async () => {
    const host = await startServer(await optionsOf())
    const { enter, call, keys } = await makeRoom(host.url)
    const client = await enter()
    await edit(client, (items) => ['secret', 'kept'].forEach((id) => items.set(id, `${id} words`)))
    await edit(client, (items) => items.delete('secret'))
    const next = await host.restart({ limits: { versionDays: 0 } })
    await call(keys.edit)
    await logged(next, 'versions-expired')
    expect(await (await call(keys.edit, '/versions')).json()).toEqual([])
    expect((await call(keys.edit, '/versions/1')).status).toBe(404)
    expect(await (await call(keys.edit, '/contents')).text()).not.toContain('secret words')
    expect((await enter()).items()).toEqual({ kept: 'kept words' })
  })

  test('replacing the keys or deleting the room sends everyone away', async () => {
    const host = await startServer(await optionsOf())
    const { enter, call, keys } = await makeRoom(host.url)
    const before = await enter()
    await before.store(updateOf('a', 1))
    const fresh = await (await call(keys.own, '/keys', { method: 'POST' })).json()
    await until(() => expect(before.closed).toBeDefined())
    for (const key of Object.values(keys)) expect((await call(key)).status).toBe(403)
    const after = await enter(fresh.view)
    expect(after.items()).toEqual({ a: 1 })
    expect((await call(fresh.own, '', { method: 'DELETE' })).status).toBe(200)
    await until(() => expect(after.closed).toBeDefined())
    expect((await call(fresh.own)).status).toBe(403)
    expect(await host.server.rooms()).toEqual([])
  })
}
