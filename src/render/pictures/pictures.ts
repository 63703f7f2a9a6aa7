import type { Board } from '../../board/board.js'
import type { Bounds } from '../../geometry/bounds.js'
import type { FrameBudget } from '../budgets.js'
import type { Gpu } from '../gpu/gpu.js'
import type { MarkOf } from '../marks/pool.js'
import type { PictureServer } from './picture-server.js'
import type { Quad } from './quads.js'

export type PlacedPicture = MarkOf<'picture'>

/** What placeholders say. */
export interface PictureWords {
  pictureMissing?: string | undefined
  pictureDamaged?: string | undefined
}

/** A picture that is about to be drawn. */
export interface PictureRequest {
  placed: PlacedPicture
  /** The part of the board that is drawn. */
  region: Bounds
  /** The answer. It holds until the page next gets to run, since tiles may then be evicted. */
  quads?: Quad[]
}

/** Loads the code that draws pictures when the first one comes into view, so that other boards do without it. */
export class Pictures {
  server: PictureServer | undefined
  /** What the cells of the scene that is being prepared have asked for. */
  readonly requests: PictureRequest[] = []
  private state: 'unasked' | 'loading' | 'over' = 'unasked'

  /** `redraw` gets the board-space bounds that have more to show now, or nothing if any part may have. */
  constructor(
    private readonly gpu: Gpu,
    private readonly board: Board,
    private readonly words: PictureWords,
    private readonly redraw: (bounds?: Bounds) => void,
  ) {}

  /** Answers all the requests of one scene. */
  serve(viewScale: number, budget: FrameBudget): void {
    const requests = this.requests.splice(0)
    this.server?.serve(requests, viewScale, budget)
    if (requests.length === 0 || this.state === 'over') return
    budget.standIns++
    if (this.state === 'unasked') void this.load()
  }

  destroy(): void {
    this.state = 'over'
    this.server?.destroy()
  }

  private async load(): Promise<void> {
    this.state = 'loading'
    // If the code cannot be fetched, the rest of the board is still drawn, and settles.
    const loaded = await import('./picture-server.js').catch(reportError)
    if (this.state !== 'loading') return
    this.state = 'over'
    if (loaded) this.server = new loaded.PictureServer(this.gpu, this.board, this.words, this.redraw)
    this.redraw()
  }
}
