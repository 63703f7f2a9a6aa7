import { readCoordinate, readLength, readNumber, type Fields } from '../fields/readers.js'
import type { Box } from '../geometry/box.js'

/** A box as a kind gives it: upright unless it has a `rotation`. */
export interface BoxFields {
  x: number
  y: number
  width: number
  height: number
  rotation?: number | undefined
}

export const BOX_NAMES = ['x', 'y', 'width', 'height', 'rotation'] as const

export function readBox(fields: Fields): Box {
  return {
    x: readCoordinate('x', fields.x),
    y: readCoordinate('y', fields.y),
    width: readLength('width', fields.width),
    height: readLength('height', fields.height),
    rotation: readNumber('rotation', fields.rotation, -Infinity, Infinity, 0),
  }
}
