import { beforeAll, describe, expect, test } from 'vitest'
import { corpusStrokes } from '../support/corpus.ts'
import { check } from '../support/figures.ts'
import { loadModules } from '../support/page.ts'
import { strokeSampler } from './generated.ts'
import { useStage } from './use-stage.ts'

const inPage = useStage()

beforeAll(() => loadModules(inPage.page, ['/test/visual/ink-tiles.ts']))

describe.each([{ name: 'generated', strokes: strokeSampler(5, 3) }, ...corpusStrokes()])(
  '$name',
  ({ name, strokes }) => {
    // As text, and once: Puppeteer is slow to send so many numbers.
    beforeAll(() => inPage((json) => void (window.strokes = JSON.parse(json)), JSON.stringify(strokes)))

    test.each([
      [1, 1],
      [1, 0.4],
      [8, 1],
      [8, 0.4],
    ])("matches Canvas 2D's nonzero fill at zoom %d and opacity %d", async (zoom, opacity) => {
      const { share, evidence } = await inPage(
        (zoom, opacity) => compareEverywhere(strokes, zoom, opacity, 0.005),
        zoom,
        opacity,
      )
      check(`ink ${name}, zoom ${zoom}, opacity ${opacity}: share off`, share, 0.005, evidence)
    })

    test.each([0.05, 0.2])('neither vanishes nor clots at zoom %d', async (zoom) => {
      const { error, evidence } = await inPage(async (zoom) => {
        const stage = stageOf({ width: 640, height: 400 })
        stage.show(strokes)
        const { minX, minY, maxX, maxY } = stage.board.bounds()
        stage.lookAt((minX + maxX) / 2, (minY + maxY) / 2, zoom)
        const actual = await stage.picture()
        // The reference has 8 times the pixels each way, and only as many as the ink needs.
        const [width, height] = [maxX - minX, maxY - minY].map((side) => Math.ceil(side * zoom))
        const camera = { x: minX, y: minY, zoom }
        const reference = drawReference(stage.board.items(), { width, height, camera, pixelRatio: 8 })
        const error = (darkness(actual) * 640 * 400) / (darkness(reference) * width * height) - 1
        return {
          error,
          evidence: Math.abs(error) <= 0.15 ? undefined : evidenceOf(actual, stage.reference()),
        }
      }, zoom)
      check(`ink ${name}, zoom ${zoom}: error in darkness`, Math.abs(error), 0.15, evidence)
    })
  },
)

test.each([1, 8])('edges are smooth at zoom %d: each pixel has the grey of its coverage', async (zoom) => {
  const { meanError, widths, evidence } = await inPage(async (zoom) => {
    const stage = stageOf({ width: 384, height: 384 })
    const points = Array.from({ length: 200 }, (_, index) => {
      const radius = (40 + 0.6 * index) / zoom
      return [radius * Math.cos(index / 12), radius * Math.sin(index / 12)]
    })
    stage.show([{ points, size: 16 / zoom, thinning: 0 }])
    stage.lookAt(0, 0, zoom)
    const actual = await stage.picture()
    const reference = shrink(stage.reference(4), 4)
    const errors = []
    for (let index = 0; index < reference.data.length; index += 4) {
      const level = reference.data[index]
      if (level > 25 && level < 230) errors.push(Math.abs(actual.data[index] - level))
    }
    const meanError = errors.reduce((sum, error) => sum + error) / errors.length
    return { meanError, widths: edgeWidths(actual), evidence: evidenceOf(actual, reference) }
  }, zoom)
  // Edges with no anti-aliasing are about 75 off.
  check(`ink edges, zoom ${zoom}: mean error in 255`, meanError, 24, evidence)
  check(`ink edges, zoom ${zoom}: widest in pixels`, widths.at(-1), 2, evidence)
})

