import { indexOf } from '../../board/spatial-index.js'
import { InkfoldError } from '../../error.js'
import type { ItemFields } from '../../kinds/item.js'
import { MIGRATIONS, NEWEST_VERSION, type MigrationContext } from '../inkfold-versions.js'
import type { BoardBuilder } from './board-builder.js'
import { addAssets } from './embedded-pictures.js'
import { LazyList } from './json/parse-json.js'
import { asFields, asText, fieldsOrNone, type Fields } from './json/values.js'
import { quote, Refusal } from './refusals.js'

/** Items keep their ids and order keys. The board checks their fields. */
export async function readInkfold({ version, items, assets }: Fields, builder: BoardBuilder): Promise<void> {
  const migrations = MIGRATIONS.slice(checkVersion(version) - 1)
  if (!(items instanceof LazyList)) throw new Refusal('it is an inkfold board with no list of items')
  const { board } = builder
  const { kinds, unknown } = indexOf(board)
  const context = migrationContext(builder)

  // A board with a store of its own may have named its assets otherwise than by their hashes.
  const urls = fieldsOrNone(assets)
  const assetIds = await addAssets(builder, Object.keys(urls), (id) => urls[id])

  const put = (stored: Fields): void => {
    const id = asText(stored.id, 'id')
    if (board.get(id) || unknown.has(id)) return builder.skip('item with a repeated id')
    const record = migrations.reduce((older, migrate) => migrate(older, context), stored)
    if (kinds.isUnknown(record) || unknown.has(record.noteId as string)) return builder.keepUnknown(record)
    const fields = kinds.fromRecord(record)
    // The board refuses a field that it does not know. In a file, such a field costs only itself.
    const { names } = kinds.of(fields)
    const known = context.without(
      fields,
      Object.keys(fields).filter((name) => !names.has(name)),
    )
    const assetId = assetIds.get(known.assetId)
    builder.put((assetId ? { ...known, assetId } : known) as unknown as ItemFields)
  }
  const lacksNote = (record: Fields): boolean =>
    typeof record.noteId === 'string' &&
    !board.get(record.noteId) &&
    !unknown.has(record.noteId) &&
    !kinds.isUnknown(record)

  // A merge or a sort may have put ink before its note.
  const early: number[] = []
  await builder.each(items.keys(), items.length, 0.98, (index) => {
    const record = asFields(items.at(index), 'an item')
    if (lacksNote(record)) early.push(index)
    else put(record)
  })
  await builder.each(early, early.length, 1, (index) => {
    const record = asFields(items.at(index), 'an item')
    if (lacksNote(record)) builder.skip(`${asText(record.type, 'type')} on a missing note`)
    else put(record)
  })
}

function checkVersion(version: unknown): number {
  if (typeof version === 'number' && version > NEWEST_VERSION) {
    throw new Refusal(
      `it is an inkfold board of version ${version}, newer than the version ${NEWEST_VERSION} that this release reads`,
    )
  }
  if (Number.isInteger(version) && (version as number) >= 1) return version as number
  throw new Refusal(`it is an inkfold board whose version is ${quote(version)}, not 1 to ${NEWEST_VERSION}`)
}

function migrationContext(builder: BoardBuilder): MigrationContext {
  return {
    isValid(record) {
      try {
        return Boolean(indexOf(builder.board).kinds.read(record))
      } catch (error) {
        if (error instanceof InkfoldError) return false
        throw error
      }
    },
    without(record, names) {
      if (names.length === 0) return record
      for (const name of names) builder.skip(`field ${quote(name)}`)
      const dropped = new Set(names)
      return Object.fromEntries(Object.entries(record).filter(([name]) => !dropped.has(name)))
    },
  }
}
