import { Listeners } from '../board/listeners.js'
import { readChoice } from '../fields/readers.js'
import type { Activity, EditorEvents } from './editor-api.js'

type EventType = keyof EditorEvents

/** The listeners of `editor.on`. */
export class Events {
  activity: Activity = {}
  private readonly listeners: { [Type in EventType]: Listeners<[EditorEvents[Type]]> } = {
    click: new Listeners(),
    hover: new Listeners(),
    contextmenu: new Listeners(),
    activity: new Listeners(),
  }

  on<Type extends EventType>(type: Type, listener: (event: EditorEvents[Type]) => void): () => void {
    readChoice('type', type, Object.keys(this.listeners))
    return this.listeners[type].add(listener)
  }

  isHeard(type: EventType): boolean {
    return this.listeners[type].size > 0
  }

  emit<Type extends EventType>(type: Type, event: EditorEvents[Type]): void {
    this.listeners[type].post(event)
    this.listeners[type].flush()
  }

  /** Changes some parts of the activity. */
  report(parts: Activity): void {
    this.emit('activity', (this.activity = { ...this.activity, ...parts }))
  }
}
