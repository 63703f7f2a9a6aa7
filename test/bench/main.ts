import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'
import { toMarkdown, toPlainText } from '../../demo/bench/report.ts'
import { verdictOf } from '../../demo/bench/results.ts'
import { hasCorpus } from '../support/corpus.ts'
import { sourceOf } from '../support/release.ts'
import { apps } from './apps/apps.ts'
import { wholeBoard } from './apps/whole-board.ts'
import { readArguments, USAGE } from './arguments.ts'
import { compareCases } from './compare.ts'
import { describePage, driveCase } from './drive.ts'
import { RASTERISERS } from './rasterisers.ts'
import { serveBenchPage } from './site.ts'

/** These drive whole apps with real input, which a page cannot do for itself. */
const APP_CASES = [wholeBoard, apps]

async function runAgainstRelease(browser, site, cases, options) {
  const folder = sourceOf(options.against)
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const casesFolder = join(folder, 'demo/bench/cases')
  const code = readdirSync(casesFolder).map((file) => readFileSync(join(casesFolder, file), 'utf8'))
  const released = cases.map(({ name }) => name).filter((name) => code.join().includes(`name: '${name}'`))
  const releaseSite = await serveBenchPage(folder)
  try {
    const names = options.names.length > 0 ? options.names : released
    const results = await compareCases(browser, [releaseSite, site], names, options)
    if (options.json) writeFileSync(options.json, JSON.stringify(results, null, 2))
  } finally {
    await releaseSite.close()
  }
}

/** `hosts` are the browsers, each with its rasteriser's `title`. Whole apps and `--against` use the first alone. */
async function runCases(hosts, site, options) {
  const [{ browser }] = hosts
  const { cases: pageCases } = await describePage(browser, site)
  const cases = options.against ? pageCases : [...pageCases, ...APP_CASES]
  const list = cases.map(({ name, title }) => `  ${name.padEnd(14)} ${title}`).join('\n')
  if (options.list) return console.log(list)
  const unknown = options.names.find((name) => !cases.some((known) => known.name === name))
  if (unknown) throw new Error(`There is no case "${unknown}". The cases are:\n${list}`)
  if (options.against) return runAgainstRelease(browser, site, cases, options)

  // With --markdown, the standard output holds the table alone.
  const say = options.markdown ? console.error : console.log
  const drawers = []
  for (const host of hosts)
    drawers.push(`${await host.browser.version()} on ${(await describePage(host.browser, site)).rasteriser}`)
  const setting = {
    browsers: drawers.join('\n'),
    processor: `${availableParallelism()} cores of ${cpus()[0]?.model}`,
    strokes: hasCorpus ? 'recorded strokes' : 'generated strokes',
  }
  say(`${Object.values(setting).join('\n')}\nTimes are medians, with the 95th percentile in brackets.`)

  const results = []
  const failures = []
  for (const name of options.names.length > 0 ? options.names : cases.map(({ name }) => name)) {
    const appCase = APP_CASES.find((known) => known.name === name)
    for (const { browser, title } of appCase ? hosts.slice(0, 1) : hosts) {
      const start = performance.now()
      try {
        const { result, profile } = await (appCase?.run(browser, options) ??
          driveCase(browser, site, name, options))
        if (hosts.length > 1 && !appCase) for (const row of result.rows) row.label += `, on ${title}`
        results.push(result)
        say(`\n${name} (${Math.round((performance.now() - start) / 1000)} s)\n${toPlainText(result)}`)
        if (profile) say(profile)
      } catch (error) {
        failures.push(name)
        console.error(`\n${name} failed: ${error.stack ?? error}`)
      }
    }
  }

  const verdicts = results.flatMap(({ rows, scale }) => rows.map((row) => verdictOf(row, scale)))
  const count = (verdict) => verdicts.filter((other) => other === verdict).length
  say(
    `\nTargets met: ${count('met')}. Missed: ${count('missed')}. Rows that do not count: ${count('does not count')}. Cases that failed: ${failures.length}.`,
  )
  if (options.markdown) console.log(toMarkdown(results))
  if (options.json)
    writeFileSync(
      options.json,
      JSON.stringify({ ...setting, quick: options.quick, results, failures }, null, 2),
    )
  // A missed target is a result. A wrong picture or an error is a failure.
  if (failures.length > 0 || count('does not count') > 0) process.exitCode = 1
}

async function main() {
  const options = readArguments(process.argv.slice(2))
  if (options.help) return console.log(USAGE)
  const site = await serveBenchPage()
  const hosts = []
  try {
    for (const { title, launch } of options.on.map((name) => RASTERISERS[name]))
      hosts.push({ title, ...(await launch()) })
    await runCases(hosts, site, options)
  } finally {
    for (const { close } of hosts) await close()
    await site.close()
  }
}

await main().catch((error) => {
  console.error(`${error.message}\n\nSee npm run bench -- --help.`)
  process.exitCode = 1
})
