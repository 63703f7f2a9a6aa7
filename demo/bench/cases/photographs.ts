import { Board, type AssetStore, type Renderer } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { seededRandom } from '../../scenes/random.js'
import { InkfoldContender } from '../inkfold-contender.js'
import { longestBlock } from '../main-thread.js'
import { copyOf } from '../picture.js'
import type { Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { cameraAt, cameraFitting, HEIGHT, softwareContext, WIDTH } from '../view.js'

const TITLE = '1,000 photographs of 12 megapixels, panned and zoomed'
const PIXELS = { width: 4000, height: 3000 }
const BOX = { width: 400, height: 300 }
const PITCH = { x: 420, y: 320 }
const COLUMNS = 36
/** The colour in the middle of each photograph, by which it is known on screen. */
const TINTS = [
  [200, 40, 40],
  [40, 160, 60],
  [40, 70, 200],
]

/** A JPEG with detail all over it, around a plain middle. */
async function photograph(tint: number[]): Promise<Uint8Array> {
  const { width, height } = PIXELS
  const context = softwareContext(width, height)
  const random = seededRandom(tint[0] + tint[1])
  for (let speck = 0; speck < 60_000; speck++) {
    context.fillStyle = `hsl(${360 * random()} 50% ${100 * random()}%)`
    context.fillRect(width * random(), height * random(), 40, 30)
  }
  context.fillStyle = `rgb(${tint})`
  context.fillRect(width / 4, height / 4, width / 2, height / 2)
  const blob = await new Promise<Blob | null>((done) => context.canvas.toBlob(done, 'image/jpeg', 0.85))
  return new Uint8Array(await blob!.arrayBuffer())
}

const cornerOf = (at: number): { x: number; y: number } => ({
  x: PITCH.x * (at % COLUMNS),
  y: PITCH.y * Math.floor(at / COLUMNS),
})

/** How many of the photographs in view do not show their own colour. */
function countWrong(renderer: Renderer, count: number): number {
  renderer.render()
  const context = copyOf(renderer.canvas).getContext('2d')!
  let wrong = 0
  for (let at = 0; at < count; at++) {
    const corner = cornerOf(at)
    const { x, y } = renderer.toScreen({ x: corner.x + BOX.width / 2, y: corner.y + BOX.height / 2 })
    if (x < 0 || y < 0 || x >= WIDTH || y >= HEIGHT) continue
    const { data } = context.getImageData(x, y, 1, 1)
    if (TINTS[at % TINTS.length].some((channel, index) => Math.abs(channel - data[index]) > 16)) wrong++
  }
  return wrong
}

async function run(session: Session): Promise<Row[]> {
  const count = session.count(1000)
  const files = await Promise.all(TINTS.map(photograph))
  // Each has an id of its own, so each is fetched, decoded and kept as if no other were like it.
  const assets: AssetStore = {
    get: async (id) => ({ bytes: files[Number(id) % files.length].slice(), type: 'image/jpeg' }),
    put: () => Promise.reject(new Error('The benchmark adds no assets')),
  }
  const board = new Board({ kinds: allKinds, assets })
  for (let at = 0; at < count; at++) board.add({ type: 'image', ...cornerOf(at), ...BOX, assetId: `${at}` })
  const { renderer } = session.own(new InkfoldContender('inkfold', board))
  const { maxX, maxY } = board.bounds()!
  const zooms = [10, 4, 1, 0.3, cameraFitting(board.bounds()!).zoom, 1]

  let [gpuBytes, block, wrong, settling] = [0, 0, 0, 0]
  renderer.subscribe('frame', () => (gpuBytes = Math.max(gpuBytes, renderer.stats.gpuBytes)))
  for (const [leg, zoom] of zooms.entries()) {
    const from = zooms[leg - 1] ?? zoom
    const move = async (): Promise<void> => {
      // Ten frames zoom, and twenty pan back to the middle.
      for (let frame = 1; frame <= 30; frame++) {
        const now = from * (zoom / from) ** Math.min(frame / 10, 1)
        renderer.setCamera(cameraAt(maxX / 2 + (40 * (30 - frame)) / now, maxY / 2, now))
        await new Promise(requestAnimationFrame)
      }
      const start = performance.now()
      await renderer.settled()
      settling = Math.max(settling, performance.now() - start)
    }
    block = Math.max(block, await session.timed(() => longestBlock(move)))
    wrong += countWrong(renderer, count)
  }
  const faults = wrong > 0 ? [`${wrong} photographs did not show`] : []
  return [
    {
      label: `${TITLE}: memory`,
      figures: [{ name: 'until all in view are decoded', unit: 'ms', value: settling }],
      score: { name: 'on the GPU at most', unit: 'bytes', value: gpuBytes },
      target: { atMost: 256e6 },
      faults,
    },
    {
      label: 'Meanwhile',
      figures: [],
      score: { name: 'for the longest block of the main thread', unit: 'ms', value: block },
      target: { atMost: 50 },
      faults,
    },
  ]
}

export const photographs: Case = { name: 'photographs', title: TITLE, run }
