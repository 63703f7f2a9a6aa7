/** The time that one frame may spend on work that can wait: meshing, and rasterising text. */
export class FrameBudget {
  /** How often something was drawn with a stand-in, for want of time, a font or a worker. */
  standIns = 0
  /** Whether the time ran out, so that another frame should follow at once. */
  ranOut = false
  private deadline: number | undefined

  constructor(private readonly milliseconds: number) {}

  /** The clock starts at the first question, whose answer is always yes: every frame gets something done. */
  hasTime(): boolean {
    if (this.ranOut) return false
    const now = performance.now()
    this.deadline ??= now + this.milliseconds
    this.ranOut = now > this.deadline
    return !this.ranOut
  }
}

/**
 * What one frame may spend on building cells: a time, and a weight of items that is built however long it takes.
 * It is spent when both are. By default it has no limit.
 */
export class BuildBudget {
  constructor(
    private milliseconds = Infinity,
    private weight = 0,
  ) {}

  get isSpent(): boolean {
    return this.milliseconds <= 0 && this.weight <= 0
  }

  /** `build` returns the weight of what it built. */
  spend(build: () => number): void {
    const start = performance.now()
    this.weight -= build()
    this.milliseconds -= performance.now() - start
  }
}
