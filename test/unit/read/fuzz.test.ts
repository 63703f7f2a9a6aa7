// `npm run test:fuzz` tries 2,000 mutated copies of each fixture, and `npm test` the first few of them.
import { expect, test } from 'vitest'
import { samplesOf } from '../../../src/marks/samples.ts'
import { InkfoldError } from '../../../src/error.ts'
import { readBoard, toCsv, toExcalidraw, toJsonCanvas, toMarkdown, writeBoard } from '../../../src/files.ts'
import { allKinds } from '../../../src/kinds.ts'
import { seededRandom } from '../../support/random.ts'
import { fixture, FIXTURES } from './reading.ts'
import { WRAPPERS } from './wrappers.ts'

const IS_FULL = process.env.npm_lifecycle_event === 'test:fuzz'
const RUNS = IS_FULL ? 2000 : 60

/** Whatever is read must be fit to write. */
const WRITERS = [writeBoard, toCsv, toExcalidraw, toJsonCanvas, toMarkdown]

const NUMBERS = [
  '0',
  '-0',
  '-1',
  '1e308',
  '-1e308',
  '1e999',
  '5e-324',
  '8.7e-17',
  '2e9',
  '4294967296',
  '0.5',
  '300000',
]
const WORDS = [
  '',
  '__proto__',
  'constructor',
  'toString',
  'none',
  'NaN',
  '#',
  '\0',
  '\ud800',
  '😀',
  '100%',
  'url(#head)',
]
const VALUES = [
  null,
  true,
  [],
  {},
  [[]],
  [null],
  { length: 1e9 },
  { toString: 1 },
  ...WORDS,
  ...NUMBERS.map(Number),
]
const SIGNS = [...'"\'<>{}[],;:&\t\r\n\\/*?!-.e ']

/** Some break the syntax. Most keep it, so that the bad value reaches the reader behind the parser. */
function mutate(text, random) {
  const below = (count) => Math.floor(random() * count)
  const pick = (list) => list[below(list.length)]
  const splice = (at, length, insert) => text.slice(0, at) + insert + text.slice(at + length)
  const replaceOne = (pattern, replacement) => {
    const matches = [...text.matchAll(pattern)]
    const match = pick(matches)
    return match ? splice(match.index, match[0].length, replacement(matches)) : text
  }
  const changeTree = () => {
    const slots = []
    try {
      const root = JSON.parse(text, function (key, value) {
        slots.push([this, key])
        return value
      })
      const [[holder, key], [other, otherKey]] = [pick(slots), pick(slots)]
      holder[key] = pick([undefined, pick(VALUES), pick(VALUES), structuredClone(other[otherKey])])
      return JSON.stringify(root)
    } catch {
      return replaceOne(/(?<==")[^"]*|(?<=[,\t])[^,\t\n]*/g, (matches) =>
        pick([pick(WORDS), pick(matches)[0]]),
      )
    }
  }
  const at = below(text.length)
  return pick([
    changeTree,
    changeTree,
    changeTree,
    () => replaceOne(/-?\d+(\.\d+)?/g, () => pick(NUMBERS)),
    () => replaceOne(/-?\d+(\.\d+)?/g, () => pick(NUMBERS)),
    () => replaceOne(/[a-z][\w:#-]*/gi, (matches) => pick([pick(WORDS), pick(matches)[0]])),
    () => replaceOne(/^.*\n/gm, (matches) => pick(['', pick(matches)[0]])),
    () => pick([splice(at, below(20), ''), splice(at, 0, pick(SIGNS)), text.slice(0, at)]),
  ])()
}

function isFinite(item) {
  const fields =
    item.type !== 'stroke' ? Object.values(item) : [item.size, item.opacity, item.thinning, item.streamline]
  const coordinates = item.type !== 'stroke' ? [] : samplesOf(item).filter((_, at) => at % 3 < 2)
  return [...fields, ...coordinates].every((value) => typeof value !== 'number' || Number.isFinite(value))
}

const CASES = [
  ...FIXTURES.map((name) => [name, name, (text) => text]),
  ...Object.entries(WRAPPERS).map(([title, [name, wrap]]) => [title, name, wrap]),
]

/** A wrapper that cannot take the text apart leaves it as it is. */
function wrapOrKeep(wrap, text) {
  try {
    return wrap(text)
  } catch {
    return text
  }
}

test.each(CASES)(
  `${RUNS} mutations of %s each give a board or an InkfoldError`,
  { timeout: 200_000 },
  async (title, name, wrap) => {
    const original = fixture(name)
    const outcomes = { boards: 0, refusals: 0 }
    for (let seed = 0; seed < RUNS; seed++) {
      const random = seededRandom(seed)
      let text = mutate(original, random)
      while (random() < 0.6) text = mutate(text, random)
      while (text === original) text = mutate(text, random)
      const bytes = Buffer.from(wrapOrKeep(wrap, text))
      if (random() < (title === name ? 0.1 : 0.3)) bytes[Math.floor(random() * bytes.length)] = random() * 256
      const result = await readBoard(bytes, {
        name: seed % 4 ? name : undefined,
        kinds: seed % 3 ? allKinds : undefined,
      }).catch((error) => {
        if (!(error instanceof InkfoldError)) throw new Error(`Seed ${seed} threw`, { cause: error })
      })
      outcomes[result ? 'boards' : 'refusals']++
      if (result) expect(result.board.items().every(isFinite), `seed ${seed}`).toBe(true)
      if (result && seed % 5 === 0)
        for (const write of WRITERS) expect(() => write(result.board), `seed ${seed}`).not.toThrow()
    }
    if (IS_FULL) process.stdout.write(`${title}: ${outcomes.boards} boards, ${outcomes.refusals} errors\n`)
    // A fuzz that only ever met the parser would prove little.
    expect(outcomes.boards).toBeGreaterThan(RUNS / 4)
    expect(outcomes.refusals).toBeGreaterThan(0)
  },
)
