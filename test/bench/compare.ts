// `--against`: the same cases on a release and on the working tree, in turn, without the other libraries.
import { amount } from '../../demo/bench/report.ts'
import { driveCase } from './drive.ts'

/** The most that the working tree may take, as a share of what the release does. */
const LIMIT = 1.1
/** Figures that are not inkfold's. */
const PEERS = /Canvas 2D|PixiJS|perfect-freehand|full-screen texture/

/** Each time and size of a result, by its row and name. */
function costsOf({ rows }) {
  const costs = rows.flatMap(({ label, figures, score }) =>
    [...figures, score]
      .filter(({ name, unit }) => ['ms', 'bytes'].includes(unit) && !PEERS.test(name))
      .map((figure) => ({ label, ...figure })),
  )
  // Rows repeat a time to hold it against several peers.
  const isRepeat = (cost, at) =>
    cost.unit === 'ms' &&
    costs.slice(0, at).some(({ name, value }) => name === cost.name && value === cost.value)
  return costs.filter((cost, at) => !isRepeat(cost, at))
}

/** `sites` are the release's and the working tree's. Gives each cost with the best value that either side reached. */
async function compareCase(browser, sites, name, options) {
  const costs = new Map()
  const faults = []
  for (let round = 0; round < options.rounds; round++) {
    for (const side of round % 2 ? [1, 0] : [0, 1]) {
      // Pictures are the same in every round, and slow to check.
      const run = { ...options, quick: true, alone: true, checksPictures: round === 0 }
      const { result } = await driveCase(browser, sites[side], name, run)
      faults.push(...result.rows.flatMap((row) => row.faults ?? []))
      for (const { value, ...cost } of costsOf(result)) {
        const key = `${cost.label} ${cost.name}`
        if (!costs.has(key)) costs.set(key, { ...cost, values: [[], []] })
        costs.get(key).values[side].push(value)
      }
    }
  }
  const best = [...costs.values()].map(({ values, ...cost }) => {
    const [before, now] = values.map((all) => Math.min(...all))
    return { ...cost, before, now, isOver: now > LIMIT * before }
  })
  return { costs: best.filter(({ before, now }) => before + now < Infinity), faults }
}

export async function compareCases(browser, sites, names, options) {
  console.log(
    `The working tree against ${options.against}: the best of ${options.rounds} runs of each, in turn.`,
  )
  const over = new Set()
  const results = []
  for (const name of names) {
    const start = performance.now()
    const { costs, faults } = await compareCase(browser, sites, name, options)
    results.push({ name, costs, faults })
    console.log(`\n${name} (${Math.round((performance.now() - start) / 1000)} s)`)
    costs.forEach(({ label, unit, before, now, isOver, ...cost }, at) => {
      if (label !== costs[at - 1]?.label) console.log(`  ${label}`)
      const ratio = (now === before ? 1 : now / before).toFixed(2)
      console.log(
        `    ${ratio}×${isOver ? ' OVER' : ''}  ${cost.name}: ${amount(before, unit)} → ${amount(now, unit)}`,
      )
      if (isOver) over.add(name)
    })
    for (const fault of new Set(faults)) console.log(`    ! ${fault}`)
    if (faults.length > 0) process.exitCode = 1
  }
  console.log(`\nCases with a figure over ${LIMIT}×: ${[...over].join(', ') || 'none'}.`)
  return results
}
