// Every name under which inkfold keeps something in a browser. `name` is a board's, as given to `autosave`.

export const DEFAULT_BOARD = 'default'

/** The database of the list of boards, and the channel that tells of changes to it. */
export const LIST = 'inkfold-boards'

/** A board's database, and the channel that tells of writes to it. */
export const databaseName = (name: string): string => `inkfold:${name}`

/** The database in which `inkfold/sync` keeps a shared board. */
export const roomDatabaseName = (name: string): string => `inkfold-room:${name}`

// Keys in localStorage. A writer's id follows the last.
export const cameraKey = (name: string): string => `inkfold-camera:${encodeURIComponent(name)}`
export const changedKey = (name: string): string => `inkfold-changed:${encodeURIComponent(name)}`
export const unsavedPrefix = (name: string): string => `inkfold-unsaved:${encodeURIComponent(name)}:`

/** The start of the names of the Web Locks that tabs hold while they may need a board's assets. */
export const assetLockPrefix = (name: string): string => `inkfold-assets:${encodeURIComponent(name)}:`
