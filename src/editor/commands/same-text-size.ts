import { wordsOf } from '../../board/place.js'
import type { EditorContext } from '../context.js'

/** The unlocked items of the selection whose words have a size. */
export function sizedIn({ board, selection }: EditorContext): string[] {
  return selection.unlocked.filter((id) => 'fontSize' in board.get(id)!)
}

/** Gives them all the smallest size that any shows its words in now, so that all still fit. */
export function sameTextSize(context: EditorContext): void {
  const { board, index, renderer } = context
  const ids = sizedIn(context)
  const marks = ids.flatMap((id) => wordsOf(board.get(id)!, index) ?? [])
  const written = marks.filter(({ text }) => text !== '')
  const fontSize = (written.length > 0 ? written : marks).reduce(
    (least, mark) =>
      Math.min(least, mark.fontSize === 'auto' ? renderer.textLayout(mark).fontSize : mark.fontSize),
    Infinity,
  )
  for (const id of ids) board.update(id, { fontSize })
}
