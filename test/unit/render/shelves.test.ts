import { expect, test } from 'vitest'
import { Shelves } from '../../../src/render/text/shelves.ts'
import { seededRandom } from '../../support/random.ts'

test('live rectangles never overlap or leave the square, and none in use is evicted', () => {
  const random = seededRandom(1)
  const live = new Set()
  let clock = 1
  let evicted = 0
  let refused = 0
  const shelves = new Shelves((content) => {
    expect(content.clock).toBeLessThan(clock)
    live.delete(content)
    evicted++
  })
  shelves.grow(256)
  for (let step = 0; step < 3000; step++) {
    if (step === 1000) shelves.grow(512)
    if (random() < 0.04) clock++
    const [width, height] = [0, 0].map(() => 1 + Math.floor(random() ** 3 * 200))
    const place = shelves.take(width, height, clock)
    if (!place) {
      refused++
      continue
    }
    const { x, y, shelf } = place
    const hit = [...live].find(
      (it) => x < it.x + it.width && it.x < x + width && y < it.y + it.height && it.y < y + height,
    )
    expect(hit).toBeUndefined()
    expect(Math.max(x + width, y + height)).toBeLessThanOrEqual(shelves.size)
    const content = { x, y, width, height, clock }
    shelf.contents.push(content)
    shelf.lastUsed = clock
    live.add(content)
  }
  expect(evicted).toBeGreaterThan(1000)
  expect(refused).toBeLessThan(1000)
})

test('a rectangle as large as the square fits once the rest is stale', () => {
  const shelves = new Shelves(() => {})
  shelves.grow(128)
  for (let row = 0; row < 8; row++) shelves.take(128, 16, 1).shelf.lastUsed = 1
  expect(shelves.take(128, 128, 1)).toBeUndefined()
  expect(shelves.take(128, 128, 2)).toMatchObject({ x: 0, y: 0 })
})
