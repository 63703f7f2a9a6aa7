import type { Bounds, Camera } from 'inkfold'
import type { Contender } from '../contender.js'
import { InkfoldContender } from '../inkfold-contender.js'
import { canvasPeers, pixiPeers } from '../peers/line-up.js'
import { PeerScene } from '../peers/peer-scene.js'
import { Laps } from '../race.js'
import { faultsOf } from '../reference.js'
import { speedUp, sum, timing, type Figure, type Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { boundsOfCells, cameraAt, cameraFitting, HEIGHT, panned, WIDTH } from '../view.js'

const TITLE = 'A pan and zoom tour of 10,000 notes with text and 10,000 strokes'
/** Each leg lasts a third of a second at 60 frames a second, and ends in a rest. */
const LEG_FRAMES = 20
/** Pictures are compared at every frame that is a multiple of this. All of them are in motion. */
const CHECK_EVERY = 6

/** Zooms about the one point that both views show in the same place, or pans if they have the same zoom. */
function between(from: Camera, to: Camera, share: number): Camera {
  const zoom = from.zoom * (to.zoom / from.zoom) ** share
  const along = from.zoom === to.zoom ? share : (1 / zoom - 1 / from.zoom) / (1 / to.zoom - 1 / from.zoom)
  return { x: from.x + (to.x - from.x) * along, y: from.y + (to.y - from.y) * along, zoom }
}

/** Pans at four evenly spaced zooms, from the whole board to life size, then zooms all the way out. */
function route(board: Bounds): Camera[] {
  const whole = cameraFitting(board)
  const stops = [whole]
  for (let level = 0; level < 4; level++) {
    const { x, y, zoom } = stops[stops.length - 1]
    if (level > 0)
      stops.push(cameraAt(x + WIDTH / 2 / zoom, y + HEIGHT / 2 / zoom, whole.zoom ** (1 - level / 3)))
    // The first pan is shorter, so that most of the board stays in view.
    stops.push(panned(stops[stops.length - 1], level ? -400.5 : 160.5, level ? -140.5 : 60.5))
  }
  stops.push(whole)
  return stops
    .slice(1)
    .flatMap((stop, leg) =>
      Array.from({ length: LEG_FRAMES }, (_, frame) => between(stops[leg], stop, (frame + 1) / LEG_FRAMES)),
    )
}

/** One contender's runs of the route. */
class Tourist {
  readonly laps: Laps
  readonly totals: number[] = []

  /** One that keeps no pixels may draw only every `stride`th frame, which then stands for them all. */
  constructor(
    contender: Contender,
    private readonly stride: number,
    private readonly rest?: (camera: Camera) => Promise<void>,
  ) {
    this.laps = new Laps(contender)
  }

  async travel(cameras: Camera[], counted: boolean): Promise<void> {
    const laps = counted ? this.laps : new Laps(this.laps.contender)
    const before = sum(laps.times)
    let resting = 0
    for (let frame = 0; frame < cameras.length; frame += this.stride) {
      await laps.run(cameras[frame], frame, counted && frame % CHECK_EVERY === 0)
      if (this.rest && (frame % LEG_FRAMES) + this.stride >= LEG_FRAMES) {
        const start = performance.now()
        await this.rest(cameras[frame])
        resting += performance.now() - start
      }
    }
    const weight = cameras.length / Math.ceil(cameras.length / this.stride)
    if (counted) this.totals.push((sum(laps.times) - before) * weight + resting)
  }

  get total(): Figure {
    return { name: this.laps.contender.name, unit: 'ms', value: sum(this.totals) / this.totals.length }
  }

  get perFrame(): Figure {
    return timing(`${this.laps.contender.name}, a frame`, this.laps.times)
  }
}

async function run(session: Session): Promise<Row[]> {
  const cells = [...session.cells({ notes: 10_000, strokes: 10_000 })]
  const bounds = boundsOfCells(cells)
  const cameras = route(bounds)
  const inkfold = await session.own(new InkfoldContender('inkfold')).load(cells, cameraFitting(bounds))
  const fresh = session.own(new InkfoldContender('inkfold, fresh', inkfold.board))
  fresh.fresh = true
  await fresh.settle(cameraFitting(bounds))
  const scene = new PeerScene(cells, inkfold.renderer)
  const peers = [...canvasPeers(session, scene, ['paths', 'sprites']), ...(await pixiPeers(session, scene))]

  const stride = session.repeats(1, CHECK_EVERY)
  const all = [
    new Tourist(inkfold, 1, (camera) => inkfold.settle(camera)),
    new Tourist(fresh, stride, (camera) => fresh.settle(camera)),
    ...peers.map((peer) => new Tourist(peer, stride)),
  ]
  // Each takes the whole route in one go, since a renderer that waited its turn between frames would think
  // the camera at rest. The first round fills everyone's caches.
  for (const tourist of all) await tourist.travel(cameras, false)
  await session.timed(async () => {
    for (let round = 0; round < session.repeats(2, 1); round++) {
      for (const tourist of round % 2 ? all.toReversed() : all) await tourist.travel(cameras, true)
    }
  })

  const [reusing, redrawing, ...others] = all
  const totals = others.map((tourist) => tourist.total)
  const faults = (...tourists: Tourist[]): string[] =>
    faultsOf(
      session,
      tourists.map(({ laps }) => laps),
      scene,
    )
  return [
    {
      label: `${TITLE}, total time`,
      frames: 'reused',
      figures: [reusing.total, ...totals, ...[reusing, ...others].map((tourist) => tourist.perFrame)],
      score: speedUp(reusing.total, totals),
      target: { atLeast: 5 },
      faults: faults(reusing, ...others),
    },
    {
      label: 'The same tour, total time',
      frames: 'fresh',
      figures: [redrawing.total, redrawing.perFrame],
      score: speedUp(redrawing.total, totals),
      faults: faults(redrawing),
    },
  ]
}

export const tour: Case = { name: 'tour', title: TITLE, run }
