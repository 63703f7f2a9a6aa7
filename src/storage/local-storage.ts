// Two small facts about a board are kept in localStorage, which takes no transaction: the camera, which changes on
// every frame of a pan, and the time of the last change, which the list of boards reads without opening each one.
import { readLength, readNumber, readObject } from '../fields/readers.js'
import type { Camera } from '../geometry/camera.js'
import { cameraKey, changedKey, LIST } from './names.js'

/** Each new time makes every open list of boards read itself again. */
const CHANGE_RESOLUTION_MS = 1000

/** The keys and values that start with `prefix`, or none if the browser denies the page its localStorage. */
export function entriesUnder(prefix: string): [key: string, text: string][] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix))
    return keys.sort().map((key) => [key, localStorage.getItem(key) ?? ''])
  } catch {
    return []
  }
}

function load<Value>(key: string, read: (value: unknown) => Value): Value | undefined {
  try {
    return read(JSON.parse(localStorage.getItem(key) ?? 'null'))
  } catch {
    return undefined
  }
}

function save(key: string, value: unknown): void {
  try {
    localStorage.setItem(key, JSON.stringify(value))
  } catch {
    // A lost view or time is not lost work, and is not worth a warning.
  }
}

function readCamera(value: unknown): Camera {
  const { x, y, zoom } = readObject('camera', value)
  return {
    x: readNumber('camera.x', x, -Infinity, Infinity),
    y: readNumber('camera.y', y, -Infinity, Infinity),
    zoom: readLength('camera.zoom', zoom),
  }
}

export function loadCamera(name: string): Camera | undefined {
  return load(cameraKey(name), readCamera)
}

export function saveCamera(name: string, camera: Camera): void {
  save(cameraKey(name), readCamera(camera))
}

export function loadChangedAt(name: string): number | undefined {
  return load(changedKey(name), (time) => readNumber('time', time, 0, Infinity))
}

export function markChanged(name: string): void {
  if (Math.abs(Date.now() - (loadChangedAt(name) ?? 0)) < CHANGE_RESOLUTION_MS) return
  save(changedKey(name), Date.now())
  announceList()
}

/** Tells those who subscribe to the list of boards, in this tab too, that it has changed. */
export function announceList(): void {
  const channel = new BroadcastChannel(LIST)
  channel.postMessage(null)
  channel.close()
}
