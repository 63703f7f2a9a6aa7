export { createServer } from './server/create-server.js'
export type { Grant, LogEntry, Server, ServerOptions, Visit } from './server/server-api.js'
export type { Limits } from './server/limits.js'
