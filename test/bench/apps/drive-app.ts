// Takes one app through the tasks. Its page defines `subject`: see page/inkfold.ts.
import { workshopHeaps } from '../../../demo/scenes/workshop.ts'
import { savePictures, withPage } from '../drive.ts'
import { createProfiler } from '../profile.ts'
import { addProbe } from './add-probe.ts'
import { pressKeys } from './gestures.ts'
import { faultOfPicture } from './picture-check.ts'
import { tasksOn } from './tasks.ts'

/** Leaves `window.saved`, the board in the app's own format, in a page that has run none of the app yet. */
async function prepare(page, items) {
  await addProbe(page)
  await page.evaluate(async (items) => {
    const saved = JSON.stringify(await subject.convert(probe.workshopHeaps(items)))
    await (await caches.open('board')).put('board', new Response(saved))
  }, items)
  await page.reload()
  await addProbe(page)
  await page.evaluate(async () => void (window.saved = await (await caches.match('board')).json()))
}

async function getReady(page, app, { camera, keys = [] }) {
  await page.evaluate((camera) => subject.setCamera(camera), camera)
  for (const key of keys) await pressKeys(page, app.keys?.[key] ?? key)
  await page.mouse.move(640, 360)
  await page.evaluate(() => probe.startClock()(subject.settled))
}

async function perform(page, app, task) {
  if (task.act) {
    await page.evaluate(() => void (window.stopClock = probe.startClock()))
    await task.act({ page, app })
    return page.evaluate(() => stopClock(subject.settled))
  }
  return page.evaluate(async (camera) => {
    const stopClock = probe.startClock()
    await subject.open(document.querySelector('main'), saved, camera)
    delete window.saved
    return stopClock(subject.settled)
  }, task.camera)
}

const shiftsBetween = (before, now) => before.map(({ x, y }, at) => ({ x: now[at].x - x, y: now[at].y - y }))

/** Gives each task's `milliseconds`, its `faults` and, if asked for, its `profile`. */
export function driveApp(browser, app, site, items, options) {
  const heaps = workshopHeaps(items)
  return withPage(browser, site, async (page) => {
    await prepare(page, items)
    const outcomes = {}
    let first, before
    for (const [name, task] of Object.entries(tasksOn(items, heaps))) {
      if (task.act) await getReady(page, app, task)
      await page.evaluate(() => gc())
      const profiler = options.profile && app.name === 'inkfold' && (await createProfiler(page, site.outDir))
      if (profiler) await profiler.setRunning(true)
      const { milliseconds, frames } = await perform(page, app, task)
      if (profiler) await profiler.setRunning(false)

      // As one string, which crosses to Node many times faster than as many objects.
      const { camera, places } = JSON.parse(
        await page.evaluate(() => JSON.stringify({ camera: subject.camera(), places: subject.places() })),
      )
      first ??= before = places
      const addedWidths = places.slice(before.length).map(({ width }) => width)
      const didIt = task.didIt({ camera, shifts: shiftsBetween(before, places), addedWidths })
      before = places
      await page.evaluate(() => subject.deselect())
      const screenshot = await page.screenshot()
      const label = `${app.name} ${items} ${name}`
      if (options.pictures)
        savePictures(options.pictures, 'apps', [[label, `,${Buffer.from(screenshot).toString('base64')}`]])
      const faults = [
        !didIt && 'the gesture did not have its effect',
        frames < 0.9 * task.steps && `${task.steps} steps got only ${frames} frames`,
        faultOfPicture(screenshot, heaps, shiftsBetween(first, places), camera),
      ]
      outcomes[name] = {
        milliseconds,
        faults: faults.filter(Boolean).map((fault) => `${app.name}: ${fault}`),
        profile: profiler && `  ${label}\n${profiler.report()}`,
      }
    }
    return outcomes
  })
}
