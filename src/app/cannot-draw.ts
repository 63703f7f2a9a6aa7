import type { Board } from '../index.js'
import { inWords } from './board-contents.js'
import type { Surroundings } from './context.js'
import { saveBoard } from './files/save-file.js'
import { textButton } from './ui/buttons.js'
import { dialogActions } from './ui/dialog.js'
import { attach, element } from './ui/element.js'

/** What stands in for the app without WebGL2: why, and a way to take the board elsewhere. */
export function cannotDraw(around: Surroundings, board: Board): void {
  const { words } = around
  const downloads = [
    element('p', {}, words.boardIsSafe(inWords(words, board.items()))),
    dialogActions(
      textButton(words.downloadBoard, () => saveBoard(around, board), 'primary'),
      textButton(words.asPicture, () => saveBoard(around, board, 'svg')),
      textButton(words.asTable, () => saveBoard(around, board, 'csv')),
    ),
  ]
  const explanation = [element('h2', {}, words.cannotDraw), element('p', {}, words.webglAdvice)]
  attach(
    around,
    element('div', { class: 'panel cannot-draw' }, ...explanation, ...(board.size ? downloads : [])),
  )
}
