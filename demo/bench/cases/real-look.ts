import { Board } from 'inkfold'
import { InkfoldContender } from '../inkfold-contender.js'
import { differenceOf } from '../picture.js'
import { race } from '../race.js'
import { costRatio, type Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { boundsOfCells, cameraFitting, nudged } from '../view.js'

const TITLE = 'The real look against the classic'

async function run(session: Session): Promise<Row[]> {
  const cells = [...session.cells({ notes: 10_000 })]
  const views = { 'at life size': { x: 0, y: 0, zoom: 1 }, 'from afar': cameraFitting(boundsOfCells(cells)) }
  const board = new Board()
  const real = session.own(new InkfoldContender('real', board, { look: 'real' }))
  const classic = session.own(new InkfoldContender('classic', board))
  await real.load(cells, views['at life size'])
  const rows: Row[] = []
  for (const [where, camera] of Object.entries(views)) {
    for (const contender of [real, classic]) {
      await contender.settle(camera)
      contender.fresh = true
    }
    const frames = session.repeats(30, 9)
    const all = await race(session, [real, classic], { frames, cameraOf: (frame) => nudged(camera, frame) })
    const [one, other] = all.map(({ pictures }) => pictures.get(frames - 1)!.picture)
    const difference = differenceOf(one, other, true)
    rows.push({
      label: `${TITLE}, ${where}`,
      frames: 'fresh',
      figures: all.map(({ figure }) => figure),
      score: costRatio(all[0].figure, all[1].figure),
      target: { atMost: 1.3 },
      faults: difference ? [`The two looks do not show the same notes: ${difference}`] : [],
    })
  }
  return rows
}

export const realLook: Case = { name: 'real-look', title: TITLE, run }
