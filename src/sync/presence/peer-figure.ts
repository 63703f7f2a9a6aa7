import type { ChangeSet } from '../../board/changes.js'
import { InkfoldError } from '../../error.js'
import { sameJson } from '../../fields/json.js'
import type { LiftHandle, LiveStrokeHandle, Renderer } from '../../render/renderer-api.js'
import type { Peer } from '../sync-api.js'
import { MOST_BOXES } from './publish.js'

/** How far a selection's box stands off its item, in CSS pixels. */
const MARGIN = 3
const ARROW = 'polygon(0 0, 100% 58%, 50% 64%, 22% 100%)'
const LABEL = `position: absolute; left: 12px; top: 17px; max-width: 160px; padding: 2px 7px; border-radius: 9px; color: #fff;
  font: 600 12px/16px system-ui, sans-serif; white-space: nowrap; overflow: hidden; text-overflow: ellipsis`

/** A peer may send anything. */
export const numbersOf = (value: unknown, least: number): number[] | undefined =>
  Array.isArray(value) && value.length >= least && value.every(Number.isFinite) ? value : undefined
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

/** Leaves out what the renderer refuses. */
function attempt<Result>(show: () => Result): Result | undefined {
  try {
    return show()
  } catch (error) {
    if (!(error instanceof InkfoldError)) throw error
  }
}

export function box(parent: Element, css: string): HTMLElement {
  const element = parent.appendChild(parent.ownerDocument.createElement('div'))
  element.style.cssText = css
  return element
}

/** One other person on the board: their cursor and selection as elements, and their stroke and drag in the renderer. */
export class PeerFigure {
  #peer: Peer | undefined
  readonly #cursor: HTMLElement
  readonly #label: HTMLElement
  readonly #boxes: HTMLElement[] = []
  #stroke: LiveStrokeHandle | undefined
  #shownSamples = 0
  #lift: LiftHandle | undefined
  #lifted = new Set<unknown>()
  /** The board has the result of the drag, though the peer's presence may not yet say that it is over. */
  #isDropped = false

  constructor(
    private readonly layer: HTMLElement,
    private readonly renderer: Renderer,
  ) {
    this.#cursor = box(
      layer,
      'position: absolute; left: 0; top: 0; z-index: 1; filter: drop-shadow(0 0 1px #fff)',
    )
    this.#cursor.dataset.peerCursor = ''
    box(this.#cursor, `width: 14px; height: 19px; background: var(--peer); clip-path: ${ARROW}`)
    this.#label = box(this.#cursor, `${LABEL}; background: var(--peer)`)
    this.#label.dir = 'auto'
  }

  show(peer: Peer): void {
    const before = this.#peer
    if (peer === before) return
    this.#peer = peer
    if (peer.name !== before?.name) this.#label.textContent = peer.name
    this.#label.style.display = peer.name ? '' : 'none'
    this.#cursor.style.setProperty('--peer', peer.color)
    if (peer.canEdit) {
      this.#showStroke(peer, before)
      this.#showDrag(peer, before)
    }
    this.place()
  }

  /** Follows the camera. */
  place(): void {
    const { fields, color } = this.#peer!
    const { renderer } = this
    const cursor = numbersOf(fields.cursor, 2)
    const at = cursor && attempt(() => renderer.toScreen({ x: cursor[0], y: cursor[1] }))
    this.#cursor.style.display = at ? '' : 'none'
    if (at) this.#cursor.style.transform = `translate(${at.x}px, ${at.y}px)`

    const [dx, dy] = numbersOf(fields.offset, 2) ?? [0, 0]
    const selection = listOf(fields.selection)
      .slice(0, MOST_BOXES)
      .map((one) => numbersOf(one, 4))
      .filter((one) => one !== undefined)
    for (const spare of this.#boxes.splice(selection.length)) spare.remove()
    const { x, y, zoom } = renderer.camera
    selection.forEach(([minX, minY, maxX, maxY], index) => {
      this.#boxes[index] ??= box(
        this.layer,
        `position: absolute; outline: 2px solid; outline-offset: ${MARGIN}px; border-radius: 2px`,
      )
      Object.assign(this.#boxes[index].style, {
        color,
        left: `${(minX + dx - x) * zoom}px`,
        top: `${(minY + dy - y) * zoom}px`,
        width: `${(maxX - minX) * zoom}px`,
        height: `${(maxY - minY) * zoom}px`,
      })
    })
  }

  boardChanged({ updated }: ChangeSet): void {
    if (!this.#lift || !updated.some(({ after }) => this.#lifted.has(after.id))) return
    // Or the items would show moved twice, until the presence that ends the drag arrives.
    this.#endLift()
    this.#isDropped = true
  }

  remove(): void {
    for (const element of [this.#cursor, ...this.#boxes]) element.remove()
    this.#stroke?.end()
    this.#endLift()
  }

  #showStroke({ fields: { ink, samples } }: Peer, before: Peer | undefined): void {
    if (!sameJson(ink, before?.fields.ink)) {
      this.#stroke?.end()
      this.#stroke = ink
        ? attempt(() => this.renderer.beginStroke((ink as { fields?: object }).fields))
        : undefined
      this.#shownSamples = 0
    }
    for (const sample of listOf(samples).slice(this.#shownSamples)) {
      const numbers = numbersOf(sample, 2)
      if (numbers) attempt(() => this.#stroke?.add(numbers[0], numbers[1], numbers[2]))
      this.#shownSamples++
    }
  }

  #showDrag({ fields: { dragged, offset } }: Peer, before: Peer | undefined): void {
    if (!sameJson(dragged, before?.fields.dragged)) {
      this.#endLift()
      this.#isDropped = false
    } else if (sameJson(offset, before?.fields.offset)) return
    const moved = numbersOf(offset, 2)
    if (!moved || !Array.isArray(dragged) || this.#isDropped) return
    if (!this.#lift) this.#lifted = new Set(dragged)
    attempt(() => (this.#lift ??= this.renderer.lift(dragged as string[])).moveTo(moved[0], moved[1]))
  }

  #endLift(): void {
    this.#lift?.end()
    this.#lift = undefined
  }
}
