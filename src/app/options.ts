import { Board, InkfoldError } from '../index.js'
import type { AppOptions } from './app-api.js'

type Check = [expected: string, accepts: (value: unknown) => boolean]

const FLAG: Check = ['true or false', (value) => typeof value === 'boolean']
const listOf = (type: string): Check => [
  `a list of ${type}s`,
  (value) => Array.isArray(value) && value.every((one) => typeof one === type),
]

/** The app's own options. It passes all others to the editor, which refuses those that it does not know. */
const CHECKS: Partial<Record<keyof AppOptions, Check>> = {
  board: ['a Board', (value) => value instanceof Board],
  kinds: listOf('object'),
  storage: FLAG,
  page: FLAG,
  welcome: FLAG,
  theme: ["'light', 'dark' or 'system'", (value) => ['light', 'dark', 'system'].includes(value as string)],
  language: ["a language tag, such as 'es'", (value) => typeof value === 'string'],
  words: ['an object', (value) => typeof value === 'object' && value !== null],
  tools: listOf('object'),
  hide: listOf('string'),
  parts: listOf('function'),
  templates: [
    'a list of objects, each with a label and a load function',
    (value) =>
      Array.isArray(value) &&
      value.every((one) => typeof one?.label === 'string' && typeof one.load === 'function'),
  ],
  sharing: [
    "an object with inkfold/sync's exports in its sync",
    (value) => Boolean(Object(value).sync?.connect),
  ],
}

export function checkOptions(options: AppOptions): void {
  if (typeof options !== 'object' || !options) throw new InkfoldError('options must be an object')
  for (const [name, [expected, accepts]] of Object.entries(CHECKS)) {
    const value = options[name as keyof AppOptions]
    if (value !== undefined && !accepts(value)) throw new InkfoldError(`${name} must be ${expected}`)
  }
}

export const editorOptionsIn = (options: AppOptions): AppOptions =>
  Object.fromEntries(
    Object.entries(options).filter(([name, value]) => !(name in CHECKS) && value !== undefined),
  )
