import { describe, expect, test } from 'vitest'
import { until, useTwoTabs } from './tabs.ts'

const { tabs, inBoth, share, converged } = useTwoTabs()

describe.each([true, false])('a connection that closes (with an event: %s)', (event) => {
  test('is opened again for the next save, with no warning', async () => {
    await share(`save ${event}`)
    const statuses = await tabs[0].evaluate(async (event) => {
      await saved.flush()
      const statuses = []
      saved.subscribe(() => statuses.push(saved.status))
      dropConnections({ event })
      board.update('note', { text: 'after' })
      await saved.flush()
      return statuses
    }, event)
    expect(statuses).toEqual(['saving', 'saved'])
    expect((await converged(`save ${event}`))[0].text).toBe('after')
  })

  test('does not stop a tab from following the others', async () => {
    await share(`follow ${event}`)
    await tabs[1].evaluate((event) => dropConnections({ event }), event)
    await tabs[0].evaluate(() => board.update('note', { text: 'after' }))
    await until(tabs[1], () => board.get('note').text === 'after' || saved.status === 'failed')
    expect(await tabs[1].evaluate(() => [board.get('note').text, saved.status])).toEqual(['after', 'saved'])
  })

  test('while the board opens is opened again', async () => {
    await share(`open ${event}`)
    const size = await tabs[0].evaluate(async (event) => {
      await saved.destroy()
      const stop = spyOnRequests((method) => {
        if (method !== 'getAll') return
        stop()
        queueMicrotask(() => dropConnections({ event, abort: true }))
      })
      return (await reopen(`open ${event}`)).size
    }, event)
    expect(size).toBe(2)
  })
})

test('requests that fail because the connection has died are not taken for lost records', async () => {
  await share('dying')
  await tabs[1].evaluate(async () => {
    await saved.flush()
    // From its next read of a page on, that connection fails every request, as Safari's does.
    let dead
    for (const method of ['getAll', 'get', 'count']) {
      const original = IDBObjectStore.prototype[method]
      IDBObjectStore.prototype[method] = function (...parameters) {
        if (this.name === 'pages') dead ??= this.transaction.db
        const request = original.apply(this, parameters)
        if (this.transaction.db !== dead) return request
        const error = new DOMException('Connection to Indexed Database server lost', 'UnknownError')
        const failed = { error }
        request.onsuccess = () => failed.onerror(new Event('error'))
        return failed
      }
    }
  })
  await tabs[0].evaluate(() => board.update('note', { text: 'after' }))
  await until(tabs[1], () => board.get('note').text === 'after' || saved.unreadable.length > 0)
  expect(await tabs[1].evaluate(() => saved.unreadable.length)).toBe(0)
  expect((await converged('dying'))[0].text).toBe('after')
})

test('a connection that the browser closes to clear the site does not bring the data back unasked', async () => {
  await share('wiped')
  await tabs[1].evaluate(() => saved.destroy())
  const session = await tabs[0].createCDPSession()
  const origin = new URL(tabs[0].url()).origin
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' })
  await until(tabs[0], () => saved.status === 'failed')
  const result = await tabs[0].evaluate(async () => {
    const wiped = [saved.error.message, await indexedDB.databases()]
    await saved.flush()
    return [...wiped, (await reopen('wiped')).size]
  })
  expect(result).toEqual([expect.stringContaining('cleared'), [], 2])
})

test('1,000 edits in two tabs whose connections close at random end equal, with nothing lost', async () => {
  await inBoth(() => start('flaky'))
  const shared = await tabs[0].evaluate(() => Array.from({ length: 5 }, () => board.addNote({ x: 0, y: 0 })))
  await until(tabs[1], () => board.size === 5)

  // Each tab has its own items, and its own field of the shared notes, so it knows what must be there in the end.
  const play = async (seed, field, shared) => {
    const random = seededRandom(seed)
    const pick = (list) => list[Math.floor(random() * list.length)]
    const expected = Object.fromEntries(shared.map((id) => [id, {}]))
    const own = []
    let drops = 0
    const drop = () => {
      drops++
      dropConnections({ event: random() < 0.5, abort: random() < 0.5 })
    }
    const add = (id, fields) => {
      own.push(id)
      expected[id] = fields
    }
    const update = (id, fields) => {
      board.update(id, fields)
      Object.assign(expected[id], fields)
    }
    const edits = [
      (step) => add(board.addNote({ x: step, y: 0 }), { x: step }),
      (size) => add(board.addStroke({ noteId: pick(shared), points: noise(3), size }), { size }),
      (step) => update(pick(shared), { [field]: step }),
      (step) => update(pick(own), { color: `rgb(${step % 256} 0 0)` }),
      () => {
        const [id] = own.splice(Math.floor(random() * own.length), 1)
        board.remove(id)
        delete expected[id]
      },
    ]
    // Connections close between edits, and in the middle of reads and writes.
    const stop = spyOnRequests(() => random() < 0.02 && queueMicrotask(drop))
    for (let step = 1; step <= 500; step++) {
      ;(own.length > 0 ? pick(edits) : edits[0])(step)
      if (random() < 0.05) drop()
      await (random() < 0.3 ? saved.flush().catch(() => {}) : indexedDB.databases())
    }
    stop()
    return { expected, drops }
  }
  const [left, right] = await Promise.all([
    tabs[0].evaluate(play, 1, 'x', shared),
    tabs[1].evaluate(play, 2, 'y', shared),
  ])
  const items = Object.fromEntries((await converged('flaky')).map((item) => [item.id, item]))
  expect(Object.keys(items).sort()).toEqual(Object.keys({ ...left.expected, ...right.expected }).sort())
  expect(items).toMatchObject(left.expected)
  expect(items).toMatchObject(right.expected)
  const [{ compactedThrough }] = await tabs[0].evaluate(() => valuesIn('flaky', 'log'))
  expect(compactedThrough).toBeGreaterThan(0)
  expect(Math.min(left.drops, right.drops)).toBeGreaterThan(25)
})
