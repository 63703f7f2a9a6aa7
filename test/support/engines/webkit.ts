// WebKitGTK speaks only classic WebDriver, which Puppeteer does not. This starts it and carries the commands.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { createServer } from 'node:net'
import { vi } from 'vitest'
import { WebDriverPage } from './webdriver-page.ts'

function findMiniBrowser() {
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)]
  return folders.map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`).find((path) => existsSync(path))
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

export async function launchWebKit(driverPath, env) {
  const port = await freePort()
  // In a process group of its own, so that the browser ends with it.
  const driver = spawn(driverPath, [`--port=${port}`, '--host=127.0.0.1'], {
    env: { ...env, NO_AT_BRIDGE: '1' },
    stdio: 'ignore',
    detached: true,
  })
  const stop = () => {
    process.off('exit', stop)
    if (driver.exitCode === null) process.kill(-driver.pid, 'SIGKILL')
  }
  process.once('exit', stop)

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit refused ${method} ${path}: ${value.error}. ${value.message}`)
    return value
  }

  try {
    await vi.waitFor(() => request('GET', '/status'), { timeout: 60_000 })
    const alwaysMatch = {
      'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
      timeouts: { script: null },
    }
    const { sessionId } = await request('POST', '/session', { capabilities: { alwaysMatch } })
    const inSession = (method, path, body) => request(method, `/session/${sessionId}${path}`, body)
    return { newPage: await tabsOf(inSession), close: async () => stop() }
  } catch (error) {
    stop()
    throw error
  }
}

/** Gives `newPage`. A session has one current tab and takes one command at a time, so all tabs share a queue. */
async function tabsOf(request) {
  // The first tab is never closed, since the session would end with it.
  const first = await request('GET', '/window')
  let current = first
  let queue = Promise.resolve()
  const inTab = (handle) => (method, path, body) => {
    const done = queue.then(async () => {
      if (current !== handle) await request('POST', '/window', { handle })
      current = handle
      return request(method, path, body)
    })
    queue = done.catch(() => {})
    return done
  }
  return async () => {
    const { handle } = await inTab(first)('POST', '/window/new', { type: 'window' })
    return new WebDriverPage(inTab(handle))
  }
}
