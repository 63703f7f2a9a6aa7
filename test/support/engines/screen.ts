import { spawn } from 'node:child_process'

/**
 * On Linux, a virtual screen for one browser, so that its window never loses the focus to another.
 * Gives the `env` that a program needs to open there, and `close`.
 */
export async function openScreen() {
  if (process.platform !== 'linux') return { env: process.env, close() {} }
  const options = ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp', '-noreset']
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] })
  const number = await new Promise((resolve, reject) => {
    const fail = () => reject(new Error('Xvfb did not start: see docs/testing.md.'))
    server.stdout.once('data', resolve)
    server.once('error', fail).once('exit', fail)
  })
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}`, WAYLAND_DISPLAY: undefined }
  return { env, close: () => server.kill() }
}
