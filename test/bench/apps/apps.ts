// Whole apps on the workshop board, driven by the same gestures.
import { speedUp, timing } from '../../../demo/bench/results.ts'
import { launchChromium } from '../../support/chromium.ts'
import { pathOf, servePage } from '../site.ts'
import { driveApp } from './drive-app.ts'
import { serveRival } from './rival-sites.ts'

const [SMALL, LARGE] = [4000, 100_000]
/**
 * As on a machine with no GPU, only WebGL goes through the software rasteriser. Canvas 2D and the page itself would be
 * many times slower through it than in the browser's own code for the processor, and the rivals draw with those.
 */
const FLAGS = ['--disable-gpu-compositing', '--disable-accelerated-2d-canvas', '--js-flags=--expose-gc']

/** `pinch` gives the wheel's `deltaY` that takes the app from one zoom to another. `keys` replaces those of the tasks. */
const INKFOLD = {
  name: 'inkfold',
  serve: () => servePage(pathOf('test/bench/apps/page/index.html')),
  pinch: (from, to) => -100 * Math.log(to / from),
}
const EXCALIDRAW = {
  name: 'Excalidraw',
  serve: () => serveRival('excalidraw', '@excalidraw/excalidraw/dist/prod'),
  pinch: (from, to) => -100 * (to - from),
}
const TLDRAW = {
  name: 'tldraw',
  serve: () => serveRival('tldraw', '@tldraw/assets'),
  pinch: (from, to) => -100 * (to / from - 1),
  keys: { p: 'd' },
}

/** How many times as fast inkfold must be: as the quicker rival, and with the large board as Excalidraw with the small. */
const TARGETS = {
  open: [10, 5],
  pan: [10, 1],
  zoom: [5, 4],
  'roam at 30%': [3, 1],
  drag: [3, 1],
  draw: [undefined, 1],
  'move all': [5, 6],
}

/** Gives the outcomes of each round, for each size of board. */
async function measure(browser, app, sizes, rounds, options) {
  const site = await app.serve()
  try {
    const entrants = sizes.map((items) => ({ items, name: app.name, rounds: [] }))
    for (let round = 0; round < rounds; round++) {
      for (const { items, rounds } of entrants) {
        rounds.push(await driveApp(browser, app, site, Math.ceil(items * options.scale), options))
      }
    }
    return entrants
  } finally {
    await site.close()
  }
}

function rowOf(task, entrants, atLeast) {
  const [{ items }] = entrants
  const figures = entrants.map(({ name, rounds, items: own }) =>
    timing(
      own === items ? name : `${name} with ${own.toLocaleString('en')}`,
      rounds.map((round) => round[task].milliseconds),
    ),
  )
  return {
    label: `The workshop board of ${items.toLocaleString('en')} items: ${task}`,
    figures,
    score: speedUp(figures[0], figures.slice(1)),
    target: atLeast && entrants.length > 1 ? { atLeast } : undefined,
    faults: [...new Set(entrants.flatMap(({ rounds }) => rounds.flatMap((round) => round[task].faults)))],
  }
}

async function race(browser, options) {
  const [small, large] = await measure(browser, INKFOLD, [SMALL, LARGE], options.quick ? 1 : 3, options)
  // A round of a rival takes minutes.
  const rivals = []
  for (const app of options.alone ? [] : [EXCALIDRAW, TLDRAW])
    rivals.push(...(await measure(browser, app, [SMALL], 1, options)))
  const rows = [
    [small, ...rivals],
    [large, ...rivals.slice(0, 1)],
  ].flatMap((entrants, size) =>
    Object.entries(TARGETS).map(([task, targets]) => rowOf(task, entrants, targets[size])),
  )
  const outcomes = [small, large].flatMap(({ rounds }) => Object.values(rounds[0]))
  return {
    result: { name: apps.name, rows, remarks: [], scale: options.scale },
    profile: options.profile && outcomes.map(({ profile }) => profile).join('\n'),
  }
}

async function run(_, options) {
  const browser = await launchChromium({ args: FLAGS, protocolTimeout: 600_000 })
  try {
    return await race(browser, options)
  } finally {
    await browser.close()
  }
}

export const apps = { name: 'apps', title: 'inkfold, Excalidraw and tldraw, by the same gestures', run }
