import { parseArgs } from 'node:util'
import { RASTERISERS } from './rasterisers.ts'

export const USAGE = `Usage: npm run bench -- [case…] [options]

  --list          name the cases
  --quick         take fewer frames, on the same boards
  --alone         leave out the other libraries and apps, and the last release
  --on NAME       the rasteriser: swiftshader, which is the default, or mesa. Give both to compare them
  --against REV   compare time and memory with that git revision, on the cases that it had
  --rounds N      how often each side of that comparison runs; 2 by default
  --markdown      print the results as a Markdown table
  --json FILE     write the results there too
  --pictures DIR  save the pictures that were compared
  --profile       list where inkfold's time goes; this slows the run
  --scale SHARE   shrink the boards to try a case out, for example 0.01; targets are not judged

With INKFOLD_CORPUS set, the boards hold the recorded strokes in its strokes/ folder.`

export function readArguments(args) {
  const flag = { type: 'boolean', default: false }
  const text = { type: 'string' }
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      help: flag,
      list: flag,
      quick: flag,
      alone: flag,
      markdown: flag,
      profile: flag,
      on: { ...text, multiple: true, default: ['swiftshader'] },
      against: text,
      rounds: text,
      json: text,
      pictures: text,
      scale: text,
    },
  })
  const scale = Number(values.scale ?? 1)
  if (!(scale > 0 && scale <= 1))
    throw new Error(`--scale must be above 0 and at most 1, not ${values.scale}.`)
  const rounds = Number(values.rounds ?? 2)
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new Error(`--rounds must be 1 or more, not ${values.rounds}.`)
  const unknown = values.on.find((name) => !Object.hasOwn(RASTERISERS, name))
  if (unknown) throw new Error(`--on must be ${Object.keys(RASTERISERS).join(' or ')}, not ${unknown}.`)
  return { ...values, scale, rounds, names: positionals }
}
