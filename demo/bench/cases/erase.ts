import { Board, type Editor } from 'inkfold'
import { addCells } from '../../scenes/seeded-board.js'
import { readWebGlPixel } from '../contender.js'
import { sendPointer } from '../dragger.js'
import { stageEditor } from '../editor-stage.js'
import { nextTask } from '../main-thread.js'
import { costRatio, timing, type Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { HEIGHT, WIDTH } from '../view.js'

const TITLE = 'A sweep of the part eraser over handwriting'
const MOVES = 60

/** The larger board has the smaller one's strokes in the same places, and the rest of its own out of view. */
async function stage(session: Session, strokes: number): Promise<Editor> {
  const board = new Board()
  addCells(board, session.cells({ strokes }))
  const editor = stageEditor(session, board, { grid: false })
  editor.setStyle('eraser', { mode: 'part' })
  editor.setTool('eraser')
  editor.renderer.setCamera({ x: 0, y: 0, zoom: 1 })
  await editor.renderer.settled()
  return editor
}

/** A zigzag across the view, a frame to each move, until the picture has settled. */
async function sweep({ renderer }: Editor): Promise<void> {
  for (let move = 0; move <= MOVES + 1; move++) {
    const share = Math.min(move / MOVES, 1)
    const type = move === 0 ? 'pointerdown' : move > MOVES ? 'pointerup' : 'pointermove'
    sendPointer(
      renderer.canvas,
      type,
      WIDTH * (0.05 + 0.9 * share),
      HEIGHT * (0.5 + 0.4 * Math.sin(16 * share)),
    )
    renderer.render()
    readWebGlPixel(renderer.canvas.getContext('webgl2')!)
    await nextTask()
  }
  await renderer.settled()
}

async function run(session: Session): Promise<Row[]> {
  const sizes = [50_000, 500]
  const editors = [await stage(session, sizes[0]), await stage(session, sizes[1])]
  const times: number[][] = [[], []]
  const faults = new Set<string>()
  for (let round = -1; round < session.repeats(5, 2); round++) {
    for (const [index, editor] of editors.entries()) {
      const start = performance.now()
      await session.timed(() => sweep(editor))
      if (round >= 0) times[index].push(performance.now() - start)
      if (!editor.board.items().some((item) => 'trim' in item)) faults.add('No stroke was cut')
      editor.undo()
      await editor.renderer.settled()
    }
  }
  const figures = sizes.map((size, index) => timing(`${size.toLocaleString('en')} strokes`, times[index]))
  const score = costRatio(figures[0], figures[1])
  return [{ label: TITLE, frames: 'reused', figures, score, target: { atMost: 1.5 }, faults: [...faults] }]
}

export const erase: Case = { name: 'erase', title: TITLE, run }
