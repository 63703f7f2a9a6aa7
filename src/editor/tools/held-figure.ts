// Holding the pen still shows the clean figure that the stroke looks like. Lifting it then puts that in the ink's place.
import { lineOfFigure, recognize, type Figure } from '../../geometry/figure.js'
import { distance } from '../../geometry/measure.js'
import type { Stroke } from '../../kinds/item.js'
import type { BaseContext } from '../base-context.js'
import { boundsOf } from '../box-points.js'
import type { Sample, ToolEvent } from '../tool-api.js'

const HOLD_MS = 600
// In CSS pixels: how far a hand that is held still may tremble, and the smallest figure. Letters are smaller.
const TREMOR = 5
const SMALLEST_FIGURE = 32

export class HeldFigure {
  figure: Figure | undefined
  private stillAt: Sample | undefined
  private timer: ReturnType<typeof setTimeout> | undefined

  /** `show` gets the figure as a line, or nothing once the pen moves on. */
  constructor(
    private readonly context: BaseContext,
    private readonly show: (line: ReturnType<typeof lineOfFigure> | undefined) => void,
  ) {}

  /** Call it with the whole stroke so far, whenever that has grown. */
  follow(samples: readonly Sample[]): void {
    const { renderer, window } = this.context
    const latest = samples.at(-1)!
    if (this.stillAt && distance(this.stillAt, latest) * renderer.camera.zoom <= TREMOR) return
    this.stop()
    this.stillAt = latest
    const drawn = samples.length
    this.timer = window.setTimeout(() => {
      const line = [...samples.slice(0, drawn), samples.at(-1)!]
      const { minX, minY, maxX, maxY } = boundsOf(line)
      if (Math.hypot(maxX - minX, maxY - minY) * renderer.camera.zoom < SMALLEST_FIGURE) return
      this.figure = recognize(line)
      if (this.figure) this.show(lineOfFigure(this.figure))
    }, HOLD_MS)
  }

  stop(): void {
    this.context.window.clearTimeout(this.timer)
    if (this.figure) this.show(undefined)
    this.figure = this.stillAt = undefined
  }
}

/**
 * Replaces a stroke that has just been drawn, as a second undo step, so that one undo gives the ink back. The first
 * kind that takes the figure makes it. On a note, where only ink can stick, and if none does, `addAsInk` does.
 */
export function replaceWithFigure(
  context: BaseContext,
  id: string,
  figure: Figure,
  event: ToolEvent,
  addAsInk: () => void,
): void {
  const { board, history, signal, store } = context
  queueMicrotask(() => {
    const stroke = board.get(id) as Stroke | undefined
    if (!stroke || signal.aborted || store.state.readOnly) return
    const { color, opacity, size, noteId } = stroke
    context.attempt(() =>
      history.record(() => {
        board.remove(id)
        const kinds = noteId === undefined ? board.kinds : []
        if (!kinds.some((kind) => kind.addFigure?.(figure, { color, opacity, size }, event))) addAsInk()
      }),
    )
  })
}
