import { expect, test } from 'vitest'
import { useStage } from './use-stage.ts'

const inPage = useStage()

const VIEW = { width: 240, height: 240 }
// prettier-ignore
const INK = { points: [[30, 160], [170, 160]], size: 8, color: 'red', simulatePressure: false }
const NOTE = { x: 20, y: 20, rotation: 0, text: 'Secret', textColor: 'blue', strokes: [INK] }

test('the back shows nothing of the words or the ink, in a lift and from afar too', async () => {
  const differences = await inPage(
    async (view, note) => {
      const stage = stageOf(view)
      const crowdOf = (fields) =>
        Array.from({ length: 225 }, (_, at) => ({
          ...fields,
          x: 250 * (at % 15),
          y: 250 * Math.floor(at / 15),
        }))
      const picturesOf = async (fields) => {
        const [id] = stage.show([fields])
        const lying = await stage.picture()
        const lift = stage.renderer.lift([id])
        const lifted = await stage.picture()
        lift.end()
        stage.show(crowdOf(fields), { x: 0, y: 0, zoom: 0.06 })
        return [lying, lifted, await stage.picture()]
      }
      const written = await picturesOf({ ...note, faceDown: true })
      const blank = await picturesOf({ ...note, faceDown: true, text: '', strokes: [] })
      const front = await picturesOf({ ...note, text: '', strokes: [] })
      return [
        ...written.map((own, at) => largestDifference(own, blank[at])),
        largestDifference(blank[0], front[0]),
      ]
    },
    VIEW,
    NOTE,
  )
  expect(differences.slice(0, 3)).toEqual([0, 0, 0])
  expect(differences[3]).toBeGreaterThan(100)
})

test('a viewer sees what is on the notes that they peek at, under a sign', async () => {
  const seen = await inPage(
    async (view, note) => {
      const stage = stageOf(view)
      const { board, renderer } = stage
      const [id] = stage.show([{ ...note, meta: { by: 'me' } }])
      const front = await stage.picture()
      const look = async () => {
        const picture = await stage.picture()
        const differs = (y, height) =>
          largestDifference(crop(picture, 0, y, 240, height), crop(front, 0, y, 240, height)) > 50
        const conceals = board.items().map((item) => renderer.conceals(item.id))
        return { sign: differs(20, 25), words: differs(46, 120), ink: differs(170, 20), conceals }
      }
      board.update(id, { faceDown: true })
      const seen = [await look()]
      renderer.setPeek(({ meta }) => meta.by === 'me')
      seen.push(await look())
      board.update(id, { meta: { by: 'you' } })
      seen.push(await look())
      renderer.setPeek(undefined)
      return seen
    },
    VIEW,
    NOTE,
  )
  expect(seen[0]).toMatchObject({ words: true, ink: true, conceals: [true, true] })
  expect(seen[1]).toEqual({ sign: true, words: false, ink: false, conceals: [false, false] })
  expect(seen[2]).toEqual(seen[0])
})

/** Turns a note up, on a clock that moves 50 ms a frame. Gives the paper's width in each, and what is left after. */
async function watchFlip(view, note) {
  const stage = stageOf(view)
  const [id] = stage.show([note])
  const front = await stage.picture()
  stage.board.update(id, { faceDown: true })
  await stage.picture()
  stage.board.update(id, { faceDown: false })

  const [widths, uploads] = [[], []]
  const start = performance.now()
  for (let frame = 0; frame <= 9; frame++) {
    performance.now = () => start + 50 * frame
    const { data } = crop(stage.frame(), 0, 70, 240, 1)
    widths.push(data.filter((blue, at) => at % 4 === 2 && blue < 128).length)
    uploads.push(stage.renderer.stats.uploadedBytes)
  }
  delete performance.now
  const difference = largestDifference(stage.read(), front)
  let laterFrames = 0
  const stop = stage.renderer.subscribe('frame', () => laterFrames++)
  await new Promise((resolve) => setTimeout(resolve, 200))
  stop()
  return { widths, uploaded: Math.max(...uploads.slice(1, -1)), difference, laterFrames }
}

test('a note flips with no uploads, lands as it would be drawn anew, and then no frame is drawn', async () => {
  const { widths, ...rest } = await inPage(watchFlip, VIEW, NOTE)
  const expected = widths.map((_, frame) => {
    const time = frame / 9
    return 200 * Math.abs(Math.cos(Math.PI * time * time * (3 - 2 * time)))
  })
  // Perspective takes up to an eighth off.
  widths.forEach((width, frame) => expect(Math.abs(width / expected[frame] - 0.93)).toBeLessThan(0.09))
  expect(rest).toEqual({ uploaded: 0, difference: 0, laterFrames: 0 })
})

test('with reduced motion it turns at once', async () => {
  await inPage(() => {
    window.ownMatchMedia = matchMedia
    window.matchMedia = (query) => ownMatchMedia(query.includes('reduced-motion: reduce') ? 'all' : query)
  })
  const { widths } = await inPage(watchFlip, VIEW, NOTE)
  await inPage(() => void (window.matchMedia = ownMatchMedia))
  expect(Math.min(...widths)).toBeGreaterThanOrEqual(199)
})
