import { boundsOfBox } from '../../geometry/box.js'
import { clamp } from '../../geometry/measure.js'
import type { BaseContext } from '../base-context.js'
import { isComposing } from '../input/composing.js'
import { ACCENT, addElement, CARD, FIELD, focusedBeside } from './elements.js'

// In CSS pixels.
const WIDTH = 280
const HEIGHT = 32
/** Clear of the handles on the item's lower side. */
const GAP = 30

/** People leave the scheme out of what they type. */
function withScheme(typed: string): string {
  if (/^[a-z][a-z\d+.-]*:(?!\d+(\/|$))/i.test(typed)) return typed
  return /^[^\s/@]+@[^\s/@]+$/.test(typed) ? `mailto:${typed}` : `https://${typed}`
}

/** Under the one selected item, its link, or a field to type one in. */
export class LinkBox {
  /** Made at the first use. */
  private parts: { card: HTMLElement; anchor: HTMLAnchorElement; input: HTMLInputElement } | undefined
  /** The id of the item whose link is being typed. */
  private edited: string | undefined

  constructor(private readonly context: BaseContext) {}

  edit(): void {
    const { item } = this.context.selection.sole()!
    this.edited = item.id
    this.sync()
    const { input } = this.parts!
    input.value = item.link ?? ''
    input.focus({ preventScroll: true })
    input.select()
  }

  /** Follows the selection and the camera. */
  sync(): void {
    const { renderer, selection, store, view } = this.context
    const { editing, gesturing, readOnly } = store.state
    const item = gesturing || editing !== undefined ? undefined : selection.sole()?.item
    if (this.edited !== undefined && (item?.id !== this.edited || item.locked || readOnly))
      return this.close()
    const isEdited = this.edited !== undefined
    if (!isEdited && !item?.link) return void (this.parts && (this.parts.card.style.display = 'none'))

    const { card, anchor, input } = (this.parts ??= this.build())
    anchor.style.display = isEdited ? 'none' : 'block'
    input.style.display = isEdited ? 'block' : 'none'
    // What shows is where it really leads: no name before an @, and no look-alike letters in the host.
    const url = item?.link ? new URL(item.link) : undefined
    anchor.textContent = url ? url.host + url.pathname.replace(/\/$/, '') : ''
    anchor.href = url?.href ?? ''
    card.style.display = 'block'
    const { minX, maxX, maxY } = boundsOfBox(selection.box()!)
    const { x, y } = renderer.toScreen({ x: (minX + maxX) / 2, y: maxY })
    card.style.left = `${clamp(x - card.offsetWidth / 2, 0, 2 * view.middle.x - card.offsetWidth)}px`
    card.style.top = `${clamp(y + GAP, 0, 2 * view.middle.y - HEIGHT)}px`
  }

  private build(): NonNullable<LinkBox['parts']> {
    const { root, signal, words } = this.context
    const style = `${CARD}width:max-content;max-width:min(${WIDTH}px,100%);font:13px/${HEIGHT}px system-ui,sans-serif;direction:ltr`
    const card = addElement(root, 'div', style, { 'data-inkfold-part': 'link' })
    const anchor = addElement(
      card,
      'a',
      `padding:0 12px;color:${ACCENT};overflow:hidden;text-overflow:ellipsis;white-space:nowrap`,
      {
        target: '_blank',
        rel: 'noopener noreferrer',
        draggable: 'false',
      },
    )
    const input = addElement(card, 'input', `${FIELD}box-sizing:border-box;width:${WIDTH}px;max-width:100%`, {
      type: 'text',
      inputmode: 'url',
      placeholder: 'https://',
      'aria-label': words.linkField,
      autocapitalize: 'none',
      autocomplete: 'off',
      spellcheck: 'false',
    })
    const onKey = (event: KeyboardEvent): void => {
      if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return
      event.preventDefault()
      if (event.key === 'Escape' || this.save()) this.close()
    }
    const onBlur = (): void => {
      // The field also blurs when the window does, as the user goes to fetch the address.
      if (this.edited === undefined || focusedBeside(input) === input) return
      this.save()
      this.close()
    }
    input.addEventListener('keydown', onKey, { signal })
    input.addEventListener('blur', onBlur, { signal })
    return { card, anchor, input }
  }

  /** Returns false if the link was refused. An empty field takes the link away. */
  private save(): boolean {
    const { attempt, board, history } = this.context
    const typed = this.parts!.input.value.trim()
    return attempt(() =>
      history.record(() => board.update(this.edited!, { link: typed ? withScheme(typed) : undefined })),
    )
  }

  private close(): void {
    const { root } = this.context
    this.edited = undefined
    if (focusedBeside(root) === this.parts?.input) root.focus({ preventScroll: true })
    this.sync()
  }
}
