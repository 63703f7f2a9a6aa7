import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import manifest from '../../../package.json'
import { readFlags } from '../../../src/server/command/flags.ts'
import { migrate, MIGRATIONS } from '../../../src/server/store/schema.ts'
import { runCommand, serve, serverFolder, startServer, temporaryFolder, until } from '../../support/rooms.ts'
import { makeRoom, rawClient, updateOf } from './raw-client.ts'

async function outputOf(args, options) {
  const { exit, lines } = await runCommand(args, options)
  return [await exit, lines.join('\n')]
}

test('serve listens on loopback, is backed up and tended while it runs, and stops cleanly', async () => {
  const [data, copy] = [temporaryFolder(), temporaryFolder()]
  const running = await serve(['--port', 0], { env: { INKFOLD_DATA: data } })
  expect(running.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
  expect(await (await fetch(`${running.url}/api/health`)).json()).toEqual({ inkfold: true, database: true })
  const { room, keys, enter } = await makeRoom(running.url)
  const client = await enter()
  await client.store(updateOf('a', 1))

  expect((await outputOf(['backup', join(copy, 'inkfold.sqlite'), '--data', data]))[0]).toBe(0)
  expect(await outputOf(['delete-room', room, '--data', data])).toEqual([0, `Deleted ${room}`])
  await until(() => expect(client.closed).toBeDefined())
  expect(await running.kill('SIGTERM')).toBe(0)
  expect(running.lines.map((line) => JSON.parse(line).event)).toEqual([
    'listening',
    'room-created',
    'room-opened',
    'stopped',
  ])
  expect(existsSync(join(data, 'inkfold.sqlite-wal'))).toBe(false)
  const left = new Sqlite(join(data, 'inkfold.sqlite'))
  expect(left.prepare('SELECT * FROM log').all()).toEqual([])
  left.close()

  const restored = await startServer({ data: copy })
  expect((await enter(keys.edit, restored.url)).items()).toEqual({ a: 1 })
})

test('flags come before the environment, and bad ones are named', () => {
  const { port, host, options } = readFlags(['serve', '--port', '9', '--room-people=3'], {
    INKFOLD_PORT: '1',
    INKFOLD_VERSION_DAYS: '7',
    INKFOLD_CREATE_TOKEN: 'sesame',
  })
  expect({ port, host, ...options.limits }).toMatchObject({
    port: 9,
    host: '127.0.0.1',
    roomPeople: 3,
    versionDays: 7,
  })
  expect(['sesame', 'other', undefined].map((token) => options.mayCreate({ token }))).toEqual([
    true,
    false,
    false,
  ])
  expect(() => readFlags(['--port', 'http'], {})).toThrow('--port must be a number, not "http"')
  expect(() => readFlags(['--prot', '1'], {})).toThrow("Unknown option '--prot'. See inkfold --help")
})

test('who lacks a package is told the command', async () => {
  const bare = temporaryFolder()
  cpSync(await serverFolder(), bare, { recursive: true })
  writeFileSync(join(bare, 'package.json'), '{ "type": "module" }')
  // An install brings the dependencies, and none of the optional peers.
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(bare, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(resolve('node_modules', name), link, 'junction')
  }
  const [code, output] = await outputOf(['serve', '--data', bare], {
    cli: join(bare, 'cli.js'),
    env: { NODE_PATH: '' },
  })
  expect(code).toBe(1)
  expect(output).toMatch(/Run: npm install yjs@13 @hocuspocus\/server@4 ws@8 better-sqlite3@12$/)
})

test('a database that the first schema wrote opens whole', async () => {
  const data = temporaryFolder()
  const sample = readFileSync(new URL('schema-1.sql', import.meta.url), 'utf8')
  new Sqlite(join(data, 'inkfold.sqlite')).exec(sample).close()
  const [, room, key] = /room (\w+), key (\S+)/.exec(sample)
  expect((await rawClient((await startServer({ data })).url, room, key)).items()).toEqual({ a: 1 })
})

test('each migration is made once and whole, and a newer schema is refused', async () => {
  const sqlite = new Sqlite(':memory:')
  const database = {
    read: async (sql) => sqlite.prepare(sql).all(),
    write: async (...statements) =>
      sqlite.transaction(() =>
        statements.map(([sql, value]) => sqlite.prepare(sql).run(value ? { 1: value } : {})),
      )(),
  }
  await migrate(database)
  const step = ['ALTER TABLE rooms ADD later TEXT']
  await expect(migrate(database, [...MIGRATIONS, [...step, 'NONSENSE']])).rejects.toThrow('syntax')
  for (let time = 0; time < 2; time++) await migrate(database, [...MIGRATIONS, step])
  expect(await database.read('SELECT later FROM rooms')).toEqual([])
  await expect(migrate(database)).rejects.toThrow('Upgrade inkfold')
})
