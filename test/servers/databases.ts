// A PostgreSQL and a Redis of the tests' own, on loopback, which can be killed and started again.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { afterAll, beforeAll } from 'vitest'
import { freePort, until } from '../support/rooms.ts'

/** Debian keeps PostgreSQL's programs off the path. */
const DEBIAN = '/usr/lib/postgresql'
const program = (name) =>
  existsSync(DEBIAN) ? join(DEBIAN, readdirSync(DEBIAN).sort().at(-1), 'bin', name) : name
const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']))

/** Starts a program, and waits until it prints `ready`. `members` gives the ids of its other processes. */
function restartable(command, args, options, ready, members = () => []) {
  let child
  const start = () =>
    until(async () => {
      child = spawn(command, args, options)
      await new Promise((resolve, reject) => {
        let output = ''
        for (const stream of [child.stdout, child.stderr])
          stream.on('data', (text) => (output += text).includes(ready) && resolve())
        child.on('error', reject).on('exit', () => reject(new Error(output)))
      })
    }, 60_000)
  async function kill() {
    if (child.signalCode || child.exitCode !== null) return
    const closed = once(child, 'close')
    for (const id of [child.pid, ...members(child.pid)]) {
      try {
        process.kill(id, 'SIGKILL')
      } catch {
        // It had ended by itself.
      }
    }
    await closed
  }
  return { start, kill }
}

const childrenOf = (id) =>
  String(execFileSync('ps', ['-o', 'pid=', '--ppid', id]))
    .trim()
    .split(/\s+/)
    .map(Number)

export function useDatabases() {
  const databases = {}
  let folder
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'inkfold-postgres-'))
    // PostgreSQL does not run as root.
    const user = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {}
    if (user.uid) chownSync(folder, user.uid, user.gid)
    const options = { ...user, cwd: folder, env: { ...process.env, LC_ALL: 'C' } }
    execFileSync(
      program('initdb'),
      ['-D', folder, '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-sync'],
      options,
    )
    const [port, redisPort] = [await freePort(), await freePort()]
    // With this setting, a commit that did not ask for more would be lost in a kill.
    const flags = ['-D', folder, '-h', '127.0.0.1', '-p', port, '-k', '', '-c', 'synchronous_commit=off']
    databases.postgres = restartable(program('postgres'), flags, options, 'ready to accept', childrenOf)
    databases.redis = restartable(
      'redis-server',
      ['--bind', '127.0.0.1', '--port', redisPort, '--save', ''],
      {},
      'Ready to accept',
    )
    await Promise.all([databases.postgres.start(), databases.redis.start()])

    let count = 0
    /** The server's options for a new, empty database. */
    databases.fresh = async () => {
      const base = `postgres://test@127.0.0.1:${port}`
      const client = new pg.Client(`${base}/postgres`)
      await client.connect()
      await client.query('SET synchronous_commit = on')
      await client.query(`CREATE DATABASE rooms${++count}`).finally(() => client.end())
      return { database: `${base}/rooms${count}`, redis: `redis://127.0.0.1:${redisPort}` }
    }
  })
  afterAll(async () => {
    await Promise.all([databases.postgres?.kill(), databases.redis?.kill()])
    rmSync(folder, { recursive: true, force: true })
  })
  return databases
}
