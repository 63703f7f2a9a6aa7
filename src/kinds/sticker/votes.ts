// A sticker on a note is a vote for it.
import type { Board } from '../../board/board.js'
import { indexOf } from '../../board/spatial-index.js'
import type { Editor } from '../../editor/editor-api.js'
import { intersects } from '../../geometry/bounds.js'
import { boxToBoard } from '../../geometry/box.js'
import type { Note } from '../item.js'
import { pinLabels } from '../shared/pinned-labels.js'
import { isSticker, type Sticker } from './fields.js'

export interface RankedNote {
  readonly note: Note
  readonly votes: readonly Sticker[]
}

/** The height of a note's count, as a share of its shorter side. */
const COUNT_SIZE = 0.16
/** In CSS pixels. From afar a count keeps this height, until its note is too small to bear it. */
const LEAST_COUNT_SIZE = 18

const COUNT_STYLE =
  'right:0;top:0;translate:35% -35%;min-width:1.6em;padding:0 .35em;border-radius:1em;text-align:center;' +
  'font:700 16px/1.6 system-ui,sans-serif;color:#fff;background:#2b2d34;box-shadow:0 0 0 .12em #fff'

export const stickersOn = (board: Board): readonly Sticker[] => indexOf(board).ofType<Sticker>('sticker')

/** Back to front. */
export function votesFor(board: Board, noteId: string): Sticker[] {
  return indexOf(board)
    .stuckTo(noteId)
    .map(({ item }) => item)
    .filter(isSticker)
}

/** The notes that have votes, most first. Equal ones are in order from the top of the board down. */
export function rankByVotes(board: Board): RankedNote[] {
  const byNote = new Map<string, Sticker[]>()
  for (const sticker of stickersOn(board)) {
    const { noteId } = sticker
    if (noteId !== undefined) (byNote.get(noteId) ?? byNote.set(noteId, []).get(noteId)!).push(sticker)
  }
  return Array.from(byNote, ([id, votes]) => ({ note: board.get(id) as Note, votes })).sort(
    (a, b) => b.votes.length - a.votes.length || a.note.y - b.note.y || a.note.x - b.note.x,
  )
}

/** Shows each note's number of votes on its top right corner, unless another note lies over that. */
export function showVoteCounts(editor: Editor<string>): () => void {
  const { board } = editor
  const index = indexOf(board)
  let ranked: RankedNote[] = []
  let rankedAt: number | undefined

  function isCovered(note: Note): boolean {
    const top = board.hitPoint(boxToBoard(note, { x: 0.95 * note.width, y: 0.05 * note.height }))
    return top !== undefined && top.id !== note.id && top.type === note.type
  }

  return pinLabels(editor, 'vote-count', (view, zoom) => {
    if (rankedAt !== index.edits) [ranked, rankedAt] = [rankByVotes(board), index.edits]
    return ranked.flatMap(({ note, votes }) => {
      const side = Math.min(note.width, note.height)
      if (side * zoom < 2 * LEAST_COUNT_SIZE || !intersects(view, index.get(note.id)!) || isCovered(note))
        return []
      const size = Math.max(COUNT_SIZE * side, LEAST_COUNT_SIZE / zoom)
      // Scaled, since a browser may have a least font size.
      return { id: note.id, text: String(votes.length), style: `${COUNT_STYLE};scale:${size / (16 * 1.6)}` }
    })
  })
}
