import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** The errors in `sources`, a map from a full path to its text, as "path:line: message". The files need not exist. */
export function typeErrorsIn(sources) {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile)
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
    allowImportingTsExtensions: true,
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => sources.get(name) ?? ts.sys.readFile(name)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone
  const program = ts.createProgram([...sources.keys()], options, host)
  return [...sources.keys()]
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, start, messageText }) => {
      const place = `${relative(root, file.fileName).replace(/#.*/, '')}:${file.getLineAndCharacterOfPosition(start).line + 1}`
      return `${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
    })
}
