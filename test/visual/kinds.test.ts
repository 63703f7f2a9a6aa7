import { beforeAll, describe, expect, test } from 'vitest'
import { check } from '../support/figures.ts'
import { loadModules } from '../support/page.ts'
import { useStage } from './use-stage.ts'

const inPage = useStage()
beforeAll(() => loadModules(inPage.page, ['/test/visual/diagram.ts']))

const LIMIT = 0.005
const OFF = 'share of pixels off by more than 32'

async function compare(name, zoom, trouble) {
  const stage = diagramStage()
  addScene(stage.board, name, zoom)
  await stage.picture()
  if (trouble === 'in the dark theme') {
    stage.renderer.setBackground((stage.background = '#1b1c20'))
    stage.renderer.setInkFilter(
      (color) => ({ '#000000': '#f1f1f1', '#ffec99': '#5c4d10', '#a5d8ff': '#1d4463' })[color] ?? color,
    )
  } else if (trouble) {
    stage.canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()
  }
  const { share, evidence } = await compareScene(stage, zoom)
  return { share, evidence: evidence?.() }
}

describe.each(['boxes', 'polygons', 'paths', 'arrows', 'frames', 'pictures', 'stuck', 'pile'])(
  '%s',
  (name) => {
    test.each([0.1, 1, 20])('match Canvas 2D at zoom %f', async (zoom) => {
      const { share, evidence } = await inPage(compare, name, zoom)
      check(`${name} at zoom ${zoom}: ${OFF}`, share, LIMIT, evidence)
    })
  },
)

test.each(['in the dark theme', 'after a lost context'])('the pile matches Canvas 2D %s', async (trouble) => {
  const { share, evidence } = await inPage(compare, 'pile', 1, trouble)
  check(`pile ${trouble}: ${OFF}`, share, LIMIT, evidence)
})

test.each(['boxes', 'paths', 'arrows'])('%s keep their darkness from afar', async (name) => {
  const errors = await inPage(async (name) => {
    const stage = diagramStage()
    addScene(stage.board, name, 0.1)
    const errors = []
    for (const zoom of [0.2, 0.06, 0.02]) {
      stage.renderer.setCamera({ zoom })
      const actual = darkness(await stage.picture())
      // The reference has the pixels of zoom 0.6, where no line is under half of one.
      const factor = 0.6 / zoom
      const closer = { width: 1200, height: 900, camera: { x: 0, y: 0, zoom: 0.6 } }
      errors.push(Math.abs(actual / ((darkness(stage.reference(1, closer)) * 9) / factor ** 2) - 1))
    }
    return errors
  }, name)
  check(`${name} from afar: error in darkness`, Math.max(...errors), 0.15)
})

test('text marks lie at the top, middle or bottom of their box', async () => {
  const middles = await inPage(async () => {
    const middles = []
    for (const verticalAlign of ['top', 'middle', 'bottom']) {
      const stage = diagramStage()
      stage.board.add(
        drawingOf({
          mark: 'text',
          x: 0,
          y: 50,
          width: 200,
          height: 200,
          text: 'HH',
          fontSize: 20,
          verticalAlign,
        }),
      )
      const { data } = await stage.picture()
      const rowOf = (at) => Math.floor(at / 4 / 400)
      middles.push(
        (rowOf(data.findIndex((value) => value < 128)) + rowOf(data.findLastIndex((value) => value < 128))) /
          2,
      )
    }
    return middles
  })
  // The middle of a line of 26 units, which capitals are about centred in.
  ;[63, 150, 237].forEach((expected, at) => expect(Math.abs(middles[at] - expected)).toBeLessThan(3))
})

test('after edits, the picture is that of a fresh start', async () => {
  const differences = await inPage(async () => {
    const stage = diagramStage()
    const { board, renderer } = stage
    const random = seededRandom(5)
    addScene(board, 'pile', 1)
    const differences = []
    for (const zoom of [1, 0.3, 1]) {
      renderer.setCamera({ zoom })
      for (let edit = 0; edit < 12; edit++) {
        const { id } = board.items()[Math.floor(random() * board.size)]
        if (edit % 6 === 0) board.remove(id)
        else if (edit % 6 === 1) board.sendToBack(id)
        else board.transform([id], [1, 0, 0, 1, 30 * random(), 20 * random()])
        renderer.render()
      }
      const edited = await stage.picture()
      renderer.setBackground('#ffffff')
      differences.push(largestDifference(edited, await stage.picture()))
    }
    return differences
  })
  expect(Math.max(...differences)).toBeLessThanOrEqual(1)
})

