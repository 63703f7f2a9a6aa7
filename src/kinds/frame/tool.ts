import type { Editor } from '../../editor/editor-api.js'
import type { CommandDefinition, ToolDefinition } from '../../editor/tool-api.js'
import { expand } from '../../geometry/bounds.js'
import { boxAround } from '../../geometry/box.js'
import type { BoxFields } from '../../marks/box-fields.js'
import { boxAt, drawBox, middleOfView } from '../shared/draw-box.js'
import { FRAME_SIZE } from './fields.js'

/** Between a new frame and the items that it is put round, in board units. */
const MARGIN = 32

function addFrame({ board, state }: Editor<string>, box: BoxFields): string {
  const id = board.add({ type: 'frame', ...state.styles.frame, ...box })
  // Behind what it is drawn round, which its fill would otherwise hide.
  board.sendToBack(id)
  return id
}

export const frameTool: ToolDefinition = {
  name: 'frame',
  style: {},
  down: (start) => drawBox(start, FRAME_SIZE, (box) => addFrame(start.editor, box)),
}

export const frameCommands: readonly CommandDefinition[] = [
  // With a note selected, F flips its fold.
  {
    name: 'drawFrame',
    keys: ['F'],
    canRun: (editor) => !editor.canRun('flipFold'),
    run: (editor) => editor.setTool('frame'),
  },
  {
    name: 'addFrame',
    keys: ['Shift F', 'Mod Alt G'],
    run(editor) {
      const bounds = editor.board.bounds(editor.state.selection)
      editor.select([
        addFrame(
          editor,
          bounds ? boxAround(expand(bounds, MARGIN)) : boxAt(middleOfView(editor), FRAME_SIZE),
        ),
      ])
      editor.run('editText')
    },
  },
]
