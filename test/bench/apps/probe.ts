// What the benchmark needs inside an app's page. It is the same for every app, and knows none of them.
import { longestBlock, pause } from '../../../demo/bench/main-thread.ts'
import { fillBoard } from '../../../demo/scenes/seeded-board.ts'
import { workshopHeaps } from '../../../demo/scenes/workshop.ts'

/** The web's own line between a task and a long one. */
const LONG_FRAME_MS = 50
/** Longer than any of the apps waits before it draws again at full quality. */
const QUIET_MS = 600

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())))

/** Waits until the page has been quiet for a while. Gives the time that long frames took until then. */
async function lateWork() {
  let total = 0
  for (let last = performance.now(), busyUntil = last; last - busyUntil < QUIET_MS;) {
    const now = await nextFrame()
    if (now - last > LONG_FRAME_MS) [total, busyUntil] = [total + now - last, now]
    last = now
  }
  return total
}

/** Returns the function that stops the clock, once `settled` has resolved and its picture has been handed over. */
function startClock() {
  const start = performance.now()
  let frames = 0
  let counter = requestAnimationFrame(function count() {
    frames++
    counter = requestAnimationFrame(count)
  })
  return async (settled) => {
    await nextFrame()
    await settled?.()
    const end = await nextFrame()
    cancelAnimationFrame(counter)
    return { milliseconds: end - start + (await lateWork()), frames }
  }
}

/** Resolves when no write to an inkfold board's database is under way: a read has to wait its turn. */
async function stored(name) {
  const done = (request) =>
    new Promise((onsuccess, onerror) => Object.assign(request, { onsuccess, onerror })).then(
      () => request.result,
    )
  const database = await done(indexedDB.open(`inkfold:${name}`))
  for (let waited = Infinity; waited > LONG_FRAME_MS;) {
    await pause(200)
    const start = performance.now()
    await done(
      database
        .transaction([...database.objectStoreNames])
        .objectStore('meta')
        .count(),
    )
    waited = performance.now() - start
  }
  database.close()
}

window.probe = { fillBoard, lateWork, longestBlock, startClock, stored, workshopHeaps }
