import type * as Inkfold from 'inkfold'
import type * as Storage from 'inkfold/storage'

/** It has only what was released of these. */
export type Release = typeof Inkfold & typeof Storage

export const NO_RELEASE = 'The last release is only served by `npm run bench`, in a clone with its history.'

/** The last release, as a peer. */
export function loadRelease(): Promise<Release | undefined> {
  return import(/* @vite-ignore */ new URL('release.js', location.href).href).catch(() => undefined)
}
