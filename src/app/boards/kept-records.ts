import type { AppContext } from '../context.js'
import { download } from '../files/save-file.js'

function downloadRecords(records: readonly unknown[]): void {
  // A record may hold typed arrays, which JSON would write as objects.
  const plain = (_: string, value: unknown): unknown =>
    ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value
  download(
    new Blob([JSON.stringify(records, plain, 1)], { type: 'application/json' }),
    'unreadable-records.json',
  )
}

/** Tells of records that are kept but not shown: those that are damaged, and those of kinds that the board lacks. */
export function keptRecords({
  board,
  notify,
  opened: { saved },
  places,
  refresh,
  signal,
  words,
}: AppContext): void {
  /** Keeps one notice up to date with the number of some records. */
  function report<Record>(
    list: () => readonly Record[],
    show: (records: readonly Record[]) => () => void,
  ): void {
    let reported = 0
    let close: (() => void) | undefined
    places.onRefresh(() => {
      const records = list()
      if (records.length === reported) return
      reported = records.length
      close?.()
      if (reported) close = show(records)
    })
  }

  report(
    () => saved?.unreadable.filter(({ isUnknownKind }) => !isUnknownKind) ?? [],
    (records) =>
      notify({
        title: words.unreadableRecords(records.length),
        detail: words.unreadableDetail(records[0].reason),
        tone: 'warning',
        until: 'dismissed',
        actions: { [words.downloadRecords]: () => downloadRecords(records) },
      }),
  )
  report(
    () => board.unknown,
    (records) =>
      notify({
        title: words.unknownRecords(records.length),
        detail: words.unknownDetail([...new Set(records.map(({ type }) => type))].slice(0, 5).join(', ')),
        until: 'dismissed',
      }),
  )
  if (saved) signal.addEventListener('abort', saved.subscribe(refresh))
}
