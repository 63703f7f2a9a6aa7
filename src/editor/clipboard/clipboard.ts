import type { Board } from '../../board/board.js'
import type { Point } from '../../geometry/bounds.js'
import { InkfoldError } from '../../error.js'
import type { EditorContext } from '../context.js'
import { addCopies, extractItems } from '../copies.js'
import { centreOf, frameOf } from '../frame.js'
import type { Pointers } from '../input/pointers.js'
import { GAP, noteAround } from '../new-notes.js'
import { focusedBeside } from '../overlay/elements.js'
import { readClip, writeClip, type Clip } from './clip.js'
import { cellsOf } from './text-cells.js'

/** How far each paste in one place lies from the one before, in CSS pixels. */
const REPEAT_OFFSET = 20

type Content = Clip & { files: File[] }

const contentOf = (transfer: DataTransfer): Content => ({
  text: transfer.getData('text/plain'),
  html: transfer.getData('text/html'),
  files: [...transfer.files],
})

/** Cut, copy, paste and drop. Keys come as the browser's clipboard events, and buttons use its async clipboard. */
export class Clipboard {
  /** For a button on a page that may not read the system's clipboard. */
  private lastCopied: Clip | undefined
  /** Whether a button's copy reached the system's clipboard, for as long as it is known to be the latest. */
  private writing: Promise<boolean> | undefined
  private lastPaste: (Point & { repeats: number }) | undefined

  constructor(
    private readonly context: EditorContext,
    private readonly pointers: Pointers,
  ) {
    const { renderer, root, screenMapper, signal, store } = context
    // With no caret, a browser may aim these at the body instead of the focused element.
    for (const type of ['copy', 'cut', 'paste'] as const) {
      root.ownerDocument.addEventListener(type, (event) => this.handle(event), { signal })
    }
    // The user may copy something else there.
    this.context.window.addEventListener('blur', () => (this.writing = undefined), { signal })
    const takesDrop = ({ dataTransfer, target }: DragEvent): boolean => {
      const types = dataTransfer?.types ?? []
      const isOnField = (target as Element).matches('input, textarea')
      return (
        !store.state.readOnly && (types.includes('Files') || (types.includes('text/plain') && !isOnField))
      )
    }
    root.addEventListener('dragover', (event) => takesDrop(event) && event.preventDefault(), { signal })
    const onDrop = (event: DragEvent): void => {
      if (!takesDrop(event)) return
      event.preventDefault()
      root.focus({ preventScroll: true })
      this.receive(contentOf(event.dataTransfer!), renderer.toBoard(screenMapper()(event)))
    }
    root.addEventListener('drop', onDrop, { signal })
  }

  copy(transfer?: DataTransfer): void {
    const { board, selection } = this.context
    const { text, html } = (this.lastCopied = writeClip(extractItems(board, selection.ids)))
    this.lastPaste = { ...centreOf(selection.frame()!), repeats: 0 }
    const flavours = Object.entries({ 'text/plain': text, 'text/html': html })
    if (transfer) for (const [type, data] of flavours) transfer.setData(type, data)
    else this.writing = writeSystemClipboard(this.context.window, flavours)
  }

  cut(transfer?: DataTransfer): void {
    const { board, history, selection } = this.context
    this.copy(transfer)
    history.record(() => selection.ids.forEach((id) => board.remove(id)))
  }

  async paste(): Promise<void> {
    // Until a copy has been written, or if it was refused, the system's clipboard holds something older.
    const isStale = this.writing !== undefined && !(await this.writing)
    const clip = isStale
      ? this.lastCopied
      : await readSystemClipboard(this.context.window).catch(() => this.lastCopied)
    const { attempt, signal, store } = this.context
    if (signal.aborted || store.state.readOnly) return
    attempt(() => {
      if (!clip)
        throw new InkfoldError(
          'The browser does not let this page read the clipboard. Paste with the keyboard.',
        )
      this.receive({ ...clip, files: [] }, this.pastePoint())
    })
  }

  private handle(event: ClipboardEvent): void {
    const { root, selection, store } = this.context
    const transfer = event.clipboardData
    if (event.type !== 'paste') this.writing = undefined
    const hasFocus = focusedBeside(root) === root
    if (!hasFocus || !transfer || event.defaultPrevented || this.pointers.isBusy) return
    if (event.type === 'paste' ? store.state.readOnly : selection.ids.length === 0) return
    event.preventDefault()
    if (event.type === 'paste') this.receive(contentOf(transfer), this.pastePoint())
    else if (event.type === 'cut' && !store.state.readOnly) this.cut(transfer)
    else this.copy(transfer)
  }

  /** Under the mouse or in the middle of the view, and a step further each time, so that no paste hides another. */
  private pastePoint(): Point {
    const { renderer, view } = this.context
    const { zoom } = renderer.camera
    const { x, y } = renderer.toBoard(this.pointers.hover?.screen ?? view.middle)
    const last = this.lastPaste
    const repeats =
      last && Math.hypot(x - last.x, y - last.y) * zoom < REPEAT_OFFSET / 2 ? last.repeats + 1 : 0
    this.lastPaste = { x, y, repeats }
    return { x: x + (repeats * REPEAT_OFFSET) / zoom, y: y + (repeats * REPEAT_OFFSET) / zoom }
  }

  private receive({ files, html, text }: Content, at: Point): void {
    const { attempt, board, history, options, select, view } = this.context
    attempt(() => {
      const copied = readClip(html)
      if (!copied && options.onIncoming?.({ files, text, at })) return
      const ids = history.record(() => (copied ? this.addCopied(copied, at) : this.addText(text, at)))
      if (ids.length === 0) return
      select(ids)
      const bounds = board.bounds(ids)
      if (bounds && !copied) view.reveal(bounds)
    })
  }

  private addCopied(copied: Board, at: Point): string[] {
    const bounds = copied.bounds()
    if (!bounds) return []
    const { x, y } = centreOf(frameOf(bounds))
    return addCopies(this.context.board, copied.items(), at.x - x, at.y - y)
  }

  private addText(text: string, at: Point): string[] {
    const cells = cellsOf(text)
    const lastColumn = cells.reduce((last, { column }) => Math.max(last, column), 0)
    const lastRow = cells.at(-1)?.row ?? 0
    return cells.map(({ text, column, row }) => {
      const note = noteAround(this.context, at)
      const gap = GAP * Math.min(note.width, note.height)
      const x = note.x + (column - lastColumn / 2) * (note.width + gap)
      const y = note.y + (row - lastRow / 2) * (note.height + gap)
      return this.context.board.addNote({ ...note, x, y, text })
    })
  }
}

async function writeSystemClipboard(
  window: typeof globalThis,
  flavours: [type: string, data: string][],
): Promise<boolean> {
  const blobs = flavours.map(([type, data]) => [type, new Blob([data], { type })])
  try {
    await window.navigator.clipboard.write([new window.ClipboardItem(Object.fromEntries(blobs))])
    return true
  } catch {
    return false
  }
}

async function readSystemClipboard(window: typeof globalThis): Promise<Clip> {
  const [item] = await window.navigator.clipboard.read()
  const read = async (type: string): Promise<string> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : ''
  return { text: await read('text/plain'), html: await read('text/html') }
}
