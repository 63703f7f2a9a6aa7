import { boxToBoard } from '../../geometry/box.js'
import type { EditorContext } from '../context.js'
import { ACCENT, addElement } from '../overlay/elements.js'
import { canTick, targetsOf, toggleTick } from './targets.js'

const RING = `all:initial;position:absolute;left:0;top:0;transform-origin:0 0;pointer-events:none;border-radius:4px;outline:2px solid ${ACCENT}`
const STEPS: Readonly<Record<string, number>> = {
  Tab: 1,
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
}

/**
 * Takes the keyboard through the links and tick boxes of the selected item. The one that it is on gets a real element,
 * so a screen reader tells what it is, and the browser follows a link.
 */
export class TargetFocus {
  private current: { id: string; position: number; element: HTMLElement } | undefined

  constructor(private readonly context: EditorContext) {}

  get canEnter(): boolean {
    return targetsOf(this.context, this.context.selection.sole()?.item) !== undefined
  }

  /** Goes to the target at that position, counting round. */
  enter(position = 0): void {
    const { root, selection } = this.context
    const { item } = selection.sole()!
    const { targets } = targetsOf(this.context, item)!
    position = (position + targets.length) % targets.length
    const { link, words } = targets[position]
    const element = addElement(root, link ? 'a' : 'div', RING, {
      'data-inkfold-part': 'target',
      'aria-label': words,
      tabindex: '-1',
      ...(link ? { href: link, target: '_blank', rel: 'noopener noreferrer' } : { role: 'checkbox' }),
    })
    const previous = this.current?.element
    this.current = { id: item.id, position, element }
    element.addEventListener('keydown', (event) => this.press(event as KeyboardEvent))
    // A screen reader sends a click in place of the key.
    element.addEventListener('click', () => this.tick())
    element.addEventListener('blur', () => this.current?.element === element && this.leave())
    this.sync()
    element.focus({ preventScroll: true })
    previous?.remove()
  }

  /** Follows the item and the camera. */
  sync(): void {
    const { context, current } = this
    if (!current) return
    const item = context.selection.sole()?.item
    const found = item?.id === current.id ? targetsOf(context, item) : undefined
    const target = found?.targets[current.position]
    const { element } = current
    if (!found || !target || (target.link ?? null) !== element.getAttribute('href')) return this.leave()
    if (target.tick) {
      element.setAttribute('aria-checked', String(target.tick.isTicked))
      element.setAttribute('aria-disabled', String(!canTick(context, item!)))
    }
    const [{ minX, minY, maxX, maxY }] = target.boxes
    const { x, y } = context.renderer.toScreen(boxToBoard(found.space, { x: minX, y: minY }))
    const { zoom } = context.renderer.camera
    Object.assign(element.style, {
      width: `${(maxX - minX) * zoom}px`,
      height: `${(maxY - minY) * zoom}px`,
      transform: `translate(${x}px,${y}px) rotate(${found.space.rotation}rad)`,
    })
  }

  private tick(): void {
    const item = this.context.selection.sole()?.item
    const tick = this.current && targetsOf(this.context, item)?.targets[this.current.position].tick
    if (tick) toggleTick(this.context, item!, tick)
  }

  private press(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey } = event
    const { element, position } = this.current!
    if (STEPS[key]) this.enter(position + (shiftKey ? -1 : 1) * STEPS[key])
    else if (key === 'Escape') this.leave()
    else if (key === ' ' || (key === 'Enter' && !element.hasAttribute('href'))) this.tick()
    else if ((ctrlKey || metaKey) && key.toLowerCase() === 'z')
      this.context.editor[shiftKey ? 'redo' : 'undo']()
    else return
    event.preventDefault()
  }

  private leave(): void {
    const { element } = this.current!
    this.current = undefined
    if (element.matches(':focus')) this.context.root.focus({ preventScroll: true })
    element.remove()
  }
}
