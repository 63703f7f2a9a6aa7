// The camera is kept in localStorage: it changes on every frame of a pan, and that takes no transaction and no timer.
import { readLength, readNumber, readObject } from '../fields/readers.js'
import type { Camera } from '../render/camera.js'

function keyOf(name: string): string {
  return `inkfold-camera:${encodeURIComponent(name)}`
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
  try {
    return readCamera(JSON.parse(localStorage.getItem(keyOf(name)) ?? 'null'))
  } catch {
    return undefined
  }
}

export function saveCamera(name: string, camera: Camera): void {
  const text = JSON.stringify(readCamera(camera))
  try {
    localStorage.setItem(keyOf(name), text)
  } catch {
    // A lost view is not lost work, and is not worth a warning.
  }
}
