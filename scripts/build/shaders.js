import { readFile } from 'node:fs/promises'

/** Spaces around signs go. Those of a directive stay, as does one that keeps two signs from reading as one. */
const tighten = (line) =>
  line.startsWith('#') ? line : line.replace(/(?<=[\w)\]]) (?=\W)|(?<=\W) (?=[\w({}])/g, '')

/** GLSL without comments, needless spaces and line ends. A directive keeps a line to itself. */
export function stripShader(source) {
  const code = source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ' ')
  const lines = code
    .split(/^\s*(#.*)/m)
    .map((line) => line.trim().replace(/\s+/g, ' '))
    .map(tighten)
  // The last line end stays too, since shaders are joined to a prelude.
  return lines.filter(Boolean).join('\n') + '\n'
}

/** A Vite plugin that strips the shaders imported with `?raw`. */
export function strippedShaders() {
  return {
    name: 'stripped-shaders',
    enforce: 'pre',
    async load(id) {
      const file = /^(.*\.(?:vert|frag|glsl))\?raw$/.exec(id)?.[1]
      if (file) return `export default ${JSON.stringify(stripShader(await readFile(file, 'utf8')))}`
    },
  }
}
