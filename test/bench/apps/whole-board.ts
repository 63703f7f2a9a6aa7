// Edits of a whole board, by key, in the demo app with its history, autosave and minimap: today's and the last release's.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { NO_RELEASE } from '../../../demo/bench/release.ts'
import { speedUp, timing } from '../../../demo/bench/results.ts'
import { hasRelease, RELEASE, sourceOf } from '../../support/release.ts'
import { withPage } from '../drive.ts'
import { createProfiler } from '../profile.ts'
import { pathOf, servePage } from '../site.ts'
import { addProbe } from './add-probe.ts'
import { pressKeys } from './gestures.ts'

const ITEMS = 100_000

/** In the order in which they are made. `leaves` is what each must make of the board. */
const EDITS = [
  { label: 'Nudging 100,000 items', keys: ['ArrowRight'], leaves: 'moved', atLeast: 4 },
  { label: 'Undoing that nudge', keys: ['Control', 'z'], leaves: 'as it was', atLeast: 4 },
  { label: 'Deleting 100,000 items', keys: ['Delete'], leaves: 'empty', atLeast: 1.5 },
  { label: 'Undoing that deletion', keys: ['Control', 'z'], leaves: 'as it was', atLeast: 2 },
]

/** Runs in the page. Fills the board, and defines `rest` and `stateOfBoard`. */
async function setUp(half) {
  const { board, renderer } = editor
  window.rest = async () => {
    // First the frames that the app draws by itself, since `settled` would add work of its own to them.
    await probe.lateWork()
    await renderer.settled()
    await probe.stored('default')
    await probe.lateWork()
  }
  board.transact(() => {
    for (const { id } of board.items()) board.remove(id)
    probe.fillBoard(board, { notes: half, strokes: half })
  })
  renderer.zoomToFit(board.bounds())
  // Reading a stroke's points unpacks them, so only some items are watched, lest that garbage be timed.
  const watched = board.items().filter(({ noteId }, at) => !noteId && at % 50 === 0)
  const leftOf = (item) => item.x ?? item.points[0][0]
  const lefts = new Map(watched.map((item) => [item.id, leftOf(item)]))
  window.stateOfBoard = () => {
    if (board.size !== 2 * half) return board.size === 0 ? 'empty' : 'in part'
    const shifts = [...lefts].map(([id, left]) => leftOf(board.get(id)) - left)
    return shifts.every((shift) => shift > 0) ? 'moved' : shifts.some(Boolean) ? 'moved in part' : 'as it was'
  }
  editor.focus()
  await rest()
}

/** Gives the longest block of each edit, from its key until it has been drawn and stored. */
function measure(browser, site, { scale, profile }) {
  return withPage(browser, site, async (page) => {
    await page.waitForFunction(() => window.editor)
    await addProbe(page)
    await page.evaluate(setUp, Math.ceil((ITEMS * scale) / 2))
    await pressKeys(page, 'Control', 'a')
    await page.evaluate(() => rest())
    const outcomes = []
    for (const { label, keys, leaves } of EDITS) {
      const profiler = profile && (await createProfiler(page, site.outDir))
      await page.evaluate(() => {
        gc()
        window.block = probe.longestBlock(() =>
          new Promise((resolve) => (window.pressed = resolve)).then(rest),
        )
      })
      if (profiler) await profiler.setRunning(true)
      await pressKeys(page, ...keys)
      const block = await page.evaluate(() => (pressed(), window.block))
      if (profiler) await profiler.setRunning(false)
      const state = await page.evaluate(() => stateOfBoard())
      if (state !== leaves) throw new Error(`${label} left the board ${state}, not ${leaves}.`)
      outcomes.push({ block, profile: profiler && `  ${label}\n${profiler.report()}` })
    }
    return outcomes
  })
}

async function run(browser, options) {
  const sides = [{ name: 'inkfold', site: await servePage(pathOf('demo/index.html')), rounds: [] }]
  try {
    if (hasRelease && !options.alone) {
      const folder = sourceOf(RELEASE)
      process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
      const site = await servePage(join(folder, 'demo/index.html'), folder)
      sides.push({ name: 'the last release', site, rounds: [] })
    }
    for (let round = 0; round < (options.quick ? 1 : 3); round++) {
      for (const { site, rounds } of sides) rounds.push(await measure(browser, site, options))
    }
  } finally {
    for (const { site } of sides) await site.close()
  }
  const rows = EDITS.map(({ label, atLeast }, at) => {
    const figures = sides.map(({ name, rounds }) =>
      timing(
        name,
        rounds.map((round) => round[at].block),
      ),
    )
    const [own, ...peers] = figures
    const target = peers.length > 0 ? { atLeast } : undefined
    return { label: `${label}: the longest block`, figures, score: speedUp(own, peers), target }
  })
  return {
    result: { name: wholeBoard.name, rows, remarks: hasRelease ? [] : [NO_RELEASE], scale: options.scale },
    profile: options.profile && sides[0].rounds[0].map(({ profile }) => profile).join('\n'),
  }
}

export const wholeBoard = { name: 'whole-board', title: 'Edits of all 100,000 items, in the app', run }
