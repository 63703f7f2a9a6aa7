import type { SceneOptions } from '../../scenes/seeded-board.js'
import { InkfoldContender } from '../inkfold-contender.js'
import { CanvasPeer } from '../peers/canvas-peer.js'
import { canvasPeers, pixiPeers } from '../peers/line-up.js'
import { PeerScene } from '../peers/peer-scene.js'
import { race } from '../race.js'
import { faultsOf } from '../reference.js'
import { speedUp, type Figure, type Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { boundsOfCells, cameraFitting, nudged } from '../view.js'

interface FreshCase {
  name: string
  title: string
  scene: SceneOptions
  frames: [full: number, quick: number]
  /** How many times as fast as the fastest peer inkfold should be. */
  target: number
  /** A row against Canvas 2D's paths alone. */
  paths?: Pick<Row, 'label' | 'target'>
}

async function run(session: Session, { title, scene, frames, target, paths }: FreshCase): Promise<Row[]> {
  const cells = [...session.cells(scene)]
  const camera = cameraFitting(boundsOfCells(cells))
  const inkfold = await session.own(new InkfoldContender('inkfold')).load(cells, camera)
  inkfold.fresh = true
  const peerScene = new PeerScene(cells, inkfold.renderer)
  const peers = [
    ...canvasPeers(session, peerScene, ['paths', 'sprites']),
    ...(await pixiPeers(session, peerScene)),
  ]
  const squares = scene.notes ? [session.own(new CanvasPeer(peerScene, 'squares'))] : []

  const all = await race(session, [inkfold, ...peers, ...squares], {
    frames: session.repeats(...frames),
    cameraOf: (frame) => nudged(camera, frame),
    warmUp: 1,
  })
  const [own, ...others] = all.map((laps) => laps.figure)
  const peerFigures = others.slice(0, peers.length)
  const { drawCalls, triangles } = inkfold.renderer.stats
  const work: Figure[] = [
    { name: 'draw calls', unit: 'count', value: drawCalls },
    { name: 'triangles', unit: 'count', value: triangles },
  ]
  const shared = { frames: 'fresh', faults: faultsOf(session, all, peerScene) } as const
  const rows: Row[] = [
    {
      ...shared,
      label: title,
      figures: [own, ...peerFigures, ...work],
      score: speedUp(own, peerFigures),
      target: { atLeast: target },
    },
  ]
  if (paths) {
    const figures = peerFigures.filter(({ name }) => name.includes('paths'))
    rows.push({ ...shared, ...paths, figures: [own, ...figures], score: speedUp(own, figures) })
  }
  if (squares.length > 0) {
    const plain = others.slice(peers.length)
    const label = 'The same, against plain squares, which are not notes'
    rows.push({ ...shared, label, figures: [own, ...plain], score: speedUp(own, plain) })
  }
  return rows
}

const CASES: FreshCase[] = [
  {
    name: 'notes-10k',
    title: '10,000 notes in view',
    scene: { notes: 10_000 },
    frames: [30, 7],
    target: 2,
    paths: { label: 'The same, against fold and gradient in Canvas 2D', target: { atLeast: 1.5 } },
  },
  {
    name: 'notes-100k',
    title: '100,000 notes in view',
    scene: { notes: 100_000 },
    frames: [20, 5],
    target: 3,
  },
  {
    name: 'strokes-10k',
    title: '10,000 strokes in view',
    scene: { strokes: 10_000 },
    frames: [30, 7],
    target: 2,
    paths: { label: 'The same, against Canvas 2D paths, where no stroke is baked' },
  },
]

export const freshFrames: Case[] = CASES.map((fresh) => ({
  name: fresh.name,
  title: fresh.title,
  run: (session) => run(session, fresh),
}))
