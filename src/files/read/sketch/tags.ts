import { InkfoldError } from '../../../error.js'
import { createId } from '../../../fields/ids.js'
import { readJson, type JsonObject } from '../../../fields/json.js'
import { LIMITS } from '../../../fields/limits.js'
import { readLink } from '../../../fields/readers.js'
import type { CommonFields } from '../../../kinds/item.js'
import type { BoardBuilder } from '../board-builder.js'
import { isFields } from '../json/values.js'
import type { Key, Tags } from './figures.js'

/** Calls `add`, and gives each item that it adds the tags of the thing in the file. Returns their ids. */
export function withTags(builder: BoardBuilder, tags: Tags, add: () => void): string[] {
  const isEmpty = isFields(tags.meta) && Object.keys(tags.meta).length === 0
  const { frame, groups = [], locked, link, meta } = { ...tags, meta: isEmpty ? undefined : tags.meta }
  const frameId = builder.has('frame') ? builder.ids.get(frame) : undefined
  const common: CommonFields = !builder.hasKinds
    ? {}
    : {
        frameId,
        groupIds: groups.slice(0, LIMITS.nesting).map((key) => groupIdOf(builder, key)),
        locked,
        link: link ? orNothing(() => readLink('link', withScheme(link))) : undefined,
        meta: isFields(meta) ? orNothing(() => readJson('meta', meta) as JsonObject) : undefined,
      }
  const ids = builder.collect(common, add)
  if (ids.length === 0) return ids
  if (tags.key !== undefined) builder.ids.set(tags.key, ids[0])

  if (frame !== undefined && !frameId) builder.skip('place in a frame')
  if (groups.length > 0 && !common.groupIds) builder.skip('place in a group')
  if (locked && !common.locked) builder.skip('lock')
  if (link && !common.link) builder.skip('link')
  if (meta && !common.meta) builder.skip('custom data')
  return ids
}

function groupIdOf({ ids }: BoardBuilder, key: Key): string {
  if (!ids.has(key)) ids.set(key, createId())
  return ids.get(key)!
}

/** People leave it out. */
function withScheme(link: unknown): unknown {
  return typeof link === 'string' ? link.trim().replace(/^www\./, 'https://www.') : link
}

/** A link to a file beside the drawing, or data past the limit, costs only itself. */
function orNothing<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof InkfoldError) return undefined
    throw error
  }
}
