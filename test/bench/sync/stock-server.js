// Hocuspocus as it comes, with no store and no checks. Its arguments are a file with the document, and `flushDelay`.
import { readFileSync } from 'node:fs'
import { Server } from '@hocuspocus/server'

const [file, flushDelay] = process.argv.slice(2)
const server = new Server({
  address: '127.0.0.1',
  port: 0,
  quiet: true,
  flushDelay: Number(flushDelay),
  onLoadDocument: async () => new Uint8Array(readFileSync(file)),
  // Only tells a client that it is in.
  onStateless: async ({ connection, payload }) => connection.sendStateless(payload),
})
await server.listen()
console.log(JSON.stringify({ url: `http://127.0.0.1:${server.address.port}/` }))
