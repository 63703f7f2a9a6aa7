import pg from 'pg'
import { InkfoldError } from '../../error.js'
import type { Log } from '../log.js'
import type { Database } from './database.js'

/** In milliseconds. Without these, a database that has vanished would keep its clients waiting for ever. */
const CONNECT_TIMEOUT = 5000
const QUERY_TIMEOUT = 60_000

export function openPostgres(url: string, log: Log): Database {
  const types = new pg.TypeOverrides()
  // Times and counts stay far below 2⁵³.
  types.setTypeParser(pg.types.builtins.INT8, Number)
  const pool = new pg.Pool({
    connectionString: url,
    types,
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    query_timeout: QUERY_TIMEOUT,
  })
  // An error that nobody listens for ends the process. A client that is in use also rejects its query.
  pool.on('error', (error) => log.error('database-lost', error))
  pool.on('connect', (client) => client.on('error', () => {}))

  return {
    async write(...statements) {
      const client = await pool.connect()
      try {
        // Whatever the database's own setting, a commit must mean "on disk".
        await client.query(
          `BEGIN; SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'`,
        )
        const results = []
        for (const [sql, ...values] of statements) results.push((await client.query(sql, values)).rows)
        await client.query('COMMIT')
        client.release()
        return results
      } catch (error) {
        // Closing the connection rolls the transaction back.
        client.release(true)
        throw error
      }
    },
    read: async (sql, ...values) => (await pool.query(sql, values)).rows,
    backUp: () => Promise.reject(new InkfoldError('Back up a PostgreSQL database with pg_dump')),
    close: () => pool.end(),
  }
}
