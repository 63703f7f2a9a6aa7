// The numbers that make a rectangle a sticky note, shared by the shader, the hit test and the SVG writer.
// Note space has its origin at the unrotated top-left corner, y down. Everything here has the fold on the left;
// `foldSide: 'right'` reflects it about the middle.

export const PAPER_SHAPE = {
  /** Where the bottom edge starts to curl, as a share of the width. */
  curlStart: 0.75,
  /** Where the curl joins the left edge, as a share of the height. */
  curlEnd: 0.25,
  /** The control point of the bottom curve lies this many folds from the left edge. */
  bottomControl: 2,
  /** The control point of the side curve lies this many folds above the bottom edge. */
  sideControl: 1.5,
  /** The light is full out to this share of the shorter side, and gone at the whole of it. */
  lightCore: 0.5,
  /** How far lit paper moves toward white. */
  lightStrength: 0.3,
  shadowAlpha: 0.16,
  // The shadow's lengths are shares of the shorter side.
  shadowSigma: 8 / 300,
  /** How far below the top edge the shadow starts on the fold's side. */
  shadowDrop: 24 / 300,
  shadowCorner: 1 / 6,
  /** How far outside the corner the control point of the shadow's curve lies. */
  shadowBulge: 2 / 300,
  /** How far past the rectangle the shadow can change a pixel: at 2.5σ it is a quarter of 1/255. */
  shadowReach: 20 / 300,
} as const

/** The paper's outline as SVG path data, in note space. */
export function paperPath(width: number, height: number, fold: number): string {
  const { curlStart, curlEnd, bottomControl, sideControl } = PAPER_SHAPE
  return (
    `M0 0H${width}V${height}H${curlStart * width}` +
    `Q${bottomControl * fold * width} ${height} ${fold * width} ${height - fold * height}` +
    `Q0 ${height - sideControl * fold * height} 0 ${curlEnd * height}Z`
  )
}

/** The shadow's outline before it is blurred, as SVG path data, in note space. */
export function shadowPath(width: number, height: number): string {
  const side = Math.min(width, height)
  const corner = PAPER_SHAPE.shadowCorner * side
  const bulge = PAPER_SHAPE.shadowBulge * side
  return (
    `M0 ${PAPER_SHAPE.shadowDrop * side}L${width} 0V${height}H${corner}` +
    `Q${-bulge} ${height + bulge} 0 ${height - corner}Z`
  )
}

/** A chord of the curl then strays less than 1/10,000 of the note's size from it. */
const CURL_STEPS = 48

/** The paper's outline as x, y pairs, in note space. */
export function paperPolygon(
  width: number,
  height: number,
  fold: number,
  foldSide: 'left' | 'right',
): Float64Array {
  const { curlStart, curlEnd, bottomControl, sideControl } = PAPER_SHAPE
  const shape = new Float64Array(2 * (4 + 2 * CURL_STEPS))
  let length = 0
  // In shares of the width and height, with the fold on the left.
  const add = (x: number, y: number): void => {
    shape[length++] = (foldSide === 'left' ? x : 1 - x) * width
    shape[length++] = y * height
  }
  add(0, 0)
  add(1, 0)
  add(1, 1)
  add(curlStart, 1)
  for (let step = 1; step <= CURL_STEPS; step++) {
    const t = step / CURL_STEPS
    add(quadratic(curlStart, bottomControl * fold, fold, t), quadratic(1, 1, 1 - fold, t))
  }
  for (let step = 1; step <= CURL_STEPS; step++) {
    const t = step / CURL_STEPS
    add(quadratic(fold, 0, 0, t), quadratic(1 - fold, 1 - sideControl * fold, curlEnd, t))
  }
  return shape
}

function quadratic(start: number, control: number, end: number, t: number): number {
  return start + t * (2 * (control - start) + t * (start - 2 * control + end))
}
