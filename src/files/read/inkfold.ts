import type { ItemFields } from '../../kinds/item.js'
import { NOTE_DEFAULTS } from '../../kinds/note/note.js'
import { STROKE_DEFAULTS } from '../../kinds/stroke/stroke.js'
import type { BoardBuilder } from './board-builder.js'
import { LazyList } from './json/parse-json.js'
import { asFields, asText, lookUp, type Fields } from './json/values.js'
import { quote, Refusal } from './refusals.js'

const NEWEST_VERSION = 1

const FIELDS = {
  note: new Set(['id', 'type', 'order', 'x', 'y', 'textColor', ...Object.keys(NOTE_DEFAULTS)]),
  stroke: new Set(['id', 'type', 'order', 'points', 'noteId', ...Object.keys(STROKE_DEFAULTS)]),
}

/** Items keep their ids and order keys. The board checks their fields. */
export async function readInkfold({ version, items }: Fields, builder: BoardBuilder): Promise<void> {
  if (typeof version === 'number' && version > NEWEST_VERSION) {
    throw new Refusal(
      `it is an inkfold board of version ${version}, newer than the version ${NEWEST_VERSION} that this release reads`,
    )
  }
  if (version !== 1) throw new Refusal(`it is an inkfold board whose version is ${quote(version)}, not 1`)
  if (!(items instanceof LazyList)) throw new Refusal('it is an inkfold board with no list of items')

  const put = (item: Fields): void => {
    if (builder.board.get(asText(item.id, 'id'))) builder.skip('item with a repeated id')
    else builder.put(knownFieldsOf(item, builder) as unknown as ItemFields)
  }
  const lacksNote = ({ noteId }: Fields): boolean => typeof noteId === 'string' && !builder.board.get(noteId)

  // A merge or a sort may have put ink before its note.
  const early: number[] = []
  await builder.each(items.keys(), items.length, 0.98, (index) => {
    const item = asFields(items.at(index), 'an item')
    if (lacksNote(item)) early.push(index)
    else put(item)
  })
  await builder.each(early, early.length, 1, (index) => {
    const item = asFields(items.at(index), 'an item')
    if (lacksNote(item)) builder.skip('stroke on a missing note')
    else put(item)
  })
}

/** The board refuses a field that it does not know. In a file, one that another program added costs only itself. */
function knownFieldsOf(item: Fields, builder: BoardBuilder): Fields {
  const known = lookUp(FIELDS, item.type)
  const unknown = Object.keys(item).filter((name) => known && !known.has(name))
  if (unknown.length === 0) return item
  for (const name of unknown) builder.skip(`field ${quote(name)}`)
  return Object.fromEntries(Object.entries(item).filter(([name]) => known?.has(name)))
}
