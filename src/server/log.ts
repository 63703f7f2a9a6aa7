import type { LogEntry } from './server-api.js'

/** Details never hold a key, a token, a database's URL or anything that is on a board. */
export interface Log {
  info(event: string, details?: object): void
  error(event: string, error: unknown, details?: object): void
}

export function createLog(write = (entry: LogEntry): void => console.log(JSON.stringify(entry))): Log {
  const add = (level: LogEntry['level'], event: string, details?: object): void =>
    write({ time: new Date().toISOString(), level, event, ...details })
  return {
    info: (event, details) => add('info', event, details),
    error: (event, error, details) => add('error', event, { ...details, error: messageOf(error) }),
  }
}

export function messageOf(error: unknown): string {
  // A refused connection to a name with several addresses has a code, but no message.
  return error instanceof Error
    ? error.message || String((error as NodeJS.ErrnoException).code)
    : String(error)
}
