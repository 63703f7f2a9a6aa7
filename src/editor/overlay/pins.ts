import { boxOf } from '../../board/place.js'
import type { Placed } from '../../board/placed.js'
import { carriedIds } from '../../board/transformer.js'
import { readId } from '../../fields/ids.js'
import { refuse } from '../../fields/readers.js'
import { boxToBoard, type Box } from '../../geometry/box.js'
import type { BaseContext } from '../base-context.js'
import { addElement } from './elements.js'

interface Pin {
  id: string
  /** Has the item's size in board units, and is transformed onto it. */
  holder: HTMLElement
  /** The item as it was last measured, and its box then. */
  measured?: { placed: Placed; box: Box }
}

const HOLDER_STYLE = 'position:absolute;left:0;top:0;transform-origin:0 0;pointer-events:none'
/** The holder lets the pointer through to the board, and what it holds does not. */
const CONTENT_STYLE = 'display:contents;pointer-events:auto;-webkit-user-select:text;user-select:text'

/** The host's elements that ride on items. */
export class Pins {
  private readonly pins = new Set<Pin>()
  private readonly layer: HTMLElement
  /** The ids that a drag names, and those of all that it carries. */
  private dragged: { named: readonly string[]; carried: Set<string> } | undefined

  constructor(private readonly context: BaseContext) {
    const { events, index, renderer, signal } = context
    // Above the canvas, and below the handles and the text field. A pin's own z-index stays inside it.
    this.layer = addElement(context.root, 'div', 'position:absolute;left:0;top:0;isolation:isolate', {
      'data-inkfold-part': 'pins',
    })
    renderer.canvas.after(this.layer)
    const placeAll = (): void => this.pins.forEach((pin) => this.place(pin))
    let { drag } = events.activity
    const stops = [
      index.watch(placeAll),
      renderer.subscribe('camera', placeAll),
      events.on('activity', (activity) => {
        if (activity.drag !== drag) placeAll()
        drag = activity.drag
      }),
    ]
    signal.addEventListener('abort', () => stops.forEach((stop) => stop()), { once: true })
  }

  /** The element is hidden for as long as the item is not on the board, so it comes back with an undo. */
  add(id: string, element: Element): () => void {
    readId('id', id)
    if (element?.nodeType !== 1) refuse('element', 'an element', element)
    const pin = { id, holder: addElement(this.layer, 'div', HOLDER_STYLE) }
    const content = addElement(pin.holder, 'div', CONTENT_STYLE)
    content.append(element)
    this.pins.add(pin)
    this.place(pin)
    return () => {
      this.pins.delete(pin)
      content.replaceChildren()
      pin.holder.remove()
    }
  }

  private place(pin: Pin): void {
    const { events, index, renderer } = this.context
    const placed = index.get(pin.id)
    const { style } = pin.holder
    style.display = placed ? 'block' : 'none'
    if (!placed) return
    if (pin.measured?.placed !== placed) pin.measured = { placed, box: boxOf(placed) }
    const { box } = pin.measured
    const { drag } = events.activity
    const { dx, dy } = drag && this.isCarried(pin.id, drag.ids) ? drag : { dx: 0, dy: 0 }
    const { x, y } = renderer.toScreen(boxToBoard({ ...box, x: box.x + dx, y: box.y + dy }, { x: 0, y: 0 }))
    style.width = `${box.width}px`
    style.height = `${box.height}px`
    style.transform = `translate(${x}px,${y}px) rotate(${box.rotation}rad) scale(${renderer.camera.zoom})`
  }

  private isCarried(id: string, named: readonly string[]): boolean {
    if (this.dragged?.named !== named)
      this.dragged = { named, carried: carriedIds(this.context.index, named) }
    return this.dragged.carried.has(id)
  }
}
