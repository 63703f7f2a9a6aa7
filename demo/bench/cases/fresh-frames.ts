import { Board, type Camera } from 'inkfold'
import { denseSketch } from '../../scenes/dense-sketch.js'
import type { SceneCell } from '../../scenes/seeded-board.js'
import { InkfoldContender } from '../inkfold-contender.js'
import type { CanvasStyle } from '../peers/canvas-peer.js'
import { canvasPeers, pixiPeers } from '../peers/line-up.js'
import { PeerScene } from '../peers/peer-scene.js'
import { race } from '../race.js'
import { faultsOf } from '../reference.js'
import { speedUp, type Figure, type Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { boundsOfCells, cameraFitting, HEIGHT, nudged, WIDTH } from '../view.js'

interface FreshCase {
  name: string
  title: string
  cells(session: Session): Iterable<SceneCell>
  /** By default it shows the whole scene. */
  camera?: Camera
  pixelRatio?: number
  peers: (CanvasStyle | 'pixi')[]
  frames: [full: number, quick: number]
  /** How many times as fast as the fastest peer inkfold should be. */
  target?: number
}

async function run(session: Session, fresh: FreshCase): Promise<Row[]> {
  const { title, pixelRatio = 1, frames, target } = fresh
  const cells = [...fresh.cells(session)]
  const camera = fresh.camera ?? cameraFitting(boundsOfCells(cells))
  const inkfold = session.own(new InkfoldContender('inkfold', new Board(), { pixelRatio }))
  await inkfold.load(cells, camera)
  inkfold.fresh = true
  const peerScene = new PeerScene(cells, inkfold.renderer, pixelRatio)
  const styles = fresh.peers.filter((style) => style === 'paths' || style === 'sprites')
  const peers = [
    ...canvasPeers(session, peerScene, styles),
    ...(fresh.peers.includes('pixi') ? await pixiPeers(session, peerScene) : []),
  ]

  const all = await race(session, [inkfold, ...peers], {
    frames: session.repeats(...frames),
    cameraOf: (frame) => nudged(camera, frame),
    warmUp: 1,
  })
  const [own, ...peerFigures] = all.map((laps) => laps.figure)
  const { drawCalls, triangles } = inkfold.renderer.stats
  const work: Figure[] = [
    { name: 'draw calls', unit: 'count', value: drawCalls },
    { name: 'triangles', unit: 'count', value: triangles },
  ]
  return [
    {
      label: title,
      frames: 'fresh',
      figures: [own, ...peerFigures, ...work],
      score: speedUp(own, peerFigures),
      target: target === undefined ? undefined : { atLeast: target },
      faults: faultsOf(session, all, peerScene),
    },
  ]
}

const CASES: FreshCase[] = [
  {
    name: 'notes-10k',
    title: '10,000 notes in view',
    cells: (session) => session.cells({ notes: 10_000 }),
    peers: ['paths', 'sprites', 'pixi'],
    frames: [30, 7],
    target: 2,
  },
  {
    name: 'notes-100k',
    title: '100,000 notes in view',
    cells: (session) => session.cells({ notes: 100_000 }),
    peers: ['paths', 'sprites', 'pixi'],
    frames: [20, 5],
    target: 3,
  },
  {
    name: 'strokes-10k',
    title: '10,000 strokes in view',
    cells: (session) => session.cells({ strokes: 10_000 }),
    peers: ['paths', 'sprites', 'pixi'],
    frames: [30, 7],
    target: 2,
  },
  {
    name: 'sketch',
    title: 'A dense sketch of 2,000 strokes at life size',
    cells: (session) => [{ strokes: denseSketch(session.count(2000), WIDTH, HEIGHT) }],
    camera: { x: 0, y: 0, zoom: 1 },
    // PixiJS's meshes have no soft edges, and it stacks them by colour, which is another picture here.
    peers: ['paths'],
    frames: [30, 7],
    target: 1,
  },
  {
    name: 'legible-notes',
    title: 'A screen of legible notes at pixel ratio 2',
    cells: (session) => session.cells({ notes: 400 }),
    camera: { x: 0, y: 0, zoom: 0.3 },
    pixelRatio: 2,
    peers: ['paths', 'pixi'],
    frames: [20, 5],
  },
]

export const freshFrames: Case[] = CASES.map((fresh) => ({
  name: fresh.name,
  title: fresh.title,
  run: (session) => run(session, fresh),
}))
