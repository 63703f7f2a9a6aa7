import { parseArgs } from 'node:util'
import { InkfoldError } from '../../error.js'
import { refuse } from '../../fields/readers.js'
import { hashOf } from '../keys.js'
import { DEFAULT_LIMITS } from '../limits.js'
import { messageOf } from '../log.js'
import type { ServerOptions } from '../server-api.js'

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

const FLAGS: Record<string, string> = {
  port: '8080, or 0 for any that is free',
  host: '127.0.0.1. Give 0.0.0.0 to let other machines in',
  data: 'the folder for SQLite: inkfold-data',
  database: 'a PostgreSQL URL, in place of --data',
  redis: 'a Redis URL, for several servers',
  'create-token': 'a password that is needed to make a room',
  origins: 'other sites whose pages may use the server, with commas between',
  'trust-proxy': "take each client's address from X-Forwarded-For",
  ...Object.fromEntries(
    Object.entries(DEFAULT_LIMITS).map(([name, limit]) => [kebabCase(name), `a limit: ${limit}`]),
  ),
}
const SWITCHES = ['trust-proxy', 'help']

export const USAGE = `Usage:
  inkfold serve              serves the app, its rooms and their pictures
  inkfold rooms              lists the rooms
  inkfold replace-keys ROOM  gives a room new links, and ends the old ones
  inkfold delete-room ROOM   deletes a room, with its versions and pictures
  inkfold backup FILE        copies the SQLite database, while it is in use

Flags, which also come from the environment, such as INKFOLD_CREATE_TOKEN for --create-token:
${Object.entries(FLAGS)
  .map(([flag, help]) => `  --${flag.padEnd(25)}${help}`)
  .join('\n')}`

export interface Invocation {
  /** The command and its argument. */
  words: string[]
  wantsHelp: boolean
  port: number
  host: string
  options: ServerOptions
}

export function readFlags(args: string[], environment: NodeJS.ProcessEnv): Invocation {
  const { values, positionals } = parse(args)
  const text = (flag: string): string | undefined =>
    values[flag]?.toString() ??
    (environment[`INKFOLD_${flag.toUpperCase().replaceAll('-', '_')}`] || undefined)
  const number = (flag: string, given = text(flag)): number | undefined => {
    if (given === undefined) return undefined
    return /^\d+(\.\d+)?$/.test(given) ? Number(given) : refuse(`--${flag}`, 'a number', given)
  }
  const port = number('port', text('port') ?? (environment.PORT || '8080'))!
  if (!Number.isInteger(port) || port > 65535) refuse('--port', 'a whole number up to 65535', port)
  const token = text('create-token')
  return {
    words: positionals,
    wantsHelp: values.help === true,
    port,
    host: text('host') || '127.0.0.1',
    options: {
      // An image or a shell may set a folder, which a database then replaces.
      data: text('database') ? values.data?.toString() : text('data'),
      database: text('database'),
      redis: text('redis'),
      origins: text('origins')
        ?.split(',')
        .map((origin) => origin.trim().replace(/\/$/, '')),
      trustProxy: /^(true|1)$/.test(text('trust-proxy') ?? ''),
      // Comparing hashes tells nothing of the password by how long it takes.
      mayCreate: token === undefined ? undefined : (visit) => hashOf(visit.token ?? '') === hashOf(token),
      limits: Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, number(kebabCase(name))])),
    },
  }
}

function parse(args: string[]): {
  values: Record<string, string | boolean | undefined>
  positionals: string[]
} {
  const types = [...Object.keys(FLAGS), 'help'].map((flag) => [
    flag,
    { type: SWITCHES.includes(flag) ? 'boolean' : 'string' },
  ])
  try {
    return parseArgs({ args, options: Object.fromEntries(types), allowPositionals: true }) as ReturnType<
      typeof parse
    >
  } catch (cause) {
    throw new InkfoldError(`${messageOf(cause).split('. ')[0]}. See inkfold --help`, { cause })
  }
}