describe('faults', () => {
  /** Draws one stroke about a board point. Gives the grey at each of `probes`, and the rows of the picture's ink. */
  async function draw(name, stroke, [x, y, zoom], probes = []) {
    const { share, evidence, ...rest } = await inPage(
      async (stroke, x, y, zoom, probes) => {
        const stage = stageOf({ width: 384, height: 384 })
        stage.show([stroke])
        stage.lookAt(x, y, zoom)
        const picture = await stage.picture()
        const tolerance = (255 * (stroke.opacity ?? 1)) / 2
        const { share, evidence } = await stage.compare({ tolerance, pixelForPixel: true })
        const screen = probes.map(([x, y]) => stage.renderer.toScreen({ x, y }))
        const columns = Array.from(
          { length: 384 },
          (_, column) => (384 * darkness(crop(picture, column, 0, 1, 384))) / zoom,
        )
        const darkest = picture.data.reduce((least, value) => Math.min(least, value))
        return {
          share,
          evidence: evidence?.(),
          columns,
          darkest,
          greys: screen.map(({ x, y }) => pixelAt(picture, x, y)[0]),
        }
      },
      stroke,
      x,
      y,
      zoom,
      probes,
    )
    check(`${name}: share off`, share, 0.005, evidence)
    return rest
  }

  const ring = (x, y, radius) =>
    Array.from({ length: 24 }, (_, step) => [
      x + radius * Math.cos(step / 3.82),
      y + radius * Math.sin(step / 3.82),
    ])

  test.each([
    [[[1, 1, 0]]],
    [
      [
        [1, 1],
        [1, 1],
      ],
    ],
    [
      [
        [1, 1, 0.3],
        [1, 1, 0.8],
        [1, 1, 0],
      ],
    ],
  ])('a press in place, %j, is a round dot', async (points) => {
    const { columns } = await draw(`dot of ${points.length} samples`, { points }, [1, 1, 8])
    const radius = Math.max(...columns) / 2
    expect(radius).toBeGreaterThan(2)
    const probes = [...ring(1, 1, 0.92 * radius), ...ring(1, 1, 1.08 * radius)]
    const { greys } = await draw(`dot of ${points.length} samples`, { points }, [1, 1, 8], probes)
    expect(greys).toEqual([...Array(24).fill(0), ...Array(24).fill(255)])
  })

  test('a zigzag has its full width along every leg', async () => {
    const points = [
      [0, 0],
      [20, 100],
      [40, 0],
      [60, 100],
    ]
    const probes = [0, 1, 2].flatMap((leg) =>
      [0.1, 0.3, 0.5, 0.7, 0.9].flatMap((t) => ring(20 * (leg + t), 100 * (leg === 1 ? 1 - t : t), 7)),
    )
    const { greys } = await draw('zigzag', { points, thinning: 0, streamline: 0 }, [30, 50, 3], probes)
    expect(new Set(greys)).toEqual(new Set([0]))
  })

  test('a fast turn past 90° has a round corner, and no elbow', async () => {
    const points = [
      [0, 0],
      [60, 0],
      [120, 0],
      [70, 45],
      [20, 90],
    ]
    const beyond = ring(120, 0, 9).filter(([x, y]) => x > 120 && y < x - 120)
    const stroke = { points, thinning: 0, streamline: 0 }
    const { greys } = await draw('fast turn', stroke, [110, 10, 6], [...ring(120, 0, 7), ...beyond])
    expect(greys).toEqual([...Array(24).fill(0), ...beyond.map(() => 255)])
  })

  test.each([1, 2, 3])('size %d, with an end that steps back, has no blob at either end', async (size) => {
    const points = [...Array.from({ length: 21 }, (_, step) => [2 * step, 0, 0.5]), [38, 0, 0.5]]
    const { columns } = await draw(
      `thin line of size ${size}`,
      { points, size, simulatePressure: false },
      [20, 0, 8],
    )
    expect(columns[192]).toBeCloseTo(size, 1)
    expect(Math.max(...columns)).toBeLessThan(1.1 * size)
  })

  test('a translucent figure of eight has open holes and one even tone', async () => {
    const at = (angle) => [120 * Math.sin(angle), 60 * Math.sin(2 * angle)]
    const points = Array.from({ length: 110 }, (_, step) => at(step / 15))
    const stroke = { points, opacity: 0.4, thinning: 0, streamline: 0, size: 20 }
    const { greys, darkest } = await draw(
      'figure of eight',
      stroke,
      [0, 0, 1.3],
      [[-70, 0], [70, 0], ...points],
    )
    expect(greys.slice(0, 2)).toEqual([255, 255])
    for (const grey of [darkest, ...greys.slice(2)]) expect(Math.abs(grey - 153)).toBeLessThanOrEqual(2)
  })

  test('one stroke 300,000 units wide is drawn, as a whole and close up', async () => {
    const points = Array.from({ length: 601 }, (_, step) => [500 * step, 3000 * Math.sin(step / 20), 0.5])
    const stroke = { points, streamline: 0, simulatePressure: false }
    for (const [x, y] of [points[0], points[300], points[600]]) {
      const { greys } = await draw(`wide stroke at ${x}`, stroke, [x, y, 4], [[x, y]])
      expect(greys).toEqual([0])
    }
    const { columns } = await draw('wide stroke, whole', { ...stroke, size: 3000 }, [150_000, 0, 0.00125])
    expect(Math.min(...columns.slice(8, -8))).toBeGreaterThan(2500)
  })
})

