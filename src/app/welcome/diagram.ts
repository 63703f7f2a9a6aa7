// The part of the opening board that shows shapes, attached arrows, a frame and votes.
import { arrow, frame, shape, sticker } from '../../kinds.js'
import { INKS, PAPERS } from '../palettes.js'
import type { Words } from '../words/english.js'
import { write } from './hand.js'
import type { Sheet } from './sheet.js'

const VOTERS = [INKS.red, INKS.blue, INKS.green, INKS.purple]
const CHOICES = [
  { color: PAPERS.green, votes: 4 },
  { color: PAPERS.purple, votes: 1 },
  { color: PAPERS.blue, votes: 2 },
]

export function drawDiagram(sheet: Sheet, { words }: { words: Words }): void {
  const { board, corner } = sheet
  // A host may have given the board other kinds.
  if (![shape, arrow, frame, sticker].every((kind) => board.kinds.includes(kind))) return
  const at = (x: number, y: number): { x: number; y: number } => ({ x: corner.x + x, y: corner.y + y })
  const end = (itemId: string): { x: number; y: number; itemId: string } => ({ ...corner, itemId })

  sheet.ink(write('arrows follow', 16, 34, 15, -0.012))
  const idea = sheet.note(16, 62, -3, {
    width: 130,
    height: 110,
    color: PAPERS.yellow,
    text: words.welcomeIdea,
    fontSize: 23,
  })
  const question = board.add({
    type: 'shape',
    form: 'diamond',
    ...at(240, 52),
    width: 210,
    height: 130,
    fill: PAPERS.white,
    text: words.welcomeQuestion,
    fontSize: 19,
  })
  const frameId = board.add({
    type: 'frame',
    ...at(10, 228),
    width: 440,
    height: 140,
    text: words.welcomeVote,
  })
  board.add({ type: 'arrow', from: end(idea), to: end(question) })
  board.add({ type: 'arrow', from: end(question), to: { ...end(frameId), anchor: { x: 335 / 440, y: 0 } } })

  CHOICES.forEach(({ color, votes }, place) => {
    const text = words.welcomeChoices[place]
    const fields = { width: 120, height: 108, fontSize: 19, color, text, frameId }
    const noteId = sheet.note(28 + 142 * place, 244, 2 * Math.sin(2 * place + 4), fields)
    VOTERS.slice(0, votes).forEach((color, vote) =>
      board.add({ type: 'sticker', noteId, x: 102 - 19 * vote, y: 92, size: 15, color }),
    )
  })
}
