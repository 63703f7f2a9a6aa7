import { readMarks } from '../marks/read-marks.js'
import { register } from './definition.js'
import type { Kind } from './kind.js'

/** Checks a kind and gives it back, for `new Board({ kinds })`. Its fields' types are taken from `defaults`. */
export function defineKind<Fields extends object>(kind: Kind<Fields>): Kind<Fields> {
  return register(kind, readMarks)
}