test('arrows follow a lift as they would the move itself, also one that is added meanwhile', async () => {
  const { held, putBack } = await inPage(async () => {
    const stage = diagramStage()
    const { board, renderer } = stage
    const add = (x, y) => board.add({ type: 'shape', x, y, width: 70, height: 40, fill: '#ffec99' })
    const [moved, ...others] = [add(60, 40), add(300, 20), add(300, 240), add(20, 240)]
    const join = (at, route) =>
      board.add({
        type: 'arrow',
        from: { itemId: moved },
        to: { itemId: others[at] },
        route,
        text: route,
        textColor: 'black',
      })
    join(0, 'straight')
    join(1, 'elbow')
    await stage.picture()
    const lift = renderer.lift([moved])
    lift.moveTo(10, 10)
    await stage.picture()
    join(2, 'straight')
    lift.moveTo(50, 60)
    const held = await stage.picture()
    lift.end()
    const putBack = (await stage.compare({ tolerance: 32 })).share
    board.transform([moved], [1, 0, 0, 1, 50, 60])
    return { held: comparePictures(held, await stage.picture(), { tolerance: 32 }).share, putBack }
  })
  check(`lifted arrows: ${OFF}`, held, LIMIT)
  check(`arrows put back: ${OFF}`, putBack, LIMIT)
})

test('fifty drags and fifty live strokes at once are all drawn, in little more memory than one', async () => {
  const { bytes, share } = await inPage(async () => {
    const stage = diagramStage()
    const { board, renderer } = stage
    const people = Array.from({ length: 50 }, (_, at) => {
      const [x, y] = [(at % 10) * 40, Math.floor(at / 10) * 60]
      const points = Array.from({ length: 60 }, (_, step) => [
        x + step / 2 + 9 * Math.cos(step / 3),
        y + 40 + 9 * Math.sin(step / 3),
      ])
      return {
        id: board.add({ type: 'shape', x, y, width: 20, height: 12 }),
        fields: { size: 4, opacity: 0.5 },
        points,
      }
    })
    const bytes = []
    for (const person of people) {
      person.lift = renderer.lift([person.id])
      person.lift.moveTo(5, 5)
      person.stroke = renderer.beginStroke(person.fields)
      for (const point of person.points.slice(0, 40)) person.stroke.add(...point)
      if (person === people[0] || person === people[49])
        bytes.push((await stage.picture(), renderer.stats.gpuBytes))
    }
    for (const { stroke, points } of people) for (const point of points.slice(40)) stroke.add(...point)
    const live = await stage.picture()
    for (const { id, lift, stroke, fields, points } of people) {
      board.transform([id], [1, 0, 0, 1, 5, 5])
      board.addStroke({ ...fields, points })
      lift.end()
      stroke.end()
    }
    return { bytes, share: comparePictures(live, stage.reference(), { tolerance: 32 }).share }
  })
  check(`fifty people at once: ${OFF}`, share, LIMIT)
  // One texture of this canvas is 720,000 bytes.
  expect((bytes[1] - bytes[0]) / 49).toBeLessThan(72_000)
})

test('a long stroke that is moved keeps its mesh', async () => {
  const [first, moved] = await inPage(async () => {
    const stage = diagramStage()
    // It has too many samples to mesh within a frame, so without a mesh at hand it would show as a ribbon.
    const points = Array.from({ length: 900 }, (_, at) => [
      200 + 150 * Math.sin(at / 23),
      150 + 100 * Math.sin(at / 37),
    ])
    const id = stage.board.addStroke({ points, opacity: 0.4 })
    const differenceFromSettled = async () => largestDifference(stage.frame(), await stage.picture())
    const first = await differenceFromSettled()
    stage.board.transform([id], [1, 0, 0, 1, 13.5, -7])
    return [first, await differenceFromSettled()]
  })
  expect(first).toBeGreaterThan(0)
  expect(moved).toBe(0)
})
