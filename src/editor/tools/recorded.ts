import type { History } from '../history/history.js'
import type { Gesture } from '../tool-api.js'
import { standInFor } from './click-or-drag.js'

/** Starts a gesture whose every change to the board is the user's edit, with no need to say so. */
export function recorded(history: History, down: () => Gesture | void): Gesture {
  let gesture: Gesture | undefined
  // Nothing is returned into the transaction, which would refuse the promise of a handler that is async.
  history.record(() => void (gesture = down() ?? undefined))
  return standInFor(() => gesture, {
    move: (event) => history.record(() => void gesture?.move?.(event)),
    up: (event) => history.record(() => void gesture?.up?.(event)),
    cancel: () => gesture?.cancel?.(),
  })
}
