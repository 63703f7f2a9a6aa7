import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { esbuildBundle, plainModules, viteBuild, viteDev, webpackBundle } from './bundlers.ts'
import { CHECKOUT, run } from './commands.ts'
import { createProject, createRepository } from './project.ts'
import { countColors, useVisitor } from './visit.ts'

const visit = useVisitor()

const manual = readFileSync(join(CHECKOUT, 'docs/install.md'), 'utf8')
// The one addition is for the test page's own icon.
const [usual, strict] = [...manual.matchAll(/^Content-Security-Policy: (.*)$/gm)].map(([, policy]) => ({
  'content-security-policy': `${policy}; img-src data:`,
}))

/** Serves the program with `inkfold/strict-csp` imported first, under the manual's policy for that. */
const withoutEval = (serve) => async (root) => {
  const main = join(root, 'main.js')
  const program = readFileSync(main, 'utf8')
  writeFileSync(main, `import 'inkfold/strict-csp'\n${program}`)
  return serve(root, strict).finally(() => writeFileSync(main, program))
}

describe.each([
  ['the tarball', () => inject('tarball')],
  ['a git URL', createRepository],
])('installed from %s', (_, source) => {
  let project
  beforeAll(async () => {
    project = await createProject(await source(), 'test/package/app')
  })

  test.each([
    ['Vite’s dev server', viteDev],
    ['Vite’s build', viteBuild],
    ['esbuild', esbuildBundle],
    ['webpack', webpackBundle],
    ['a plain module script', plainModules],
    ['the manual’s Content Security Policy', (root) => viteBuild(root, usual)],
    ['Vite’s build, without eval', withoutEval(viteBuild)],
    ['webpack, without eval', withoutEval(webpackBundle)],
    ['a plain module script, without eval', withoutEval(plainModules)],
  ])('it draws notes, text and ink under %s', async (_, serve) => {
    const page = await visit(await serve(project))
    const { picture, png, workerMessages, ...outcome } = await page.evaluate('window.outcome')
    for (const url of [picture, png]) {
      const { yellow, black, red } = countColors(Buffer.from(url.split(',')[1], 'base64'))
      expect(yellow).toBeGreaterThan(30_000)
      expect(black).toBeGreaterThan(500)
      expect(red).toBeGreaterThan(1500)
    }
    expect(workerMessages).toBeGreaterThan(0)
    const text = 'Ship it, мир'
    expect(outcome).toEqual({
      read: {
        inkfold: [text, 'stroke'],
        csv: [text],
        canvas: [text],
        excalidraw: [text, 'stroke'],
        svg: ['stroke'],
        inkml: ['stroke'],
      },
      app: { items: 2, pen: 'Bolígrafo', height: 44 },
      loadedFaces: 2,
      embeddedFaces: 2,
      hasTriangles: true,
      sharesErrorClass: true,
      saved: 'saved',
    })
  })

  test('it works in Node, and importing it touches no DOM', async () => {
    const output = JSON.parse(await run(project, process.execPath, 'in-node.js'))
    expect(output).toEqual({ touchedByImports: [], hasOutline: true, text: 'Ship it', hasFont: true })
  })
})
