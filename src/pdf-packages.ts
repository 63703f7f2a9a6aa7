// PDFs need two optional packages: pdf.js to read and draw them, and pdf-lib to write them.
import { InkfoldError } from './error.js'
import { refuse } from './fields/readers.js'

/** Each as `npm install` should be given it. */
const VERSIONS = { 'pdfjs-dist': '5.5', '@cantoo/pdf-lib': '2' }

let folder: string | undefined

/**
 * Loads the two packages from a folder that you serve, laid out as `node_modules` is, and not from your bundle. pdf.js
 * then parses in a worker, and has the character maps and decoders that East Asian and scanned PDFs need.
 */
export function setPdfPackagesUrl(url: string | URL): void {
  if (typeof url !== 'string' && !(url instanceof URL)) refuse('url', 'the URL of a folder', url)
  folder = String(url).replace(/\/?$/, '/')
}

/** Nothing, unless the packages are served. */
export function servedUrl(path: string): string | undefined {
  return folder && new URL(folder + path, globalThis.document?.baseURI).href
}

/**
 * Nothing, unless the packages are served. The caller then imports the package by name, in a `try`, where Vite and
 * esbuild let it be missing. webpack would warn of that even there, so it is told to leave such an `import` alone.
 */
export function importServed<Exports>(path: string): Promise<Exports> | undefined {
  const url = servedUrl(path)
  return url ? import(/* @vite-ignore */ /* webpackIgnore: true */ url) : undefined
}

export function notLoaded(name: keyof typeof VERSIONS, cause: unknown): InkfoldError {
  const advice = folder
    ? `, which could not be loaded from ${servedUrl(name)}`
    : `. Run "npm install ${name}@${VERSIONS[name]}". With webpack or no bundler, also call setPdfPackagesUrl`
  return new InkfoldError(`A PDF needs the package ${name}${advice}`, { cause })
}
