import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { typeErrorsIn } from '../../support/type-errors.ts'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const path = (name) => join(root, name).replaceAll('\\', '/')

/** What a block may use without declaring it. Everything else it imports or declares. */
const GIVEN = `
  declare const board: import('inkfold').Board
  declare const renderer: import('inkfold').Renderer
  declare const editor: import('inkfold').Editor
  declare const canvas: HTMLCanvasElement
  declare const container: HTMLElement
  declare const id: string
  declare const ids: string[]
  declare const points: [x: number, y: number, pressure?: number][]
  declare const file: File
  declare const bytes: Uint8Array
  declare const signal: AbortSignal
`

/** Each block as a module, with blank lines before it so that its line numbers are the page's. */
function blocksOf(page, markdown) {
  return [...markdown.matchAll(/^( *)```(tsx?|typescript)\r?\n([\s\S]*?)^\1```/gm)].map((match, at) => {
    const line = markdown.slice(0, match.index).split('\n').length
    return [path(`${page}#${at}.${match[2] === 'tsx' ? 'tsx' : 'ts'}`), '\n'.repeat(line) + match[3]]
  })
}

test('the TypeScript blocks of the README and the docs compile, and so do the examples', () => {
  const names = [
    ...readdirSync(root),
    ...readdirSync(path('docs'), { recursive: true }).map((name) => `docs/${name}`),
  ]
  const read = (name) => readFileSync(path(name), 'utf8')
  const blocks = names.filter((name) => name.endsWith('.md')).flatMap((name) => blocksOf(name, read(name)))
  const examples = names.filter((name) => /^docs.*\.tsx?$/.test(name)).map((name) => [path(name), read(name)])
  // A wrong use of each given object shows that its type was found.
  const control = blocksOf('control.md', '```ts\nboard.addNote({ x: 0 })\nrenderer.a\neditor.a\n```')

  expect(blocks.length).toBeGreaterThan(0)
  expect(examples.length).toBeGreaterThan(0)
  expect(typeErrorsIn(new Map([[path('given.d.ts'), GIVEN], ...blocks, ...examples, ...control]))).toEqual(
    [2, 3, 4].map((line) => expect.stringContaining(`control.md:${line}: `)),
  )
})
