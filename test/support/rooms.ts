// Real servers on real databases, and ways to reach them that a test can cut.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer as createHttpServer } from 'node:http'
import { connect, createServer as createTcpServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { onTestFinished, vi } from 'vitest'
import { buildServerFor } from '../../scripts/build/server.js'

let built
/** The folder of the built server. Each of Vitest's workers builds its own, once. */
export const serverFolder = () => (built ??= buildServerFor(`test-${process.env.VITEST_POOL_ID}`))

export const until = (check, timeout = 20_000) => vi.waitFor(check, { timeout, interval: 10 })

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'inkfold-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export async function freePort() {
  const listener = createTcpServer().listen(0, '127.0.0.1')
  await once(listener, 'listening')
  const { port } = listener.address()
  await once(listener.close(), 'close')
  return port
}

/** `inkfold/server` in this process, mounted as a host would mount it. It stops when the test ends. */
export async function startServer({ port = 0, ...options } = {}) {
  const { createServer } = await import(pathToFileURL(join(await serverFolder(), 'server.js')).href)
  const data = options.database ? undefined : (options.data ?? temporaryFolder())
  const logs = []
  const server = await createServer({ log: (entry) => logs.push(entry), ...options, data })
  const http = createHttpServer((request, response) => {
    // The next server on this port must not be sent a request over a connection to this one.
    response.setHeader('connection', 'close')
    if (!server.handleRequest(request, response)) response.writeHead(404).end()
  })
  http.on('upgrade', server.handleUpgrade)
  await once(http.listen(port, '127.0.0.1'), 'listening')
  port = http.address().port
  async function stop() {
    http.close().closeAllConnections()
    await server.close()
  }
  onTestFinished(stop)
  const restart = (changes) => stop().then(() => startServer({ ...options, ...changes, data, port }))
  return { server, url: `http://127.0.0.1:${port}`, port, data, logs, stop, restart }
}

/** The `inkfold` command in a process of its own, which is killed when the test ends. */
export async function runCommand(args, { env, cli } = {}) {
  cli ??= join(await serverFolder(), 'cli.js')
  const child = spawn(process.execPath, [cli, ...args.map(String)], { env: { ...process.env, ...env } })
  const lines = []
  for (const input of [child.stdout, child.stderr])
    createInterface({ input }).on('line', (line) => lines.push(line))
  const exit = once(child, 'close').then(([code]) => code)
  const kill = (signal = 'SIGKILL') => (child.kill(signal), exit)
  onTestFinished(() => kill())
  return { lines, exit, kill }
}

export async function serve(flags, options) {
  const command = await runCommand(['serve', ...flags], options)
  const url = await until(() => {
    const line = command.lines.find((line) => line.includes('"listening"'))
    if (!line) throw new Error(`The server has not started: ${command.lines.join('\n')}`)
    return JSON.parse(line).url.slice(0, -1)
  })
  return { ...command, url, port: Number(new URL(url).port) }
}

/** A way to a port that can be cut and mended, as a network can. `sent` counts the bytes towards the server. */
export async function startCable(port) {
  const sockets = new Set()
  const cable = { isCut: false, sent: 0 }
  const listener = createTcpServer((near) => {
    if (cable.isCut) return near.destroy()
    const far = connect(port, '127.0.0.1')
    near.on('data', ({ length }) => (cable.sent += length))
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from.setNoDelay())
      from
        .on('error', () => {})
        .on('close', () => (sockets.delete(from), to.destroySoon()))
        .pipe(to)
    }
  })
  await once(listener.listen(0, '127.0.0.1'), 'listening')
  cable.url = `http://127.0.0.1:${listener.address().port}`
  cable.reroute = (link) => link.replace(/^http:\/\/[^/]+/, cable.url)
  cable.mend = () => (cable.isCut = false)
  cable.cut = () => {
    cable.isCut = true
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(() => (cable.cut(), void listener.close()))
  return cable
}
