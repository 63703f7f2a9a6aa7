export { autosave } from './storage/autosave.js'
export type { Autosave, AutosaveOptions, SaveStatus, UnreadableRecord } from './storage/autosave-api.js'
export { storedBoards } from './storage/list/stored-boards.js'
export type { StoredBoard, StoredBoardFields, StoredBoards } from './storage/list/stored-boards-api.js'
