import { createRequire } from 'node:module'
import { InkfoldError } from '../error.js'
import { readObject, refuse, refuseUnknownFields } from '../fields/readers.js'
import type { OptionalPackage } from '../sync/wire/optional-packages.js'
import { lacking } from '../sync/wire/optional-packages.js'
import type { Server, ServerOptions } from './server-api.js'

const OPTIONS = new Set([
  'data',
  'database',
  'redis',
  'base',
  'origins',
  'trustProxy',
  'limits',
  'authorize',
  'mayCreate',
  'log',
])

/** Opens the database, brings its schema up to date, and gives the handlers to mount on an HTTP server. */
export async function createServer(options: ServerOptions = {}): Promise<Server> {
  refuseUnknownFields('createServer', readObject('options', options), OPTIONS)
  const { data, database, redis, base = '/', origins = [] } = options
  // A URL may hold a password, so these messages do not quote it.
  if (database !== undefined && !/^postgres(ql)?:\/\//.test(database))
    throw new InkfoldError('database must be a URL that starts with postgres://')
  if (redis !== undefined && !/^rediss?:\/\//.test(redis))
    throw new InkfoldError('redis must be a URL that starts with redis:// or rediss://')
  if (database && data) throw new InkfoldError('Give either data, for SQLite, or database, for PostgreSQL')
  if (redis && !database)
    throw new InkfoldError('redis is for servers that share a PostgreSQL database: give database too')
  if (!/^\/(.*\/)?$/.test(base)) refuse('base', 'a path that starts and ends with "/"', base)
  if (!Array.isArray(origins)) refuse('origins', 'a list', origins)

  const needed: OptionalPackage[] = ['yjs', '@hocuspocus/server', 'ws', database ? 'pg' : 'better-sqlite3']
  const missing = needed.concat(redis ? ['ioredis'] : []).filter((name) => !isInstalled(name))
  if (missing.length > 0) throw lacking("inkfold's server", missing)
  return (await import('./assemble.js')).assemble(options)
}

function isInstalled(name: string): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve(name))
  } catch {
    return false
  }
}
