// Note space has its origin at a note's unrotated top-left corner, y down, in board units.
import type { Point } from './bounds.js'
import type { Note } from '../kinds/item.js'

type Frame = Pick<Note, 'x' | 'y' | 'width' | 'height' | 'rotation'>

/** Note space → board space, as a mat2d: a, b, c, d, e, f. */
export function boxMatrix(note: Frame): Float64Array {
  const cos = Math.cos(note.rotation)
  const sin = Math.sin(note.rotation)
  const origin = boxToBoard(note, { x: 0, y: 0 })
  return Float64Array.of(cos, sin, -sin, cos, origin.x, origin.y)
}

export function boxToBoard(note: Frame, point: Point): Point {
  const turned = turnAboutCentre(note, point.x, point.y, note.rotation)
  return { x: note.x + turned.x, y: note.y + turned.y }
}

export function boardToBox(note: Frame, point: Point): Point {
  return turnAboutCentre(note, point.x - note.x, point.y - note.y, -note.rotation)
}

function turnAboutCentre(note: Frame, x: number, y: number, angle: number): Point {
  if (angle === 0) return { x, y }
  const cos = Math.cos(angle)
  const sin = Math.sin(angle)
  const dx = x - note.width / 2
  const dy = y - note.height / 2
  return { x: note.width / 2 + dx * cos - dy * sin, y: note.height / 2 + dx * sin + dy * cos }
}
