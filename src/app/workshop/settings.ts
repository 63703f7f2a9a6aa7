// What a workshop has going on. A room keeps it for everyone, and the browser keeps it for a board of its own.
import type { Room } from '../../sync.js'
import type { AppContext } from '../context.js'

/** Each is absent while it is off. */
export interface Settings {
  /** When the timer runs out, by `now()`, or how many milliseconds it had left when it was paused. */
  timer?: { endsAt: number } | { left: number }
  /** New notes lie face down. */
  faceDown?: true
  /** How many votes each person has. */
  voteLimit?: number
}

export interface Workshop {
  readonly settings: Readonly<Settings>
  set(patch: Settings): void
  /** Calls `listener` now, and after each change of the settings. */
  follow(listener: (settings: Readonly<Settings>) => void): void
  /** In milliseconds. In a room it is the server's clock, so it is the same for all. */
  now(): number
  /** Tells this person's votes and face-down notes from other people's. It names nobody. */
  readonly me: string
}

/** Another program in the room may have set anything. */
function readSettings(get: (name: keyof Settings) => unknown): Settings {
  const { endsAt, left } = Object(get('timer'))
  const limit = get('voteLimit') as number
  return {
    timer: Number.isFinite(endsAt) ? { endsAt } : Number.isFinite(left) ? { left } : undefined,
    faceDown: get('faceDown') === true || undefined,
    voteLimit: Number.isInteger(limit) && limit > 0 ? limit : undefined,
  }
}

const keyOf = ({ opened }: AppContext): string => opened.entry?.id ?? ''

function localSettings(app: AppContext): Settings {
  return readSettings((name) => app.preferences.current.workshops?.[keyOf(app)]?.[name])
}

function setInRoom(room: Room, patch: Settings): void {
  for (const [name, value] of Object.entries(patch)) room.state.set(name, value)
}

/** Carries a board's settings into the room that it is about to become. */
export function shareSettings(app: AppContext, room: Room): void {
  const { timer, ...rest } = localSettings(app)
  const skew = room.now() - Date.now()
  setInRoom(room, { ...rest, timer: timer && 'endsAt' in timer ? { endsAt: timer.endsAt + skew } : timer })
}

export function createWorkshop(app: AppContext): Workshop {
  const { opened, preferences, signal } = app
  const { room } = opened
  const read = (): Settings => (room ? readSettings(room.state.get) : localSettings(app))
  const listeners: ((settings: Settings) => void)[] = [app.refresh]
  let settings = read()

  function update(): void {
    if (JSON.stringify(read()) === JSON.stringify(settings)) return
    settings = read()
    for (const listener of listeners) listener(settings)
  }
  if (room) signal.addEventListener('abort', room.state.subscribe(update))
  else preferences.follow(update, signal)
  if (!preferences.current.person)
    preferences.set({ person: crypto.getRandomValues(new BigUint64Array(1))[0].toString(36) })

  return {
    get settings() {
      return settings
    },
    set(patch) {
      if (room) setInRoom(room, patch)
      else
        preferences.set({
          workshops: { ...preferences.current.workshops, [keyOf(app)]: { ...settings, ...patch } },
        })
    },
    follow(listener) {
      listeners.push(listener)
      listener(settings)
    },
    now: () => room?.now() ?? Date.now(),
    me: String(preferences.current.person),
  }
}
