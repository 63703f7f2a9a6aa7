import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { InkfoldError } from '../../error.js'
import { fragmentOf } from '../../sync/wire/link.js'
import { createServer } from '../create-server.js'
import { messageOf } from '../log.js'
import type { Server } from '../server-api.js'
import { DATABASE_FILE, DEFAULT_FOLDER } from '../store/sqlite.js'
import type { Invocation } from './flags.js'
import { readFlags, USAGE } from './flags.js'
import type { OpenSite } from './serve.js'
import { serve } from './serve.js'

/** The commands that work on the database, beside any running server. Each gives what to print. */
const CHORES: Record<string, (server: Server, argument: string) => Promise<string>> = {
  async rooms(server) {
    const date = (time: number): string => new Date(time).toISOString()
    const rows = (await server.rooms()).map(({ id, created, changed, bytes }) => [
      id,
      date(created),
      date(changed),
      bytes,
    ])
    return [['room', 'created', 'changed', 'bytes'], ...rows].map((row) => row.join('\t')).join('\n')
  },
  async 'replace-keys'(server, room) {
    const keys = Object.entries(await server.replaceKeys(room))
    return [
      "Put these after the server's address:",
      ...keys.map(([access, key]) => `${access}\t${fragmentOf(room, key)}`),
    ].join('\n')
  },
  'delete-room': (server, room) => server.deleteRoom(room).then(() => `Deleted ${room}`),
  backup: (server, file) => server.backUp(resolve(file)).then(() => `Wrote ${file}`),
}

async function run(invocation: Invocation, openSite?: OpenSite): Promise<void> {
  const { words, wantsHelp, options } = invocation
  const [command, argument] = words
  if (wantsHelp || command === undefined) return console.log(USAGE)
  const isKnown = command === 'serve' || Object.hasOwn(CHORES, command)
  if (!isKnown || words.length !== (['serve', 'rooms'].includes(command) ? 1 : 2))
    throw new InkfoldError(USAGE)
  if (command === 'serve') return serve(invocation, openSite)

  // Otherwise a mistyped folder would get a new database, and a backup of it would be empty.
  const file = join(options.data ?? DEFAULT_FOLDER, DATABASE_FILE)
  if (!options.database && !existsSync(file))
    throw new InkfoldError(`There is no ${file}. Give --data or --database`)
  const server = await createServer({ ...options, redis: undefined, log: () => {} })
  console.log(await CHORES[command](server, argument).finally(server.close))
}

/** The `inkfold` command. Gives the exit code. */
export async function runCommand(args: string[], openSite?: OpenSite): Promise<number> {
  try {
    await run(readFlags(args, process.env), openSite)
    return 0
  } catch (error) {
    console.error(messageOf(error))
    return 1
  }
}
