import { PAPER_DEFAULTS } from '../../marks/paper.js'
import type { Fields } from '../../fields/readers.js'
import { defineKind, definitionOf } from '../define-kind.js'
import type { BaseItem, Note } from '../item.js'

export const note = defineKind({ type: 'note', marks: 'paper' })

/** Notes are the one kind that other items stick to. */
export function isNote(item: BaseItem | undefined): item is Note {
  return item?.type === 'note'
}

// TEMPORARY
export const NOTE_DEFAULTS = PAPER_DEFAULTS
export const createNote = (id: string, order: string, fields: Fields): Note =>
  definitionOf(note).create(id, order, fields) as Note