test.each([0.6, 1.1])(
  'a crowd of strokes at zoom %d takes few triangles, and looks as they do one by one',
  async (zoom) => {
    const { saving, share, darkest, cracks } = await inPage(
      async (json, zoom) => {
        const stage = stageOf({ width: 640, height: 400 })
        const strokes = JSON.parse(json)
        const draw = async (items) => {
          stage.show(items, { x: 0.3, y: 0.6, zoom })
          return [await stage.picture({ fresh: true }), stage.renderer.stats.triangles]
        }
        // Dots that cannot be seen make the crowd.
        const dots = Array.from({ length: 200 }, () => ({ points: [[1000, 1000]], color: '#fff' }))
        const [plain, plainTriangles] = await draw(strokes)
        const [crowd, triangles] = await draw([...dots, ...strokes])
        return {
          saving: plainTriangles / triangles,
          share: comparePictures(crowd, plain, { tolerance: 24, pixelForPixel: true }).share,
          darkest: crowd.data.reduce((least, value) => Math.min(least, value)),
          cracks: crowd.data.filter((value, at) => plain.data[at] < 130 && value > 190).length,
        }
      },
      JSON.stringify(loopsAndWaves()),
      zoom,
    )
    expect(saving).toBeGreaterThan(3)
    check(`ink in a crowd, zoom ${zoom}: share off`, share, 0.005)
    // Half-transparent black that is painted twice would be 64.
    expect(darkest).toBeGreaterThanOrEqual(126)
    expect(cracks).toBe(0)
  },
)

/** Translucent strokes that do not touch each other: waves, loops and zigzags, thin and thick, some tapered. */
function loopsAndWaves() {
  return Array.from({ length: 24 }, (_, number) => {
    const [x, y] = [25 + (number % 4) * 140, 30 + Math.floor(number / 4) * 58]
    const points = Array.from({ length: 50 }, (_, at) => {
      const angle = at / (3 + (number % 5))
      const rise = number % 3 === 2 ? Math.asin(Math.sin(angle)) * 0.64 : Math.sin(angle)
      return [x + 2 * at + (number % 3 === 1 ? 14 * Math.cos(angle) : 0), y + 18 * rise]
    })
    return { points, size: 4 + number / 2, opacity: 0.5, end: { taper: number % 2 ? 30 : 0 } }
  })
}
