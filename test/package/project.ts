import { cpSync, existsSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inject } from 'vitest'
import { CHECKOUT, npm, run } from './commands.ts'

const newFolder = (name) => mkdtempSync(join(inject('scratch'), `${name}-`))

/** An empty project outside the checkout, with inkfold installed from `source`, and a folder's files copied in. */
export async function createProject(source, files) {
  const project = newFolder('project')
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }')
  await npm(project, 'install', '--no-audit', '--no-fund', '--prefer-offline', source)
  if (files) cpSync(join(CHECKOUT, files), project, { recursive: true })
  return project
}

/** Gives a project some of the checkout's packages, at their locked versions and with no network. */
export function lendPackages(project, ...names) {
  for (const name of names) {
    cpSync(join(CHECKOUT, 'node_modules', name), join(project, 'node_modules', name), { recursive: true })
  }
}

/** As `lendPackages`, for large packages that import others. */
export function linkPackages(project, ...names) {
  for (const name of names) {
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(project, 'node_modules', name), 'junction')
  }
}

/** The URL of a new repository with what a commit of the whole checkout would hold: no build, no node_modules. */
export async function createRepository() {
  const repository = newFolder('repository')
  const listed = await run(CHECKOUT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(repository, file))
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args) => run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args)
  await git('init', '--quiet')
  await git('add', '--all')
  await git('commit', '--quiet', '--message', 'Snapshot')
  return `git+${pathToFileURL(repository)}`
}
