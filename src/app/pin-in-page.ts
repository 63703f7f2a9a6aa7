import type { Editor } from '../index.js'
import { element, uniqueId } from './ui/element.js'

/**
 * The editor is in the shadow root, where a pinned element would lose the page's styles. So this makes it pin a
 * slot, and leaves the element in the page, as a child of `host`.
 */
export function pinInPage(editor: Editor<string>, host: HTMLElement, signal: AbortSignal): void {
  const { pin } = editor
  editor.pin = (id, pinned) => {
    // The editor refuses what is no element.
    if (pinned?.nodeType !== 1 || signal.aborted) return pin(id, pinned)
    const name = uniqueId()
    const unpinSlot = pin(id, element('slot', { name }))
    pinned.slot = name
    host.append(pinned)

    function unpin(): void {
      signal.removeEventListener('abort', unpin)
      unpinSlot()
      // It may have been pinned to another item since.
      if (pinned.slot !== name) return
      pinned.removeAttribute('slot')
      pinned.remove()
    }
    signal.addEventListener('abort', unpin)
    return unpin
  }
}
