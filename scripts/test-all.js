// `npm run test:all`: the suites that need more than a clone. Each runs even if one before it has failed.
import { spawnSync } from 'node:child_process'

const SUITES = ['servers', 'engines', 'package', 'rivals']

const results = SUITES.map((name) => {
  const { status } = spawnSync(`npm run test:${name}`, { shell: true, stdio: 'inherit' })
  return { name, passed: status === 0 }
})
for (const { name, passed } of results) console.log(`${name}: ${passed ? 'passed' : 'FAILED'}`)
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1
