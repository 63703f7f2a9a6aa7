import { readColor } from '../../fields/color.js'
import { readChoice, readLength } from '../../fields/readers.js'
import { boxOnBoard } from '../../geometry/box.js'
import type { Mark } from '../../marks/mark.js'
import { defineKind } from '../define-kind.js'
import type { Kind } from '../kind.js'
import { measureWords, roomFor, WORDS_CHECKS } from '../shared/words.js'
import { showFarTitles } from './far-titles.js'
import { FRAME_SIZE, LAYOUTS, type FrameFields } from './fields.js'
import { keyCommands } from './keys.js'
import { showLandingGap } from './landing-gap.js'
import { arrangeChanged, keepArranged, sortCommands } from './layout.js'
import { framesOn, updateMembership } from './membership.js'
import { frameCommands, frameTool } from './tool.js'

// As shares of the title's size, so that a frame of any scale keeps its proportions.
const BORDER = 0.075
const RADIUS = 0.3
const TITLE_GAP = 0.15

export const frame: Kind<FrameFields> = /* @__PURE__ */ defineKind<FrameFields>({
  type: 'frame',
  // The grey has a contrast of 3 on white and on a dark board.
  defaults: {
    x: 0,
    y: 0,
    ...FRAME_SIZE,
    rotation: 0,
    layout: 'free',
    color: '#8a8f98',
    fill: 'transparent',
    text: '',
    fontSize: 20,
  },
  checks: {
    ...WORDS_CHECKS,
    layout: (field, value) => readChoice(field, value, LAYOUTS),
    color: readColor,
    fill: readColor,
    fontSize: readLength,
  },
  // Resizing a frame gives what it holds more room, so its title keeps its size.
  transform: (item, transform) => transform.box(item),
  tools: [frameTool],
  commands: [...frameCommands, ...sortCommands, ...keyCommands],
  afterEdit(changes, { board }) {
    const changedIds = updateMembership(board, changes)
    if (framesOn(board).length > 0) arrangeChanged(board, changes, changedIds)
  },
  watchers: [showFarTitles, keepArranged, showLandingGap],
  marks(item) {
    const { x, y, width, height, rotation, color, fill, text, fontSize } = item
    const box = { mark: 'box', x, y, width, height, rotation, radius: RADIUS * fontSize } as const
    const room = roomFor(measureWords(item, fontSize, width).height, fontSize)
    const title = boxOnBoard(
      { x: 0, y: -room - TITLE_GAP * fontSize, width, height: room, rotation: 0 },
      item,
    )
    // A frame is taken by its border or its title, so that a drag inside it selects what it holds.
    const inside: Mark[] = fill === 'transparent' ? [] : [{ ...box, fill, hit: false }]
    return [
      ...inside,
      { ...box, color, size: BORDER * fontSize },
      {
        mark: 'text',
        ...title,
        text,
        markdown: item.markdown,
        color: item.textColor,
        fontSize,
        align: 'left',
        verticalAlign: 'bottom',
      },
    ]
  },
})
