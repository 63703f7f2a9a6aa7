import { register } from '../definition.js'
import type { BaseItem, Stroke } from '../item.js'

/** A stroke is an ink mark that may be written on a note. */
export const stroke = register({ type: 'stroke', marks: 'ink', sticks: true })

export function isStroke(item: BaseItem | undefined): item is Stroke {
  return item?.type === 'stroke'
}
