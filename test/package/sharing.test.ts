import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, inject, onTestFinished, test } from 'vitest'
import { CHECKOUT, run } from './commands.ts'
import { createProject } from './project.ts'

/** Starts a server, and gives its URL. */
async function start(cwd, ...args) {
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => (child.kill(), once(child, 'exit')))
  for await (const line of createInterface({ input: child.stdout }))
    if (line.includes('"listening"')) return JSON.parse(line).url
}

test('the package names what it lacks, and then serves the app and a room', async () => {
  const project = await createProject(inject('tarball'))
  const serve = ['node_modules/.bin/inkfold', 'serve', '--port', '0']
  const inNode = (code) =>
    run(
      project,
      process.execPath,
      '--input-type=module',
      '-e',
      `import { Board } from 'inkfold'; import { connect, createRoom } from 'inkfold/sync'; ${code}`,
    )
  await expect(run(project, process.execPath, ...serve)).rejects.toThrow(
    'Run: npm install yjs@13 @hocuspocus/server@4',
  )
  await expect(inNode(`await connect(new Board(), 'http://127.0.0.1/#room=a&key=b')`)).rejects.toThrow(
    'Run: npm install yjs@13 @hocuspocus/provider@4',
  )

  for (const name of ['yjs', '@hocuspocus', 'ws', 'better-sqlite3']) {
    const link = join(project, 'node_modules', name)
    symlinkSync(join(CHECKOUT, 'node_modules', name), link, 'junction')
  }
  const url = await start(project, ...serve)
  const [, script] = /src="(.*?\.js)"/.exec(await (await fetch(url)).text())
  expect((await fetch(new URL(script, url))).headers.get('content-type')).toBe('text/javascript')
  // It must also end by itself, with nothing left running.
  const seen = await inNode(`
    const { editLink, viewLink } = await createRoom('${url}')
    const boards = [new Board(), new Board()]
    boards[0].addNote({ x: 0, y: 0, text: 'Hello' })
    const author = await connect(boards[0], editLink)
    await author.flush()
    author.destroy()
    ;(await connect(boards[1], viewLink)).destroy()
    console.log(boards[1].items()[0].text)`)
  expect(seen.trim()).toBe('Hello')
})

test("npm start serves the app's source and the rooms, and no other file of the clone", async () => {
  const url = await start(
    CHECKOUT,
    'scripts/start.js',
    '--port',
    '0',
    '--data',
    join(inject('scratch'), 'rooms'),
  )
  const paths = ['', 'api/health', `@fs${CHECKOUT}src/error.ts`, `@fs${CHECKOUT}LICENSE`]
  expect(await Promise.all(paths.map(async (path) => (await fetch(url + path)).status))).toEqual([
    200, 200, 200, 403,
  ])
})
