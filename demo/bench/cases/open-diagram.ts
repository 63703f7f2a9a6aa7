import { readBoard } from 'inkfold/files'
import { allKinds } from 'inkfold/kinds'
import { liveBytes } from '../memory.js'
import { cached } from '../peers/cached.js'
import type { Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { growthRows } from './growth.js'

const TITLE = 'Reading an Excalidraw diagram of ten times the elements'
const COLUMNS = 100

/** Grouped boxes in rows, each with bound text and an arrow to the next: three elements a box. */
function diagramOf(elements: number): Uint8Array {
  const boxes = Array.from({ length: Math.round(elements / 3) }, (_, at) => {
    const [x, y] = [300 * (at % COLUMNS), 200 * Math.floor(at / COLUMNS)]
    const id = `box${at}`
    const ends = { startBinding: { elementId: id }, endBinding: { elementId: `box${at + 1}` } }
    return [
      {
        id,
        type: 'rectangle',
        x,
        y,
        width: 160,
        height: 80,
        backgroundColor: '#a5d8ff',
        groupIds: [`${at >> 2}`],
      },
      { type: 'text', x, y, text: `Step ${at}`, containerId: id },
      { type: 'arrow', x: x + 165, y: y + 40, width: 130, height: 0, ...ends },
    ]
  })
  return new TextEncoder().encode(JSON.stringify({ type: 'excalidraw', elements: boxes.flat() }))
}

function run(session: Session): Promise<Row[]> {
  const fileOf = cached(diagramOf)
  return growthRows(session, TITLE, async (elements) => {
    const file = fileOf(elements)
    const before = await liveBytes()
    const { board, milliseconds } = await session.timed(async () => {
      const start = performance.now()
      const { board } = await readBoard(file, { kinds: allKinds })
      return { board, milliseconds: performance.now() - start }
    })
    const bytes = (await liveBytes()) - before
    if (board.size !== 2 * Math.round(elements / 3))
      throw new Error(`${elements} elements gave ${board.size} items.`)
    return { milliseconds, bytes }
  })
}

export const openDiagram: Case = { name: 'open-diagram', title: TITLE, run }
