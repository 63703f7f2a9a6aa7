import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import ts from 'typescript'

/** Writes the declarations of `entries` (paths in src/), and of the modules that those mention, to `folder`. */
export function writeDeclarations(root, entries, folder, peers) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { ...config, include: ['src'], exclude: [] },
    ts.sys,
    root,
  )
  const program = ts.createProgram(fileNames, {
    ...options,
    noEmit: false,
    // Checking is `npm run typecheck`'s job, and would triple the time.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  })

  // A set's iterator also visits what is added on the way.
  const reached = new Set(entries)
  for (const source of reached) {
    const declaration = declarationOf(program, source)
    for (const { fileName } of ts.preProcessFile(declaration).importedFiles) {
      if (peers.includes(fileName) || fileName.startsWith('node:')) continue
      if (!fileName.startsWith('.')) {
        throw new Error(`The types of ${source} mention ${fileName}, which the package's users do not have`)
      }
      reached.add(resolve(dirname(source), fileName.replace(/\.js$/, '.ts')))
    }
    const target = join(folder, relative(join(root, 'src'), source).replace(/\.ts$/, '.d.ts'))
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, declaration)
  }
}

function declarationOf(program, source) {
  const file = program.getSourceFile(source)
  if (!file) throw new Error(`${source} is missing`)
  let declaration
  const { diagnostics } = program.emit(file, (_path, text) => (declaration = text))
  if (declaration !== undefined) return declaration
  const causes = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  throw new Error(`No types could be made for ${source}: ${causes.join('\n')}`)
}
