import { InkfoldError } from '../../index.js'
import type { Entry, Place } from '../app-api.js'

const DEFAULT_GROUP = 50

export const groupOf = (entry: Entry): number => entry.group ?? DEFAULT_GROUP

/** What each bar, menu and panel holds. The app's own parts and a host's fill them alike. */
export interface Places {
  add(place: Place, entry: Entry): () => void
  /** In the order shown. The list keeps its identity until an entry comes or goes. */
  entriesOf(place: Place): readonly Entry[]
  all(): Entry[]
  isShown(entry: Entry): boolean
  /** Calls `listener` at each refresh. */
  onRefresh(listener: () => void): void
  refresh(): void
  /** Refreshes once, after all the changes of this task's present step. */
  refreshSoon(): void
}

function checkEntry(place: Place, entry: Entry): void {
  if (typeof place !== 'string') throw new InkfoldError("place must be a name, such as 'menu'")
  const isValid =
    Object(entry) === entry && ('element' in entry ? entry.element?.nodeType === 1 : entry.label)
  if (!isValid) throw new InkfoldError(`An entry of "${place}" needs a label or an element`)
}

/** While a refresh `isSlow`, it waits for a task of its own, so that input can come between an edit and it. */
export function createPlaces(hidden: readonly string[], isSlow: () => boolean, signal: AbortSignal): Places {
  const lists = new Map<Place, readonly Entry[]>()
  const listeners: (() => void)[] = []
  let isPending = false

  const entriesOf = (place: Place): readonly Entry[] => lists.get(place) ?? lists.set(place, []).get(place)!

  function setEntries(place: Place, entries: readonly Entry[]): void {
    lists.set(place, entries)
    refreshSoon()
  }

  function isShown(entry: Entry): boolean {
    if (entry.when && !entry.when()) return false
    return !('opens' in entry && entry.opens) || entriesOf(entry.opens).some(isShown)
  }

  function refresh(): void {
    isPending = false
    if (!signal.aborted) for (const listener of listeners) listener()
  }

  function refreshSoon(): void {
    if (isPending) return
    isPending = true
    // Any delay at all puts it behind the timers that came due during a long edit.
    if (isSlow()) setTimeout(() => isPending && refresh(), 1)
    else queueMicrotask(() => isPending && refresh())
  }

  return {
    add(place, entry) {
      checkEntry(place, entry)
      if (hidden.includes(place) || (entry.name && hidden.includes(entry.name))) return () => {}
      setEntries(
        place,
        [...entriesOf(place), entry].sort((a, b) => groupOf(a) - groupOf(b)),
      )
      return () =>
        setEntries(
          place,
          entriesOf(place).filter((other) => other !== entry),
        )
    },
    entriesOf,
    all: () => [...new Set([...lists.values()].flat())],
    isShown,
    onRefresh: (listener) => void listeners.push(listener),
    refresh,
    refreshSoon,
  }
}
