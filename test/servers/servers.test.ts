import { setTimeout as sleep } from 'node:timers/promises'
import { createRoom } from 'inkfold/sync'
import { describe, expect, test } from 'vitest'
import { seededRandom } from '../support/random.ts'
import { freePort, serve, startCable, temporaryFolder, until } from '../support/rooms.ts'
import { join, longStroke, pngOf } from '../unit/sync/people.ts'
import { storeTests } from '../unit/sync/store-tests.ts'
import { useDatabases } from './databases.ts'

const KILLS = 20
const databases = useDatabases()

/** A server that comes back on its port. */
async function killable(flags) {
  const port = await freePort()
  const server = { url: `http://127.0.0.1:${port}` }
  server.start = async () => Object.assign(server, await serve(['--port', port, ...flags]))
  server.linkTo = (link) => link.replace(/^http:\/\/[^/]+/, server.url)
  return server.start()
}

async function twoServers() {
  const { database, redis } = await databases.fresh()
  // Both make the schema at once.
  return Promise.all([0, 1].map(() => killable(['--database', database, '--redis', redis])))
}

/**
 * Writers edit as fast as they can until one of `victims` is killed. They are then thrown away with all that they
 * hold, so only the disk can give back what was acknowledged.
 */
async function killAgainAndAgain(servers, victims, seed) {
  const random = seededRandom(seed)
  const { editLink } = await createRoom(servers[0].url)
  const acknowledged = new Set()
  for (let round = 0; round < KILLS; round++) {
    const writers = await Promise.all([0, 1].map((at) => join(servers[at % servers.length].linkTo(editLink))))
    for (const { board } of writers) expect([...acknowledged].filter((id) => !board.get(id))).toEqual([])
    const before = acknowledged.size
    const writing = writers.flatMap(({ board, room, add }) =>
      [0, 1, 2].map(async () => {
        // Now and then a long stroke, so that some kills fall in a compaction.
        for (;;) {
          const id = random() < 0.02 ? board.addStroke(longStroke(4000)) : add('note')
          await room.flush()
          acknowledged.add(id)
        }
      }),
    )
    const stopped = Promise.allSettled(writing)
    await until(() => expect(acknowledged.size).toBeGreaterThan(before))
    await sleep(random() * 400)
    const killed = victims[round % victims.length]
    await Promise.all(killed.map((victim) => victim.kill()))
    for (const { room } of writers) room.destroy()
    await stopped
    // The databases are listed first.
    for (const victim of killed) await victim.start()
    for (const { url } of servers)
      await until(async () => expect((await fetch(`${url}/api/health`)).status).toBe(200))
  }
  for (const server of servers) await server.kill().then(server.start)
  const { board } = await join(editLink)
  expect([...acknowledged].filter((id) => !board.get(id))).toEqual([])
  console.log(`${acknowledged.size} acknowledged edits, ${KILLS} kills, none lost`)
}

test('on SQLite, no acknowledged edit is lost over 20 kills', async () => {
  const server = await killable(['--data', temporaryFolder()])
  await killAgainAndAgain([server], [[server]], 1)
})

describe('on PostgreSQL', () => storeTests(() => databases.fresh()))

describe('two servers', () => {
  test('no acknowledged edit is lost over 20 kills of either, of PostgreSQL, of Redis, or of all', async () => {
    const servers = await twoServers()
    const all = [databases.postgres, databases.redis, ...servers]
    await killAgainAndAgain(servers, [...all.map((one) => [one]), all], 2)
  })

  test('share edits and pictures, also while Redis or PostgreSQL is away', async () => {
    const [first, second] = await twoServers()
    const { editLink, ownerLink } = await createRoom(first.url)
    const [ann, bob] = [await join(ownerLink), await join(second.linkTo(editLink))]
    const assetId = await ann.board.assets.add(pngOf(4))
    ann.board.add({ type: 'image', assetId, text: 'a' })
    await until(async () => expect(await bob.board.assets.get(assetId)).toBeDefined())

    await databases.redis.kill()
    ann.add('b')
    await until(() => expect(bob.texts()).toEqual(['a', 'b']))
    expect(await (await fetch(`${first.url}/api/health`)).json()).toMatchObject({
      database: true,
      redis: false,
    })
    await databases.redis.start()

    await databases.postgres.kill()
    bob.add('c')
    await until(() => expect(second.lines.join()).toContain('write-failed'))
    expect([bob.room.status, (await fetch(`${first.url}/api/health`)).status]).toEqual(['saving', 503])
    await databases.postgres.start()
    await until(() => expect([ann.texts(), bob.room.status]).toEqual([['a', 'b', 'c'], 'saved']))

    await ann.room.replaceKeys()
    await until(() => expect(bob.room.error?.message).toMatch(/replaced/))
  })

  test("a closed tab's cursor goes on both within a second, and a dead server's soon after", async () => {
    const [first, second] = await twoServers()
    const { editLink } = await createRoom(first.url)
    const cable = await startCable(first.port)
    await join(cable.reroute(editLink), { name: 'Tab' })
    const [near, far] = [
      await join(editLink, { name: 'Near' }),
      await join(second.linkTo(editLink), { name: 'Far' }),
    ]
    const names = () => [near, far].map(({ room }) => room.presence.peers.map(({ name }) => name).sort())
    await until(() =>
      expect(names()).toEqual([
        ['Far', 'Tab'],
        ['Near', 'Tab'],
      ]),
    )
    cable.cut()
    await until(() => expect(names()).toEqual([['Far'], ['Near']]), 1000)
    await first.kill()
    await until(() => expect(names()).toEqual([[], []]), 6000)
  })
})
