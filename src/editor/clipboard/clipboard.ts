import { assetIdsOf } from '../../board/assets.js'
import { InkfoldError } from '../../error.js'
import { LIMITS } from '../../fields/limits.js'
import type { Point } from '../../geometry/bounds.js'
import { centreOf } from '../../geometry/box.js'
import type { EditorContext } from '../context.js'
import type { Pointers } from '../input/pointers.js'
import { focusedBeside } from '../overlay/elements.js'
import { extractSelection, removeSelection } from '../selection/edits.js'
import { withAssets, writeClip, type Clip } from './clip.js'
import { receive, report } from './paste.js'
import { readSystemClipboard, writeSystemClipboard } from './system-clipboard.js'

/** How far each paste in one place lies from the one before, in CSS pixels. */
const REPEAT_OFFSET = 20

const contentOf = (transfer: DataTransfer): Clip & { files: File[] } => ({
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
      receive(this.context, contentOf(event.dataTransfer!), renderer.toBoard(screenMapper()(event)))
    }
    root.addEventListener('drop', onDrop, { signal })
  }

  copy(transfer?: DataTransfer, ids = this.context.selection.ids): void {
    const { context } = this
    const items = extractSelection(context, ids)
    const clip = (this.lastCopied = writeClip(context, items))
    const assetIds = assetIdsOf(items)
    this.lastPaste = { ...centreOf(context.selection.box()!), repeats: 0 }
    transfer?.setData('text/plain', clip.text)
    transfer?.setData('text/html', clip.html)
    // A clipboard event cannot wait for the bytes of pictures, so they follow in a second write.
    if (assetIds.size > 0) this.writing = writeSystemClipboard(context.window, this.addAssets(clip, assetIds))
    else if (!transfer) this.writing = writeSystemClipboard(context.window, clip)
  }

  cut(transfer?: DataTransfer): void {
    const { attempt, history, selection } = this.context
    this.copy(transfer, selection.unlocked)
    attempt(() => history.record(() => removeSelection(this.context)))
  }

  async paste(): Promise<void> {
    // Until a copy has been written, or if it was refused, the system's clipboard holds something older.
    const isStale = this.writing !== undefined && !(await this.writing)
    const clip = isStale
      ? this.lastCopied
      : await readSystemClipboard(this.context.window).catch(() => this.lastCopied)
    const { signal, store, words } = this.context
    if (signal.aborted || store.state.readOnly) return
    if (clip) receive(this.context, { files: [], ...clip }, this.pastePoint())
    else report(this.context, new InkfoldError(words.clipboardBlocked))
  }

  private handle(event: ClipboardEvent): void {
    const { root, selection, store } = this.context
    const transfer = event.clipboardData
    if (event.type !== 'paste') this.writing = undefined
    const hasFocus = focusedBeside(root) === root
    if (!hasFocus || !transfer || event.defaultPrevented || this.pointers.isBusy) return
    if (event.type === 'paste' ? store.state.readOnly : selection.ids.length === 0) return
    event.preventDefault()
    if (event.type === 'paste') receive(this.context, contentOf(transfer), this.pastePoint())
    else if (event.type === 'cut' && !store.state.readOnly && selection.unlocked.length > 0)
      this.cut(transfer)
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

  /** Together they may be as large as one asset may be. */
  private async addAssets(clip: Clip, assetIds: Iterable<string>): Promise<Clip> {
    const { board, words } = this.context
    const assets: Uint8Array[] = []
    let size = 0
    for (const assetId of assetIds) {
      // A picture that cannot be had is a placeholder here, and will be one there.
      const bytes = (await board.assets.get(assetId).catch(() => undefined))?.bytes
      if (bytes) assets.push(bytes)
      if ((size += bytes?.length ?? 0) <= LIMITS.assetBytes) continue
      report(this.context, new InkfoldError(words.picturesNotCopied))
      return clip
    }
    return withAssets(clip, assets)
  }
}
