import { InkfoldError } from '../../error.js'
import type { Point } from '../../geometry/bounds.js'
import { boxAround, centreOf } from '../../geometry/box.js'
import { GAP, noteAround } from '../commands/new-notes.js'
import type { EditorContext } from '../context.js'
import { placeCopies } from '../selection/edits.js'
import { readClip, type Clip, type ClipContents } from './clip.js'
import { cellsOf } from './text-cells.js'

/** Tells the user of a refusal that did not stop the rest of what they asked for. */
export function report({ attempt, signal }: EditorContext, error: unknown): void {
  if (signal.aborted) return
  attempt(() => {
    throw error
  })
}

function addCopied(context: EditorContext, { copied }: ClipContents, at: Point): string[] {
  const bounds = copied.bounds()
  if (!bounds) return []
  const { x, y } = centreOf(boxAround(bounds))
  return placeCopies(context, copied.items(), { x: at.x - x, y: at.y - y })
}

function addText(context: EditorContext, text: string, at: Point): string[] {
  const cells = cellsOf(text)
  const lastColumn = cells.reduce((last, { column }) => Math.max(last, column), 0)
  const lastRow = cells.at(-1)?.row ?? 0
  return cells.map(({ text, column, row }) => {
    const note = noteAround(context, at)
    const gap = GAP * Math.min(note.width, note.height)
    const x = note.x + (column - lastColumn / 2) * (note.width + gap)
    const y = note.y + (row - lastRow / 2) * (note.height + gap)
    return context.board.addNote({ ...note, x, y, text })
  })
}

/** Offers the files to the board's kinds. Gives nothing if none takes them. */
export function addFiles(context: EditorContext, files: File[], at: Point): Promise<string[]> | undefined {
  for (const kind of files.length > 0 ? context.board.kinds : []) {
    const adding = kind.addFiles?.(files, at, context.editor)
    if (adding) return adding.catch((error) => (report(context, error), []))
  }
  return undefined
}

/** Adds what was pasted or dropped, centred on a board point, and selects it. */
export function receive(
  context: EditorContext,
  { files, html, text }: Clip & { files: File[] },
  at: Point,
): void {
  const { attempt, board, history, options, select, view, words } = context
  attempt(() => {
    const clip = readClip(context, html)
    if (!clip && options.onIncoming?.({ files, text, at, ...(html && { html }) })) return
    // A spreadsheet puts a picture of the copied cells beside their text. A file manager adds only the names.
    const isText = text.trim() !== '' && !files.some(({ name }) => text.includes(name))
    if (!clip && !isText && addFiles(context, files, at)) return
    const ids = history.record(() => (clip ? addCopied(context, clip, at) : addText(context, text, at)))
    if (ids.length > 0) select(ids)
    const bounds = !clip && board.bounds(ids)
    if (bounds) view.reveal(bounds)
    // An asset's id is worked out from its bytes, so each picture finds its own when they arrive.
    for (const bytes of clip?.assets ?? []) board.assets.add(bytes).catch((error) => report(context, error))
    if (clip?.unknownTypes.length) throw new InkfoldError(words.kindsNotPasted(clip.unknownTypes.join(', ')))
  })
}
