// The text tool makes labels, which are notes with no paper, and fits each label's box to its words.
import { indexOf } from '../../board/spatial-index.js'
import type { Box } from '../../geometry/box.js'
import type { Note } from '../../kinds/item.js'
import { ALIGNMENT, type TextLayout } from '../../text/layout.js'
import { resizeBox } from '../box-points.js'
import type { Editor } from '../editor-api.js'
import { isLabel, textOf } from '../item-traits.js'
import type { ToolDefinition, ToolEvent } from '../tool-api.js'
import { clickOrDrag } from './click-or-drag.js'

type Label = Note & { fontSize: number }

/** In CSS pixels, as a pen's size is, so that new text can be read at any zoom. */
const FONT_SIZE = 24
// In ems.
/** A line that grows wraps at this width: about 60 letters. */
const WIDEST = 30
/** Room after the longest line for a space and the caret. */
const SPARE_WIDTH = 0.6
const NARROWEST = 2

/** Labels that were fitted to their longest line. Their width alone would not tell, once a font has arrived since. */
const grown = new WeakSet<object>()

function widthOf({ lines }: TextLayout): number {
  return Math.max(...lines.map(({ width, indent = 0 }) => indent + width))
}

/** The label's box with room for all its words: as wide as they are, or else as wide as it is. */
function fitted({ renderer }: Editor<string>, label: Label, widens: boolean): Box {
  const { fontSize } = label
  const trial = widens ? { ...label, width: WIDEST * fontSize, height: fontSize } : label
  // Markdown needs room both as it is drawn and as it is typed.
  const layouts = [trial, { ...trial, markdown: false }].map((each) => renderer.textLayout(each))
  const [{ box }] = layouts
  const textWidth = widens ? Math.max(...layouts.map(widthOf)) + SPARE_WIDTH * fontSize : label.width
  const textHeight = Math.max(...layouts.map(({ height }) => height))
  // A label's margin is a share of its shorter side.
  const share = box.minX / Math.min(trial.width, trial.height)
  const margins = (2 * share * Math.min(textWidth, textHeight)) / (1 - 2 * share)
  const grip = { across: 1 - 2 * ALIGNMENT[label.align], down: 1 }
  return resizeBox(label, grip, widens ? textWidth + margins : textWidth, textHeight + margins)
}

/** A label widens with its words until the user gives it a width. From then on it only grows down. */
function refit(editor: Editor<string>, before: Label, after: Label): void {
  const isStretched = before.width !== after.width && before.fontSize === after.fontSize
  const isSame = before.text === after.text && before.markdown === after.markdown
  if (!isStretched && isSame && before.fontSize === after.fontSize) return
  const hasOwnWidth = (): boolean =>
    typeof before.fontSize !== 'number' ||
    Math.abs(fitted(editor, before, true).width / before.width - 1) > 1e-6
  const widens = !isStretched && (grown.has(before) || !hasOwnWidth())
  editor.board.update(after.id, fitted(editor, after, widens))
  if (widens) grown.add(editor.board.get(after.id)!)
}

function addLabel({ editor, point, style }: ToolEvent, width?: number): string {
  const { board, renderer } = editor
  const fontSize = (typeof style.fontSize === 'number' ? style.fontSize : FONT_SIZE) / renderer.camera.zoom
  const id = board.addNote({ ...style, ...point, color: 'transparent', rotation: 0, fontSize })
  const size = fitted(editor, board.get(id) as Label, true)
  board.update(id, { y: point.y - size.height / 2, width: width ?? size.width, height: size.height })
  if (width === undefined) grown.add(board.get(id)!)
  return id
}

function typeIn({ editor }: ToolEvent, id: string): void {
  editor.select([id])
  editor.run('editText')
}

/** A click starts a text that widens as it is typed, and a drag one of that width. A click on words types in them. */
export const textTool: ToolDefinition<'text'> = {
  name: 'text',
  keys: ['T'],
  cursor: 'text',
  makes: 'note',
  style: { fontSize: FONT_SIZE, align: 'left' },
  down(start) {
    const { editor, item } = start
    return clickOrDrag(start, {
      click: () => typeIn(start, item && !item.locked && textOf(item) ? item.id : addLabel(start)),
      drag() {
        const id = addLabel(start, 1)
        const least = NARROWEST * (editor.board.get(id) as Label).fontSize
        editor.select([id])
        return {
          move({ point, snap }) {
            const { x } = snap(point, [id])
            editor.board.update(id, {
              x: Math.min(x, start.point.x),
              width: Math.max(least, Math.abs(x - start.point.x)),
            })
          },
          up: () => typeIn(start, id),
        }
      },
    })
  },
  afterEdit({ updated }, editor) {
    const index = indexOf(editor.board)
    for (const { before, after } of updated) {
      const hasFixedSize = 'fontSize' in after && after.fontSize !== 'auto'
      if (hasFixedSize && isLabel(index.get(after.id))) refit(editor, before as Label, after as Label)
    }
  },
}
