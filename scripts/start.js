// `npm start`: `inkfold serve`, with the app served from its source by Vite. Arguments are the command's flags.
import { createServer as createListener } from 'node:net'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createServer } from 'vite'
import { buildServerFor } from './build/server.js'

/** Vite's own port. A browser keeps boards by origin, so another port would hide those that are there. */
const FIRST_PORT = 5173
/** Vite would serve any file in the clone, and the rooms' database lies there. */
const SERVED = ['demo', 'src', 'shaders', 'node_modules']

const freePort = (port) =>
  new Promise((resolve) => {
    const listener = createListener()
    listener.on('error', ({ code }) => resolve(code === 'EADDRINUSE' ? freePort(port + 1) : port))
    listener.listen(port, '127.0.0.1', () => listener.close(() => resolve(port)))
  })

async function openSite(http) {
  const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url))
  const configFile = path('vite.config.ts')
  const server = { middlewareMode: true, ws: { server: http }, fs: { allow: SERVED.map(path) } }
  return (await createServer({ configFile, appType: 'mpa', clearScreen: false, server })).middlewares
}

process.env.PORT ||= await freePort(FIRST_PORT)
const { runCommand } = await import(pathToFileURL(join(await buildServerFor('start'), 'command.js')))
process.exit(await runCommand(['serve', ...process.argv.slice(2)], openSite))
