import type { CommandDefinition, ToolDefinition } from '../../editor/tool-api.js'
import { boxAt, drawBox, middleOfView } from '../shared/draw-box.js'
import { SHAPE_SIZE } from './fields.js'
import type { Form } from './forms.js'

export const shapeTool: ToolDefinition = {
  name: 'shape',
  style: { form: 'rectangle' },
  down: (start) =>
    drawBox(start, SHAPE_SIZE, (box) => start.editor.board.add({ type: 'shape', ...start.style, ...box })),
}

const drawForm = (form: Form, key: string): CommandDefinition => ({
  name: form,
  keys: [key],
  run(editor) {
    editor.setStyle('shape', { form })
    editor.setTool('shape')
  },
})

export const shapeCommands: readonly CommandDefinition[] = [
  drawForm('rectangle', 'R'),
  drawForm('ellipse', 'O'),
  drawForm('diamond', 'D'),
  {
    name: 'addShape',
    keys: ['Shift R'],
    run(editor) {
      const style = editor.state.styles.shape
      editor.select([
        editor.board.add({
          type: 'shape',
          ...style,
          ...boxAt(middleOfView(editor), { ...SHAPE_SIZE, ...style }),
        }),
      ])
      editor.run('editText')
    },
  },
]
