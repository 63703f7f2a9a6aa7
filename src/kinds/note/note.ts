import { register } from '../definition.js'
import type { BaseItem, Note } from '../item.js'

/** A note is a paper mark and nothing more, so its fields and their checks are that mark's. */
export const note = register({ type: 'note', marks: 'paper' })

/** Notes are the one kind that other items stick to. */
export function isNote(item: BaseItem | undefined): item is Note {
  return item?.type === 'note'
}
