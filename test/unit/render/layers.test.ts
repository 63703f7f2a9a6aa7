import { expect, test } from 'vitest'
import { layerOrder } from '../../../src/render/scene/layers.ts'
import { seededRandom } from '../../support/random.ts'

function scene(seed, count, largest) {
  const random = seededRandom(seed)
  const pools = Uint8Array.from({ length: count }, () => Math.floor(random() * 3))
  const boxes = Array.from(pools, () => {
    const [x, y] = [random() * 1100 - 50, random() * 1100 - 50]
    return [x, y, x + random() * largest, y + random() * largest]
  })
  return { pools, boxes, order: layerOrder(pools, 3, new Float32Array(boxes.flat()), 1024) }
}

test.each([1, 2, 3])('marks that overlap keep their order (seed %i)', (seed) => {
  const { boxes, order } = scene(seed, 400, 200)
  expect([...order].sort((a, b) => a - b)).toEqual(boxes.map((_, item) => item))
  const overlaps = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]
  const swapped = [...order].flatMap((item, position) =>
    [...order.subarray(position)].filter((later) => later < item && overlaps(boxes[item], boxes[later])),
  )
  expect(swapped).toEqual([])
})

test('thousands of small marks of mixed pools change pool only a few dozen times', () => {
  const { pools, order } = scene(4, 4000, 20)
  const changes = [...order].filter(
    (item, position) => position > 0 && pools[item] !== pools[order[position - 1]],
  )
  expect(changes.length).toBeLessThan(40)
})
