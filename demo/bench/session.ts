import type { Renderer } from 'inkfold'
import { groupIntoDrawings } from '../scenes/drawings.js'
import type { Drawing, PenStroke } from '../scenes/pen.js'
import { sceneCells, type SceneCell, type SceneOptions } from '../scenes/seeded-board.js'
import { liveBytes } from './memory.js'
import { sum, type CaseResult, type Figure, type Row } from './results.js'

export interface Case {
  /** What to call it on the command line. */
  name: string
  title: string
  run(session: Session): Promise<Row[]>
}

export interface RunOptions {
  /** Fewer frames, on the same boards. */
  quick?: boolean
  /** Multiplies the number of items, to try a case out. Targets are judged only at 1. */
  scale?: number
  /** Leaves out the slow peers, and adds a row for the memory that the case holds: for comparing two versions. */
  alone?: boolean
  /** True by default. */
  checksPictures?: boolean
  /** Recorded strokes to draw in place of generated ones. */
  strokes?: PenStroke[]
  /** Receives the pictures that were compared, for a person to look at. */
  onPicture?: (label: string, picture: HTMLCanvasElement) => void
  /** Called before and after each timed stretch, to start and stop a profiler. */
  onTiming?: (running: boolean) => Promise<void>
}

/** What one run of one case may use. */
export class Session {
  readonly remarks: string[] = []
  private readonly owned: { destroy(): void }[] = []
  private readonly drawings: Drawing[] | undefined

  constructor(private readonly options: RunOptions) {
    this.drawings = options.strokes && groupIntoDrawings(options.strokes)
  }

  get isAlone(): boolean {
    return this.options.alone ?? false
  }

  get checksPictures(): boolean {
    return this.options.checksPictures ?? true
  }

  /** What the renderers that it owns hold on the GPU. */
  get gpuBytes(): number {
    return sum(
      this.owned.map((resource) => (resource as { renderer?: Renderer }).renderer?.stats.gpuBytes ?? 0),
    )
  }

  /** The number of items to use where the case asks for `items`. */
  count(items: number): number {
    return Math.ceil(items * (this.options.scale ?? 1))
  }

  repeats(full: number, quick: number): number {
    return this.options.quick ? quick : full
  }

  /** Makes each cell when it is asked for, so that none stays in memory. */
  cells({ notes = 0, strokes = 0, text }: SceneOptions): Iterable<SceneCell> {
    return sceneCells({
      notes: this.count(notes),
      strokes: this.count(strokes),
      text,
      drawings: this.drawings,
    })
  }

  /** Destroys `resource` at the next `release`, or when the case ends. */
  own<Resource extends { destroy(): void }>(resource: Resource): Resource {
    this.owned.push(resource)
    return resource
  }

  release(): void {
    for (const resource of this.owned.splice(0).reverse()) resource.destroy()
  }

  show(label: string, picture: HTMLCanvasElement): void {
    this.options.onPicture?.(label, picture)
  }

  /** Marks `work` as the part that a profile should cover. */
  async timed<Result>(work: () => Promise<Result>): Promise<Result> {
    await this.options.onTiming?.(true)
    try {
      return await work()
    } finally {
      await this.options.onTiming?.(false)
    }
  }
}

export async function runCase({ name, run }: Case, options: RunOptions): Promise<CaseResult> {
  const session = new Session(options)
  try {
    const before = options.alone ? await liveBytes() : NaN
    const rows = await run(session)
    if (options.alone && session.gpuBytes > 0) {
      const value = (await liveBytes()) - before + session.gpuBytes
      const score: Figure = { name: 'heap and GPU', unit: 'bytes', value }
      rows.push({ label: 'Memory held at the end', figures: [], score })
    }
    return { name, rows, remarks: session.remarks, scale: options.scale ?? 1 }
  } finally {
    session.release()
  }
}
