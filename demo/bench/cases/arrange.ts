import { Board, type Note } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { NOTE_SIZE } from '../../scenes/seeded-board.js'
import { Dragger, MOVES, STEP } from '../dragger.js'
import { stageEditor } from '../editor-stage.js'
import { Laps } from '../race.js'
import { costRatio, timing, type Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { cameraAt } from '../view.js'

const TITLE = 'Dropping a note before a thousand others'
/** A frame's own gap between its members. */
const GAP = 20
const PITCH = NOTE_SIZE + GAP
/** The grid is wholly in view. */
const LAYOUTS = [
  { layout: 'column', columns: 1, zoom: 0.5 },
  { layout: 'grid', columns: 40, zoom: 0.1 },
] as const

type Layout = (typeof LAYOUTS)[number]

/** A drag takes a loose note to the frame's first place, so that every other has to move. The peer moves them by hand. */
async function stage(session: Session, { layout, columns, zoom }: Layout, byHand: boolean): Promise<Dragger> {
  const board = new Board({ kinds: allKinds })
  const count = session.count(1000)
  const size = { width: columns * PITCH + GAP, height: (count / columns + 3) * PITCH }
  const frameId = byHand ? undefined : board.add({ type: 'frame', layout, x: 0, y: 0, ...size })
  const members = Array.from({ length: count }, (_, at) => {
    const [x, y] = [at % columns, Math.floor(at / columns)].map((place) => GAP + place * PITCH)
    return board.addNote({ x, y, text: `Idea ${at}`, frameId })
  })
  const loose = board.addNote({ x: -(MOVES * STEP.x) / zoom, y: -(MOVES * STEP.y) / zoom, text: 'First' })
  const editor = stageEditor(session, board, { grid: false })
  editor.renderer.setCamera(cameraAt(size.width / 3, 250 / zoom, zoom))
  editor.select(byHand ? members : [loose])
  await editor.renderer.settled()
  return byHand
    ? new Dragger('dragging the thousand', editor, members[0])
    : new Dragger(`a ${layout}`, editor, loose)
}

async function race(session: Session, layout: Layout): Promise<Row> {
  const draggers = [await stage(session, layout, false), await stage(session, layout, true)]
  const { board, state } = draggers[0].editor
  const [loose] = state.selection
  const { x, y } = board.get(loose) as Note
  const notes = (): Note[] => board.items().filter((item) => item.type === 'note')
  const faults = new Set<string>()
  const [slowest, drops]: number[][][] = [
    [[], []],
    [[], []],
  ]
  // The first two drags, in and out, warm the code up.
  for (let round = -2; round < session.repeats(6, 2); round++) {
    // Taken out of the frame, it lies where the way back would put it exactly on the first member, and so after that.
    if (draggers[0].direction === 1) board.update(loose, { x, y })
    const before = new Set(notes())
    for (const [index, dragger] of draggers.entries()) {
      const laps = new Laps(dragger)
      await session.timed(async () => {
        for (let frame = 0; frame <= MOVES + 1; frame++)
          await laps.run(dragger.editor.renderer.camera, frame, false)
      })
      dragger.direction *= -1
      await dragger.editor.renderer.settled()
      dragger.finish()
      if (round < 0) continue
      slowest[index].push(Math.max(...laps.times))
      drops[index].push(laps.scriptTimes.at(-1)!)
    }
    if (notes().some((note) => before.has(note))) faults.add('Some notes did not make way')
  }
  const frames = draggers.map(({ name }, index) => timing(`${name}, slowest frame`, slowest[index]))
  return {
    label: `${TITLE}, in a ${layout.layout}`,
    frames: 'reused',
    figures: [
      ...frames,
      ...draggers.map(({ name }, index) => timing(`${name}, script in the drop`, drops[index])),
    ],
    score: costRatio(frames[0], frames[1]),
    target: { atMost: 2 },
    faults: [...faults],
  }
}

async function run(session: Session): Promise<Row[]> {
  return [await race(session, LAYOUTS[0]), await race(session, LAYOUTS[1])]
}

export const arrange: Case = { name: 'arrange', title: TITLE, run }
