import { connect } from 'inkfold/sync'
import { PNG } from 'pngjs'
import { onTestFinished } from 'vitest'
import { newBoard } from './random-edits.ts'

/** Someone in a room, until the test ends. */
export async function join(link, options, board = newBoard()) {
  const room = await connect(board, link, options)
  onTestFinished(() => room.destroy())
  const texts = () =>
    board
      .items()
      .map(({ text }) => text)
      .sort()
  return { board, room, texts, add: (text) => board.addNote({ x: 0, y: 0, text }) }
}

export const pngOf = (side) =>
  new Uint8Array(PNG.sync.write(new PNG({ width: side, height: side }), { deflateLevel: 0 }))

/** About 24 bytes for each sample. */
export const longStroke = (count) => ({ points: Array.from({ length: count }, (_, at) => [at / 3, at / 7]) })
