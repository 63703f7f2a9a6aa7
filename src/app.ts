export type {
  Action,
  App,
  AppOptions,
  Entry,
  Icon,
  Notice,
  Part,
  Place,
  Sharing,
  Template,
  Theme,
  Widget,
} from './app/app-api.js'
export { mountApp } from './app/mount.js'
export type { Words } from './app/words/english.js'
export { loadWords } from './app/words/languages.js'
