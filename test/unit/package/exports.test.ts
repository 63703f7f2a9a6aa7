import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { MEMBERS, TYPES, VALUES } from '../../support/public-api.ts'

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')
const statementsOf = (path) => ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest).statements

test('the package has its entry points, each with its types', () => {
  const paths = (name) => ({
    types: `./dist/types/${name}.d.ts`,
    module: `./dist/modules/${name}.js`,
    node: `./dist/modules/${name}.js`,
    default: `./dist/${name}.js`,
  })
  expect(JSON.parse(read('package.json')).exports).toEqual({
    '.': paths('index'),
    './freehand': paths('freehand'),
    './kinds': paths('kinds'),
    './files': paths('files'),
    './storage': paths('storage'),
    './app': paths('app'),
    './react': paths('react'),
    './sync': paths('sync'),
    './server': { types: paths('server').types, default: './dist/server/server.js' },
    './strict-csp': paths('strict-csp'),
    './package.json': './package.json',
  })
})

test.each(Object.keys(VALUES))(
  '%s loads in Node, and exports what it promises and no more',
  async (entry) => {
    expect(Object.keys(await import(`../../../src/${entry}.ts`)).sort()).toEqual(VALUES[entry])
    const types = statementsOf(`src/${entry}.ts`).flatMap(({ exportClause, isTypeOnly }) =>
      exportClause.elements
        .filter((element) => isTypeOnly || element.isTypeOnly)
        .map(({ name }) => name.text),
    )
    expect(types.sort()).toEqual(TYPES[entry])
  },
)

test.each([
  ['Board', 'src/board/board.ts'],
  ['Renderer', 'src/render/renderer-api.ts'],
  ['Editor', 'src/editor/editor-api.ts'],
  ['Autosave', 'src/storage/autosave-api.ts'],
])('%s declares the members it promises and no more', (type, path) => {
  const { members } = statementsOf(path).find(({ name }) => name?.text === type)
  const names = members.flatMap(({ name }) => (name && !ts.isPrivateIdentifier(name) ? [name.text] : []))
  expect([...new Set(names)].sort()).toEqual(MEMBERS[type])
})
