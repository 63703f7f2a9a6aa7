import { Info, TriangleAlert, X } from 'lucide'
import type { Notice } from '../app-api.js'
import type { Words } from '../words/english.js'
import { iconButton, textButton } from './buttons.js'
import { attach, element, icon } from './element.js'

const BRIEF_MS = 6000

export interface Notices {
  element: HTMLElement
  /** Returns a function that takes the notice away. */
  show(options: Notice): () => void
  error(title: string, cause: unknown): void
  /** Shows work under way, with a button for `cancel` if it is given. */
  progress(title: string, cancel?: () => void): { set(share: number): void; close(): void }
}

export const messageOf = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause))

/** The stack of messages at the top of the app. It sends a 'resize' event, for what must stay clear of it. */
export function createNotices(root: HTMLElement, words: Words, signal: AbortSignal): Notices {
  const stack = element('div', { class: 'notices', role: 'log', 'aria-label': words.messages })
  attach({ root, signal }, stack)
  let closeBrief: (() => void) | undefined
  const observer = new ResizeObserver(() => {
    root.style.setProperty('--_notices-bottom', `${stack.offsetTop + stack.offsetHeight}px`)
    stack.dispatchEvent(new Event('resize'))
  })
  observer.observe(stack)
  signal.addEventListener('abort', () => observer.disconnect())

  function show({ title, detail, tone = 'news', until = 'brief', actions = {} }: Notice): () => void {
    const close = (): void => notice.remove()
    const buttons = Object.entries(actions).map(([label, run]) =>
      textButton(label, () => {
        if (until !== 'resolved') close()
        run()
      }),
    )
    const notice = element(
      'div',
      { class: `panel notice ${tone}`, role: tone === 'warning' ? 'alert' : undefined },
      icon(tone === 'warning' ? TriangleAlert : Info),
      element('p', {}, element('strong', {}, title), detail && element('span', { dir: 'auto' }, detail)),
      buttons.length > 0 && element('div', { class: 'notice-actions' }, ...buttons),
      until !== 'resolved' && iconButton({ label: words.dismiss, icon: X, run: close }),
    )
    stack.append(notice)
    if (until === 'brief') {
      closeBrief?.()
      closeBrief = close
      setTimeout(close, BRIEF_MS)
    }
    return close
  }

  return {
    element: stack,
    show,
    error(title, cause) {
      show({ title, detail: messageOf(cause), tone: 'warning', until: 'dismissed' })
    },
    progress(title, cancel) {
      const bar = element('progress', { 'aria-label': title })
      const notice = element(
        'div',
        { class: 'panel notice working' },
        element('p', {}, element('strong', {}, title), bar),
        cancel && textButton(words.cancel, cancel),
      )
      stack.append(notice)
      return { set: (share) => void (bar.value = share), close: () => notice.remove() }
    },
  }
}
