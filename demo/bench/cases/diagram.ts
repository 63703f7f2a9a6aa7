import { Board, type Camera } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { addDiagram, diagramShapes } from '../../scenes/diagram.js'
import { InkfoldContender } from '../inkfold-contender.js'
import { canvasDiagram, pixiDiagram } from '../peers/diagram-peers.js'
import { createTexturePeer } from '../peers/texture-peer.js'
import { copyOf, differenceOf, pictureOf } from '../picture.js'
import { race, type Laps } from '../race.js'
import { speedUp, sum, type Figure, type Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { cameraFitting, nudged, panned } from '../view.js'

const TITLE = '10,000 labelled shapes and 10,000 attached arrows'
/** The pan is this much closer than the whole diagram, so that every frame brings new items in. */
const CLOSER = 1.25
/** Pixels a frame, and no whole number of them. It turns back after TURN frames, before it runs off the diagram. */
const STEP = { x: 5.3, y: 2.9 }
const TURN = 50

async function run(session: Session): Promise<Row[]> {
  const shapes = diagramShapes(session.count(10_000))
  const board = new Board({ kinds: allKinds })
  addDiagram(board, shapes)
  const camera = cameraFitting(board.bounds()!)
  const inkfold = session.own(new InkfoldContender('inkfold', board))
  await inkfold.settle(camera)

  const reference = session.own(canvasDiagram(shapes))
  const faultsOf = (all: Laps[]): string[] =>
    all.flatMap(({ contender, pictures, lastCopy }) => {
      session.show(contender.name, lastCopy!)
      return [...pictures].flatMap(([frame, { camera, picture }]) => {
        reference.draw(camera, frame)
        const difference = differenceOf(picture, pictureOf(copyOf(reference.canvas)))
        return difference
          ? [`${contender.name} does not show the scene in frame ${frame}: ${difference}`]
          : []
      })
    })

  inkfold.fresh = true
  const peers = [
    canvasDiagram(shapes),
    canvasDiagram(shapes, camera.zoom),
    await pixiDiagram(shapes, camera.zoom),
  ]
  const fresh = await race(session, [inkfold, ...peers.map((peer) => session.own(peer))], {
    frames: session.repeats(30, 7),
    cameraOf: (frame) => nudged(camera, frame),
  })
  const [own, ...others] = fresh.map((laps) => laps.figure)
  const draws: Figure = { name: 'draw calls', unit: 'count', value: inkfold.renderer.stats.drawCalls }

  inkfold.fresh = false
  const start = { x: 0, y: 0, zoom: camera.zoom * CLOSER }
  await inkfold.settle(start)
  inkfold.draw(start, 0)
  const texture = session.own(createTexturePeer(copyOf(inkfold.canvas)))
  const cameraOf = (frame: number): Camera => {
    const steps = TURN - Math.abs(frame + 3 - TURN)
    return panned(start, STEP.x * steps, STEP.y * steps)
  }
  const [pan, floor] = await race(session, [inkfold, texture], { frames: session.repeats(90, 30), cameraOf })

  return [
    {
      label: `${TITLE} in view`,
      frames: 'fresh',
      figures: [own, ...others, draws],
      score: speedUp(own, others),
      target: { atLeast: 1.5 },
      faults: faultsOf(fresh),
    },
    {
      label: 'Panning over that diagram',
      frames: 'reused',
      figures: [pan.figure, floor.figure],
      score: {
        name: 'the cost, all frames together',
        unit: 'times',
        value: sum(pan.times) / sum(floor.times),
      },
      target: { atMost: 2 },
      faults: faultsOf([pan]),
    },
  ]
}

export const diagram: Case = { name: 'diagram', title: TITLE, run }
