import { Board } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { NOTE_SIZE } from '../../scenes/seeded-board.js'
import { Dragger, MOVES, STEP } from '../dragger.js'
import { stageEditor } from '../editor-stage.js'
import { pictureOf, copyOf, differenceOf } from '../picture.js'
import { Laps } from '../race.js'
import { costRatio, sum, timing, type Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { cameraAt } from '../view.js'

const TITLE = 'Dragging a note with 200 arrows'
/** The other ends lie on an ellipse that nearly fills the view. */
const RING = { x: 1150, y: 630 }
const CAMERA = cameraAt(0, 0, 0.5)

async function stage(session: Session, name: string, hasArrows: boolean): Promise<Dragger> {
  const board = new Board({ kinds: allKinds })
  const hub = board.addNote({ x: -NOTE_SIZE, y: -NOTE_SIZE, text: 'Everything starts here' })
  const count = session.count(200)
  for (let at = 0; at < count; at++) {
    const angle = (2 * Math.PI * at) / count
    const itemId = board.addNote({
      x: RING.x * Math.cos(angle),
      y: RING.y * Math.sin(angle),
      width: 24,
      height: 24,
    })
    if (hasArrows) board.add({ type: 'arrow', from: { x: 0, y: 0, itemId: hub }, to: { x: 0, y: 0, itemId } })
  }
  const editor = stageEditor(session, board, { grid: false })
  editor.renderer.setCamera(CAMERA)
  editor.select([hub])
  await editor.renderer.settled()
  return new Dragger(name, editor, hub)
}

async function run(session: Session): Promise<Row[]> {
  const draggers = [await stage(session, '200 arrows', true), await stage(session, 'a bare note', false)]
  const faults: string[] = []
  const totals: number[][] = [[], []]
  const scripts: number[][] = [[], []]
  // The first drag warms the code up, and checks that the last frame in the hand shows what is then put down.
  for (let round = -1; round < session.repeats(5, 2); round++) {
    for (const [index, dragger] of draggers.entries()) {
      const laps = new Laps(dragger)
      const before = dragger.grip
      await session.timed(async () => {
        for (let frame = 0; frame <= MOVES + 1; frame++)
          await laps.run(CAMERA, frame, frame === MOVES && round < 0)
      })
      if ((dragger.grip.x - before.x) * dragger.direction < (STEP.x * MOVES) / 2)
        faults.push(`${dragger.name}: the note did not move`)
      dragger.direction *= -1
      await dragger.editor.renderer.settled()
      if (round >= 0) {
        totals[index].push(sum(laps.times))
        scripts[index].push(...laps.scriptTimes.slice(1, -1))
      } else if (index === 0) {
        const difference = differenceOf(
          laps.pictures.get(MOVES)!.picture,
          pictureOf(copyOf(dragger.canvas)),
          true,
        )
        if (difference) faults.push(`The arrows did not follow: ${difference}`)
        session.show(dragger.name, laps.lastCopy!)
      }
      dragger.finish()
    }
  }
  const whole = draggers.map(({ name }, index) => timing(name, totals[index]))
  const script = draggers.map(({ name }, index) => timing(`${name}, script in a move`, scripts[index]))
  const score = costRatio(whole[0], whole[1])
  return [
    {
      label: `${TITLE}, from press to release`,
      frames: 'reused',
      figures: [...whole, ...script],
      score,
      target: { atMost: 2 },
      faults,
    },
  ]
}

export const dragArrows: Case = { name: 'drag-arrows', title: TITLE, run }
