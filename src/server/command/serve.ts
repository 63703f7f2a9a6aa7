import { once } from 'node:events'
import type { RequestListener, Server as HttpServer } from 'node:http'
import { createServer as createHttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import sirv from 'sirv'
import { InkfoldError } from '../../error.js'
import { createServer } from '../create-server.js'
import { createLog, messageOf } from '../log.js'
import type { Invocation } from './flags.js'

/** Gives what answers the requests that are not for rooms. */
export type OpenSite = (http: HttpServer) => RequestListener | Promise<RequestListener>

/** How long a shutdown waits for a database that does not answer, in milliseconds. Docker waits ten seconds. */
const SHUTDOWN_TIMEOUT = 8000

/** The app, as the package's build leaves it beside the server. */
const builtSite: OpenSite = (http) => {
  http.on('upgrade', ({ url }, socket) => url === '/api/socket' || socket.destroy())
  return sirv(fileURLToPath(new URL('../site', import.meta.url)), {
    etag: true,
    setHeaders(response, path) {
      response.setHeader('x-content-type-options', 'nosniff')
      // The names of assets hold a hash of their contents.
      response.setHeader(
        'cache-control',
        path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      )
    },
  })
}

/** Serves until the process is told to stop. */
export async function serve({ port, host, options }: Invocation, openSite = builtSite): Promise<void> {
  const server = await createServer(options)
  const http = createHttpServer()
  const site = await openSite(http)
  http.on(
    'request',
    (request, response) => server.handleRequest(request, response) || site(request, response),
  )
  http.on('upgrade', server.handleUpgrade)
  await once(http.listen(port, host), 'listening').catch(async (cause) => {
    await server.close()
    throw new InkfoldError(`Cannot listen on port ${port} of ${host}: ${messageOf(cause)}`, { cause })
  })

  const stopping = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)))
  const log = createLog()
  const { address, family, port: taken } = http.address() as AddressInfo
  const url = `http://${family === 'IPv6' ? `[${address}]` : address}:${taken}/`
  if (process.stdout.isTTY) console.log(`inkfold is at ${url}`)
  else log.info('listening', { url })

  await stopping
  http.close()
  await Promise.race([server.close(), once(AbortSignal.timeout(SHUTDOWN_TIMEOUT), 'abort')])
  log.info('stopped')
}
