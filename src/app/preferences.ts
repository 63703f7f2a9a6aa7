import type { Ruling, Styles } from '../index.js'
import type { Theme } from './app-api.js'

export interface Choices {
  theme: Theme
  language?: string
  grid: boolean | Ruling
  minimap: boolean
  snap: boolean
  readout: boolean
  styles: Partial<Styles>
  /** What the others in a room see. */
  name?: string
  /** A random id, by which this user's votes and face-down notes are known. */
  person?: string
  /** By a board's id, its workshop's settings. */
  workshops?: Record<string, Record<string, unknown>>
  /** The id of the board that was opened last. */
  lastBoard?: string
  /** When the user was last told to keep a file, in ms since 1970. */
  advisedAt?: number
}

export interface Preferences {
  readonly current: Readonly<Choices>
  set(patch: Partial<Choices>): void
  /** Calls `listener` now, and after each change until `signal` aborts. */
  follow(listener: (choices: Readonly<Choices>) => void, signal: AbortSignal): void
}

const KEY = 'inkfold-app-preferences'

function stored(): Partial<Choices> {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? '{}') ?? {}
  } catch {
    return {}
  }
}

/** The user's choices about the app. Where they are not kept, they last as long as the app. */
export function loadPreferences(isKept: boolean): Preferences {
  let current: Choices = {
    theme: 'system',
    grid: true,
    minimap: false,
    snap: true,
    readout: false,
    styles: {},
    ...(isKept && stored()),
  }
  const listeners = new Set<(choices: Choices) => void>()
  return {
    get current() {
      return current
    },
    set(patch) {
      current = { ...current, ...patch }
      try {
        // Over what is stored now, which another tab may have changed.
        if (isKept) localStorage.setItem(KEY, JSON.stringify({ ...stored(), ...patch }))
      } catch {
        // Storage is full or forbidden. Autosave reports that, where it matters.
      }
      for (const listener of listeners) listener(current)
    },
    follow(listener, signal) {
      listeners.add(listener)
      signal.addEventListener('abort', () => listeners.delete(listener))
      listener(current)
    },
  }
}
