import type { Sample } from './pen.js'
import { between, pick, seededRandom } from './random.js'
import { INK_COLORS, type SceneStroke } from './seeded-board.js'

const SAMPLES = 40
const LENGTH = 160

/** Wavy strokes 4 to 14 wide, every other one translucent, all over a rectangle from the origin. */
export function denseSketch(count: number, width: number, height: number): SceneStroke[] {
  const random = seededRandom(1)
  return Array.from({ length: count }, (_, number) => {
    const [x, y] = [between(random, 0, width - LENGTH), between(random, 20, height - 20)]
    const [swing, phase] = [between(random, 10, 22), between(random, 0, 2 * Math.PI)]
    const points = Array.from({ length: SAMPLES }, (_, at): Sample => [
      x + (LENGTH * at) / SAMPLES,
      y + swing * Math.sin(phase + at / 5),
    ])
    const [size, color] = [between(random, 4, 14), pick(random, INK_COLORS)]
    return { points, size, color, opacity: number % 2 ? 0.5 : 1, simulatePressure: true }
  })
}
