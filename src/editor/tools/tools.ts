import { INK_DEFAULTS } from '../../marks/ink-options.js'
import type { EditorContext } from '../context.js'
import type { ToolDefinition } from '../tool-api.js'
import { eraserTool } from './eraser.js'
import { handTool } from './hand.js'
import { inkTool } from './ink.js'
import { noteTool } from './note.js'
import { selectTool } from './select.js'

/** The seven tools that every editor has. */
export function createTools(context: EditorContext): ToolDefinition[] {
  return [
    selectTool(context, 'select'),
    selectTool(context, 'lasso'),
    handTool(context),
    noteTool(context),
    inkTool(context, 'pen', { color: INK_DEFAULTS.color, size: 5, streamline: 0.4 }),
    inkTool(context, 'highlighter', {
      color: '#ffd60a',
      opacity: 0.4,
      size: 22,
      thinning: 0,
      blend: 'multiply',
    }),
    eraserTool(context),
  ]
}
