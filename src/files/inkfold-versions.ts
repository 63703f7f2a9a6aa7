// The versions of the .inkfold format, which docs/inkfold-format.md describes.
import type { StoredRecord } from '../kinds/kind.js'

/** What a migration may ask of the reader. */
export interface MigrationContext {
  isValid(record: StoredRecord): boolean
  /** The record without those fields. Each is counted as skipped. */
  without(record: StoredRecord, names: readonly string[]): StoredRecord
}

/** All that version 1 can hold. It never changes. */
const VERSION_1_FIELDS = new Map<unknown, ReadonlySet<string>>(
  Object.entries({
    note: 'x y width height rotation color fold foldSide text textColor fontSize align',
    stroke:
      'points noteId color opacity size thinning smoothing streamline simulatePressure easing start end',
  }).map(([type, names]) => [type, new Set(['id', 'type', 'order', ...names.split(' ')])]),
)

export function fitsVersion1(record: StoredRecord): boolean {
  const names = VERSION_1_FIELDS.get(record.type)
  for (const name in record) if (!names?.has(name)) return false
  return true
}

/** The first takes a record of version 1 to version 2, and so on. */
export const MIGRATIONS: readonly ((record: StoredRecord, context: MigrationContext) => StoredRecord)[] = [
  // Version 1 let other programs add fields, so a `link` or a `meta` of theirs may hold anything.
  (record, { isValid, without }) => {
    const names = VERSION_1_FIELDS.get(record.type)
    if (!names || fitsVersion1(record) || isValid(record)) return record
    const added = Object.keys(record).filter((name) => !names.has(name))
    return without(record, added)
  },
]

export const NEWEST_VERSION = MIGRATIONS.length + 1
