import { InkfoldError } from '../../error.js'
import { readColor } from '../../fields/color.js'
import type { Fields } from '../../fields/readers.js'
import {
  quote,
  readChoice,
  readCoordinate,
  readLength,
  readNumber,
  refuse,
  refuseUnknownFields,
} from '../../fields/readers.js'
import type { Note } from '../item.js'
import { LIMITS } from '../../fields/limits.js'

// Read straight from these constants, a default is one shared box. Read from an object's field, it is a new one.
const ROTATION = 0.01 * Math.PI
const FOLD = 0.12

export const NOTE_DEFAULTS = {
  width: 200,
  height: 200,
  rotation: ROTATION,
  color: '#ffff00',
  fold: FOLD,
  foldSide: 'left',
  text: '',
  fontSize: 'auto',
  align: 'center',
} as const

const LARGEST_FOLD = 0.3
const FOLD_SIDES = ['left', 'right'] as const
const ALIGNMENTS = ['left', 'center', 'right'] as const
const KNOWN_FIELDS = new Set(['id', 'type', 'order', 'x', 'y', 'textColor', ...Object.keys(NOTE_DEFAULTS)])

/** Checks the fields, fills in the defaults and freezes the result. */
export function createNote(id: string, order: string, fields: Fields): Note {
  refuseUnknownFields('A note', fields, KNOWN_FIELDS)
  // Where a field has only ever held numbers, V8 gives each note its own box for it, 16 bytes even for a whole
  // number or a default. Starting from null keeps whole numbers inline and lets defaults be shared.
  // prettier-ignore
  const note: Partial<Record<keyof Note, unknown>> = {
    id, type: 'note', order, x: null, y: null, width: null, height: null, rotation: null,
    color: null, fold: null, foldSide: null, text: null, fontSize: null, align: null,
  }
  note.x = readCoordinate('x', fields.x)
  note.y = readCoordinate('y', fields.y)
  note.width = readLength('width', fields.width, NOTE_DEFAULTS.width)
  note.height = readLength('height', fields.height, NOTE_DEFAULTS.height)
  note.rotation = readNumber('rotation', fields.rotation, -Infinity, Infinity, ROTATION)
  note.color = readColor('color', fields.color, NOTE_DEFAULTS.color)
  note.fold = readNumber('fold', fields.fold, 0, LARGEST_FOLD, FOLD)
  note.foldSide = readChoice('foldSide', fields.foldSide, FOLD_SIDES, NOTE_DEFAULTS.foldSide)
  note.text = readText(fields.text)
  note.fontSize = readFontSize(fields.fontSize)
  note.align = readChoice('align', fields.align, ALIGNMENTS, NOTE_DEFAULTS.align)
  if (fields.textColor !== undefined) note.textColor = readColor('textColor', fields.textColor)
  return Object.freeze(note) as Note
}

function readText(value: unknown): string {
  if (value === undefined) return NOTE_DEFAULTS.text
  if (typeof value !== 'string') refuse('text', 'a string', value)
  const limit = LIMITS.noteCharacters
  // A code point is one or two UTF-16 units, so only lengths in between need counting.
  if (value.length > limit && (value.length > 2 * limit || [...value].length > limit)) {
    throw new InkfoldError(
      `text is over the limit of ${limit.toLocaleString('en')} characters: ${quote(value)}`,
    )
  }
  return value
}

function readFontSize(value: unknown): number | 'auto' {
  if (value === undefined || value === 'auto') return 'auto'
  return typeof value === 'number'
    ? readLength('fontSize', value)
    : refuse('fontSize', 'a number or "auto"', value)
}

export function sameNote(a: Note, b: Note): boolean {
  for (const name of KNOWN_FIELDS as Set<keyof Note>) if (!Object.is(a[name], b[name])) return false
  return true
}

/** Whether ink written on either note would lie, and stack, in the same place. */
export function samePlace(a: Note, b: Note): boolean {
  return (
    a.x === b.x &&
    a.y === b.y &&
    a.width === b.width &&
    a.height === b.height &&
    a.rotation === b.rotation &&
    a.order === b.order
  )
}
