import { serveProject } from '../server.ts'

/** One server for the whole run. Each test file starts its own browser. */
export default async function setup(project) {
  const server = await serveProject()
  project.provide('origin', server.origin)
  return server.close
}
