import type { Fields } from '../../fields/readers.js'
import { INK_DEFAULTS } from '../../marks/ink-options.js'
import { defineKind, definitionOf } from '../define-kind.js'
import type { BaseItem, Stroke } from '../item.js'
import { pickFields } from '../item-fields.js'

export const stroke = defineKind({ type: 'stroke', marks: 'ink', sticks: true })

export function isStroke(item: BaseItem | undefined): item is Stroke {
  return item?.type === 'stroke'
}

// TEMPORARY
export const STROKE_DEFAULTS = INK_DEFAULTS
export const createStroke = (id: string, order: string, fields: Fields): Stroke =>
  definitionOf(stroke).create(id, order, fields) as Stroke
export const fieldsOf = (item: Stroke): Record<string, unknown> =>
  pickFields(
    item,
    new Set(
      ['id', 'type', 'order', 'noteId', ...Object.keys(item)].filter(
        (name) => name !== 'points' && name in item,
      ),
    ),
  )
