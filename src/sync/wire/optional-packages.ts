import { InkfoldError } from '../../error.js'

/** The optional peer dependencies, each as `npm install` should be given it. */
const VERSIONS = {
  yjs: '13',
  ws: '8',
  '@hocuspocus/provider': '4',
  '@hocuspocus/server': '4',
  'better-sqlite3': '12',
  pg: '8',
  ioredis: '5',
}

export type OptionalPackage = keyof typeof VERSIONS

export function lacking(user: string, packages: readonly OptionalPackage[], cause?: unknown): InkfoldError {
  const command = `npm install ${packages.map((name) => `${name}@${VERSIONS[name]}`).join(' ')}`
  return new InkfoldError(`${user} needs packages that are not installed. Run: ${command}`, { cause })
}
