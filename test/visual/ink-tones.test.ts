import { expect, test } from 'vitest'
import { check } from '../support/figures.ts'
import { useStage } from './use-stage.ts'

const inPage = useStage()

const steady = { thinning: 0, streamline: 0, simulatePressure: false }
const line = (fromX, fromY, toX, toY, fields) => ({
  ...steady,
  points: Array.from({ length: 41 }, (_, i) => [
    fromX + ((toX - fromX) * i) / 40,
    fromY + ((toY - fromY) * i) / 40,
  ]),
  ...fields,
})
const HIGHLIGHT = { blend: 'multiply', color: '#ffd500', opacity: 0.8, size: 22 }
/** It crosses itself at (160, 100). */
const LOOP = {
  ...steady,
  ...HIGHLIGHT,
  points: Array.from({ length: 80 }, (_, i) => [160 + 120 * Math.cos(i / 13), 100 + 50 * Math.sin(i / 6.5)]),
}
const PAGE = [
  { x: 190, y: 30, width: 120, height: 140, color: '#94d8ff', rotation: 0.1 },
  line(20, 70, 300, 70, { size: 8 }),
  LOOP,
  line(100, 20, 100, 180, { ...HIGHLIGHT, color: '#ff6fae', opacity: 1 }),
  line(20, 130, 300, 130, { size: 8, color: 'navy' }),
]

test.each([1, 4, 0.2])("a highlight matches Canvas 2D's multiply at zoom %d", async (zoom) => {
  const { share, evidence } = await inPage(
    (items, zoom) => {
      const stage = stageOf({ width: 320, height: 200 })
      stage.show(items)
      stage.lookAt(130, 90, zoom)
      return stage.compare({ tolerance: 12 })
    },
    PAGE,
    zoom,
  )
  check(`highlights at zoom ${zoom}: share off`, share, 0.005, evidence)
})

test('a highlight keeps one tone and leaves black black: drawn, live and lifted', async () => {
  const seen = await inPage(
    async (writing, { points, ...style }) => {
      const stage = stageOf({ width: 320, height: 200 })
      const look = async () => {
        const picture = await stage.picture()
        const places = [[160, 100], points[10], [280, 100]]
        return places.map(([x, y]) => pixelAt(picture, x, y).slice(0, 3))
      }
      stage.show([writing])
      const live = stage.renderer.beginStroke(style)
      for (const point of points) live.add(...point)
      const looks = [await look()]
      live.end()
      const id = stage.board.addStroke({ ...style, points })
      looks.push(await look())
      const lift = stage.renderer.lift([id])
      looks.push(await look())
      lift.end()
      return looks
    },
    line(250, 100, 310, 100, { size: 8 }),
    LOOP,
  )
  for (const [crossing, single, writing] of seen) {
    single.forEach((channel, at) => expect(Math.abs(channel - [255, 221, 51][at])).toBeLessThanOrEqual(1))
    expect(crossing).toEqual(single)
    expect(writing).toEqual([0, 0, 0])
  }
})
