// The benchmark of shared boards. docs/hosting.md gives its method. Flags: --items 100000 --seconds 15 --rounds 3
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { Worker } from 'node:worker_threads'
import { Board } from 'inkfold'
import { readBoard, writeBoard } from 'inkfold/files'
import { bindDoc, connect, createRoom } from 'inkfold/sync'
import * as Y from 'yjs'
import { addCells, sceneCells } from '../../../demo/scenes/seeded-board.ts'
import { buildServerFor } from '../../../scripts/build/server.js'
import { packFields } from '../../../src/sync/document/pack-fields.ts'
import { readLink } from '../../../src/sync/wire/link.ts'
import { seededRandom } from '../../support/random.ts'
import { lightClient } from './light-client.js'

const [CLIENTS, EDITS_PER_SECOND] = [50, 10]
/** Only so many clients decode what they get. If all did, this process would be what is measured. */
const LISTENERS = 5

const flag = (value) => ({ type: 'string', default: value })
const { values } = parseArgs({ options: { items: flag('100000'), seconds: flag('15'), rounds: flag('3') } })
const [items, seconds, rounds] = [values.items, values.seconds, values.rounds].map(Number)
const here = (name) => fileURLToPath(new URL(name, import.meta.url))
const quantile = (numbers, share) => numbers.toSorted((a, b) => a - b)[Math.floor(share * numbers.length)]
const ms = (value) => `${value.toFixed(1)} ms`
const report = (label, figure, isMet) =>
  console.log(`${label.padEnd(64)}${figure}${isMet === undefined ? '' : isMet ? '  met' : '  MISSED'}`)

const folder = mkdtempSync(join(tmpdir(), 'inkfold-bench-'))
const children = new Set()
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL')
  rmSync(folder, { recursive: true, force: true })
})

async function start(...args) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] })
  children.add(child)
  const [line] = await once(createInterface({ input: child.stdout }), 'line')
  return { url: JSON.parse(line).url, stop: () => (child.kill(), once(child, 'exit')) }
}
const cli = join(await buildServerFor('bench'), 'cli.js')
const startInkfold = () => start(cli, 'serve', '--port', '0', '--data', folder)
const addressOf = (url, link) => ({ ...readLink(link), socketUrl: `${url.replace('http', 'ws')}api/socket` })

/** The time from each move of a note to its being in another client's document. */
async function delays(address, noteIds, asksReceipts) {
  const random = seededRandom(1)
  const sent = new Map()
  const found = []
  const clients = []
  for (let count = 0; count < CLIENTS; count++) {
    const doc = new Y.Doc()
    const client = await lightClient(address, {
      onUpdate: count < LISTENERS ? (update) => Y.applyUpdate(doc, update) : undefined,
    })
    const overrides = doc.getMap('overrides')
    overrides.observe(({ keysChanged, transaction }) => {
      if (!transaction.local) for (const key of keysChanged) found.push(performance.now() - sent.get(key))
    })
    doc.on('update', (update, _origin, _doc, { local }) => local && client.sendUpdate(update))
    clients.push({ ...client, overrides })
  }
  const edits = seconds * EDITS_PER_SECOND
  const begin = performance.now()
  const editing = clients.map(async ({ overrides, askReceipt }, index) => {
    for (let count = 0; count < edits; count++) {
      await sleep(begin + ((count + random()) * 1000) / EDITS_PER_SECOND - performance.now())
      const key = `x,y ${noteIds[(count * CLIENTS + index) % noteIds.length]}`
      sent.set(key, performance.now())
      overrides.set(key, packFields({ x: random() * 1000, y: random() * 1000 }))
      if (asksReceipts) askReceipt()
    }
  })
  await Promise.all(editing)
  const expected = edits * (CLIENTS - 1) * LISTENERS
  for (let waited = 0; found.length < expected; waited++) {
    if (waited > 600) throw new Error(`Only ${found.length} of ${expected} edits arrived`)
    await sleep(100)
  }
  for (const { close } of clients) close()
  return { median: quantile(found, 0.5), slow: quantile(found, 0.99) }
}

/** Makes the file, the room and the stock server's document, and lets go of the board. */
async function prepare() {
  const board = new Board()
  addCells(board, sceneCells({ notes: items / 2, strokes: items / 2 }))
  const file = new TextEncoder().encode(writeBoard(board))
  const server = await startInkfold()
  const [{ editLink }, other] = [await createRoom(server.url), await createRoom(server.url)]
  const room = await connect(board, editLink)
  await room.flush()
  room.destroy()
  await server.stop()

  const doc = new Y.Doc()
  bindDoc(board, doc)
  writeFileSync(join(folder, 'document'), Y.encodeStateAsUpdate(doc))
  const idsOf = (type) => board.items().flatMap((item) => (item.type === type ? item.id : []))
  for (const type of ['note', 'stroke']) {
    doc.once('update', ({ length }) =>
      report(`A move of one ${type} (under 200)`, `${length} bytes`, length < 200),
    )
    board.transform(idsOf(type)[0], [1, 0, 0, 1, Math.PI, Math.E])
  }
  return { file, editLink, otherLink: other.editLink, noteIds: idsOf('note') }
}

async function timed(work) {
  const begin = performance.now()
  const { size } = await work()
  if (size !== items) throw new Error(`${size} of ${items} items were opened`)
  return performance.now() - begin
}

const { file, editLink, otherLink, noteIds } = await prepare()
const [opens, joins, stalls] = [[], [], []]
for (let round = 0; round < rounds; round++) {
  opens.push(await timed(async () => (await readBoard(file)).board))
  // A new server each time, which has to load the room.
  const server = await startInkfold()
  const other = new Worker(here('other-room.js'), { workerData: addressOf(server.url, otherLink) })
  await once(other, 'message')
  const board = new Board()
  let room
  joins.push(
    await timed(async () => ((room = await connect(board, server.url + new URL(editLink).hash)), board)),
  )
  other.postMessage('longest')
  stalls.push((await once(other, 'message'))[0])
  room.destroy()
  await Promise.all([other.terminate(), server.stop()])
}
const [open, joined, stall] = [quantile(opens, 0.5), quantile(joins, 0.5), Math.max(...stalls)]
report(`Opening the file of ${items} items`, ms(open))
report(
  'Joining their room on a cold server (at most 3×)',
  `${ms(joined)}, ${(joined / open).toFixed(2)}×`,
  joined <= 3 * open,
)
report("Another room's longest wait meanwhile (under 500)", ms(stall), stall < 500)

async function measure(label, server, asksReceipts) {
  const { median, slow } = await delays(addressOf(server.url, editLink), noteIds, asksReceipts)
  await server.stop()
  report(`Delay, ${label}`, `median ${ms(median)}, 99th percentile ${ms(slow)}`)
  return median
}
const stock = (flushDelay) => start(here('stock-server.js'), join(folder, 'document'), flushDelay)
const peers = { 'as it comes': '0', 'with flushDelay 25': '25' }
const own = await measure('inkfold on SQLite', await startInkfold(), true)
for (const [name, flushDelay] of Object.entries(peers)) {
  const ratio = own / (await measure(`Hocuspocus ${name}`, await stock(flushDelay), false))
  report('  inkfold against that (at most 1.5×)', `${ratio.toFixed(2)}×`, ratio <= 1.5)
}
