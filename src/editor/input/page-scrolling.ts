import type { EditorContext } from '../context.js'
import { focusedBeside } from '../overlay/elements.js'

/** Whether the wheel and a finger's swipe are the page's for now, by the option `wheel`. */
export function isPageScrolling({ options, root }: EditorContext): boolean {
  return options.wheel === 'focused' && !root.contains(focusedBeside(root))
}

/** Tells the browser who has the touches, which it must know before they start. A tap takes the focus. */
export function shareTouchesWithPage(context: EditorContext): void {
  const { renderer, root, signal } = context
  const show = (isPages: boolean): void => {
    for (const { style } of [root, renderer.canvas]) style.touchAction = isPages ? 'manipulation' : 'none'
  }
  show(isPageScrolling(context))
  root.addEventListener('focusin', () => show(false), { signal })
  root.addEventListener('focusout', () => show(isPageScrolling(context)), { signal })
  // A touch that scrolls the page is cancelled, and never comes up.
  const focus = (): void => void (isPageScrolling(context) && root.focus({ preventScroll: true }))
  renderer.canvas.addEventListener('pointerup', focus, { signal })
}
