import { readColor } from '../../fields/color.js'
import { readLength, readText } from '../../fields/readers.js'
import { defineKind } from '../define-kind.js'
import type { Kind } from '../kind.js'
import type { StickerFields } from './fields.js'
import { votingCommands, votingTool } from './tool.js'
import { showVoteCounts } from './votes.js'

/** An emoji is a little wider than its font's size, and its line a little taller. In sizes of the sticker. */
const EMOJI_ROOM = 1.5
/** A white rim keeps dots of one colour apart where they overlap. */
const RIM = 1 / 14

export const sticker: Kind<StickerFields> = /* @__PURE__ */ defineKind<StickerFields>({
  type: 'sticker',
  defaults: { x: 0, y: 0, size: 22, text: '', color: '#e03131' },
  checks: { size: readLength, color: readColor, by: readText },
  sticks: true,
  transform: (item, { point, scale }) => ({ ...point(item), size: item.size * scale }),
  tools: [votingTool],
  commands: votingCommands,
  watchers: [showVoteCounts],
  marks({ x, y, size, text, color }) {
    const side = text === '' ? size : EMOJI_ROOM * size
    const box = { x: x - side / 2, y: y - side / 2, width: side, height: side }
    if (text !== '') return [{ mark: 'text', ...box, text, fontSize: size, color }]
    return [{ mark: 'box', ...box, form: 'ellipse', fill: color, color: '#ffffff', size: RIM * size }]
  },
})
