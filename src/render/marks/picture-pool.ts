import type { PlacedMark } from '../../board/placed.js'
import { isDark } from '../../fields/contrast.js'
import type { Span } from '../gpu/append-buffer.js'
import type { PictureRequest, PlacedPicture } from '../pictures/pictures.js'
import type { Pass, Pool, PoolContext, Showing } from './pool.js'

/** Pictures. A unit is a mark. Their quads depend on the tiles at hand, so the pool keeps nothing on the GPU. */
export class PicturePool implements Pool {
  end = 0
  readonly bytes = 0
  /** A unit that is not shown costs nothing. */
  readonly drawCallCost = Infinity
  readonly mostRuns = 6
  /** By unit, for those that are shown. */
  private requests: (PictureRequest | undefined)[] = []

  constructor(private readonly context: PoolContext) {}

  pack(): void {
    this.end++
  }

  overwrite(): void {}

  show({ region, forEach }: Showing): void {
    this.requests = []
    forEach((placed: PlacedMark, unit) => {
      const request = { placed: placed as PlacedPicture, region }
      this.requests[unit] = request
      this.context.resources.pictures.requests.push(request)
    })
  }

  isWasteful(live: number): boolean {
    return this.end > 3 * live
  }

  gather(spans: Span[]): void {
    this.end = spans.reduce((sum, span) => sum + span.count, 0)
  }

  flush(): void {}

  draw(pass: Pass, start: number, count: number): void {
    const quads = this.requests.slice(start, start + count).flatMap((request) => request?.quads ?? [])
    const { palette, pictures } = this.context.resources
    const isInkLight = !isDark(palette.paint('#000000', 1, undefined))
    pictures.server?.drawer.draw(quads, this.context.space, pass, isInkLight)
  }

  clear(): void {
    this.end = 0
    this.requests = []
  }
}
