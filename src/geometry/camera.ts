export interface Camera {
  /** The board point at the canvas's top-left. */
  readonly x: number
  readonly y: number
  /** CSS pixels per board unit. */
  readonly zoom: number
}
