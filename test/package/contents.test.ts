import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import * as esbuild from 'esbuild'
import { beforeAll, expect, inject, test } from 'vitest'
import { CHECKOUT, npm } from './commands.ts'
import { createProject } from './project.ts'

let project
beforeAll(async () => {
  project = await createProject(inject('tarball'))
})

const tool = (...command) => npm(CHECKOUT, 'exec', '--no', '--', ...command)
const installed = (path) => readFileSync(join(project, 'node_modules/inkfold', path), 'utf8')

test('publint finds nothing', async () => {
  expect(await tool('publint', 'run', inject('tarball'), '--strict')).toContain('All good')
})

test('Are the Types Wrong finds nothing for an ES-module package', async () => {
  const report = await tool(
    'attw',
    inject('tarball'),
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    '--format',
    'ascii',
  )
  for (const entry of Object.keys(JSON.parse(installed('package.json')).exports)) {
    expect(report).toContain(`"inkfold${entry.slice(1)}"`)
  }
})

test.each([
  ['nodenext', 'nodenext'],
  ['bundler', 'esnext'],
])('the types stand alone, and are no `any`, under %s resolution', async (moduleResolution, module) => {
  const program = `
    import { Board, createEditor, createRenderer } from 'inkfold'
    import { readBoard } from 'inkfold/files'
    import { getStroke } from 'inkfold/freehand'
    import { autosave } from 'inkfold/storage'
    import { mountApp } from 'inkfold/app'
    import { allKinds } from 'inkfold/kinds'
    import 'inkfold/strict-csp'
    await mountApp(document.body, { board: new Board({ kinds: allKinds }) })
    const { board } = await readBoard('')
    createRenderer(document.createElement('canvas'), board).setCamera({ zoom: getStroke([]).length })
    await (await autosave(new Board())).flush()
    // @ts-expect-error
    board.addNote({ x: '0', y: 0 })
    // @ts-expect-error
    createEditor(document.body, board).setTool('brush')
  `
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    strict: true,
    noEmit: true,
    types: [],
  }
  writeFileSync(join(project, 'typed.ts'), program)
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['typed.ts'] }))
  expect(await tool('tsc', '--project', project)).toBe('')
})

test('it holds the build and the licences', () => {
  const outside = inject('packedFiles').filter((path) => !path.startsWith('dist/'))
  expect(outside.sort()).toEqual(['LICENSE', 'README.md', 'package.json'])
  const notice = installed('dist/THIRD-PARTY-LICENSES.md')
  for (const part of ['## regl ', '## earcut ', '## @fontsource/playpen-sans ', 'SIL OPEN FONT LICENSE']) {
    expect(notice).toContain(part)
  }
})

/** The paths of the source files behind the build for bundlers, by its source maps. */
function mappedSources() {
  const maps = inject('packedFiles').filter((path) => /^dist\/modules\/(?!assets).+\.map$/.test(path))
  return maps.flatMap((path) => JSON.parse(installed(path)).sources)
}

test('the build for bundlers has source maps, and imports every library but for the icons, the font and the byte codec of Yjs', () => {
  const sources = mappedSources()
  expect(sources).toContainEqual(expect.stringMatching(/src\/board\/board\.ts$/))
  const inside = sources.flatMap((path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [])
  expect([...new Set(inside)].sort()).toEqual(['@fontsource/playpen-sans', 'lib0', 'lucide'])
})

test('an install brings no optional peer', () => {
  for (const name of Object.keys(JSON.parse(installed('package.json')).peerDependencies)) {
    expect(existsSync(join(project, 'node_modules', name)), name).toBe(false)
  }
})

/** A user's minified bundle of those exports: what loads at once, and what may load later but for the font. */
async function bundleOf(exports, entry) {
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents: `export ${exports} from '${entry}'`, resolveDir: project, sourcefile: 'entry.js' },
    absWorkingDir: project,
    outdir: 'sizes',
    external: Object.keys(JSON.parse(installed('package.json')).peerDependencies),
    format: 'esm',
    bundle: true,
    minify: true,
    splitting: true,
    metafile: true,
    write: false,
  })
  const reachedBy = (isFollowed) => {
    const paths = new Set(['sizes/stdin.js'])
    for (const path of paths)
      for (const link of metafile.outputs[path].imports)
        if (!link.external && isFollowed(link)) paths.add(link.path)
    return [...paths].map((path) => outputFiles.find((file) => file.path === join(project, path)).text)
  }
  const kilobytes = (texts) => texts.reduce((sum, text) => sum + gzipSync(text).length, 0) / 1000
  const all = reachedBy(() => true).filter((text) => !text.includes('data:font/woff2'))
  const first = reachedBy(({ kind }) => kind === 'import-statement')
  return { code: first.join(), firstKilobytes: kilobytes(first), kilobytes: kilobytes(all) }
}

test.for([
  ['{ getStroke }', 'inkfold/freehand', 4],
  ['*', 'inkfold/freehand'],
  ['{ Board }', 'inkfold'],
  // The target is 130, and is missed: see docs/install.md. This keeps it from growing further.
  ['{ Board, createRenderer }', 'inkfold', 192],
  ['*', 'inkfold'],
  ['*', 'inkfold/files'],
  ['*', 'inkfold/storage'],
  ['*', 'inkfold/kinds'],
  ['*', 'inkfold/sync'],
  ['*', 'inkfold/app'],
  ['*', 'inkfold/strict-csp'],
])(
  '%s from %s has its size, and WebGL only with the renderer',
  async ([exports, entry, limit], { annotate }) => {
    const { code, firstKilobytes, kilobytes } = await bundleOf(exports, entry)
    await annotate(
      `${kilobytes.toFixed(2)} KB gzipped, of which ${firstKilobytes.toFixed(2)} KB load at once`,
    )
    if (limit) expect(kilobytes).toBeLessThanOrEqual(limit)
    const draws = (entry === 'inkfold' && exports !== '{ Board }') || entry === 'inkfold/app'
    expect(code.includes('#version 300 es')).toBe(draws)
    expect(code.includes('drawArrays')).toBe(draws || entry === 'inkfold/strict-csp')
    expect(code.includes('inkfold-app')).toBe(entry === 'inkfold/app')
    expect(code).not.toContain('data:font/woff2')
  },
)
