// A handle off each side of a selected item starts an arrow. Letting go over nothing, or a click, makes the next note.
import { ownBoxOf } from '../../board/place.js'
import { indexOf } from '../../board/spatial-index.js'
import type { Editor } from '../../editor/editor-api.js'
import type { Handle } from '../../editor/tool-api.js'
import { clickOrDrag } from '../../editor/tools/click-or-drag.js'
import type { Point } from '../../geometry/bounds.js'
import { boundsOfBox, boxToBoard, centreOf, type Box } from '../../geometry/box.js'
import { PAPER_DEFAULTS } from '../../marks/paper.js'
import type { BaseItem } from '../item.js'
import { isNote } from '../note/note.js'
import { boxAt } from '../shared/draw-box.js'
import { addArrow, drawArrow, middleOf } from './tool.js'

/** Each side, and how far off it the handle is, in CSS pixels. The one at the top is beyond the knob that rotates. */
const SIDES = [
  { x: 1, y: 0, offset: 22 },
  { x: 0, y: 1, offset: 22 },
  { x: -1, y: 0, offset: 22 },
  { x: 0, y: -1, offset: 48 },
]
/** A click leaves this much room for the arrow, as a share of the item's shorter side. */
const ROOM = 0.6
const MOST_TRIES = 16

/** Adds an item with the look of `source`, but not its words or data, or else a note. */
function addNext({ board, state }: Editor<string>, source: BaseItem, centre: Point): string {
  if (!isNote(source) && source.type !== 'shape') {
    const { width = PAPER_DEFAULTS.width, height = PAPER_DEFAULTS.height } = state.styles.note
    return board.addNote({
      ...state.styles.note,
      ...boxAt(centre, { width, height }),
    })
  }
  const own = {
    text: '',
    meta: undefined,
    locked: undefined,
    link: undefined,
    groupIds: undefined,
    frameId: undefined,
  }
  return board.add({ ...source, ...own, ...boxAt(centre, source as BaseItem & Box) })
}

/** The middle of the first free place for an item of that box, going out from it. */
function freePlace({ board }: Editor<string>, box: Box, direction: Point): Point {
  const gap = ROOM * Math.min(box.width, box.height)
  const places = Array.from({ length: MOST_TRIES }, (_, at) => ({
    ...box,
    x: box.x + (at + 1) * direction.x * (box.width + gap),
    y: box.y + (at + 1) * direction.y * (box.height + gap),
  }))
  const isFree = (place: Box): boolean => board.hitRectangle(boundsOfBox(place)).length === 0
  return centreOf(places.find(isFree) ?? places[0])
}

export function sideHandles(item: BaseItem, editor: Editor<string>): Handle[] {
  const { board } = editor
  const placed = indexOf(board).get(item.id)!
  const box = ownBoxOf(placed)
  if (!box || placed.note || item.type === 'frame') return []
  const from = middleOf(editor, item.id)
  const [cos, sin] = [Math.cos(box.rotation), Math.sin(box.rotation)]
  const typeIn = (id: string): void => {
    editor.select([id])
    editor.run('editText')
  }

  return SIDES.map(({ x, y, offset }): Handle => {
    const outward = { x: x * cos - y * sin, y: x * sin + y * cos }
    return {
      point: boxToBoard(box, { x: ((x + 1) / 2) * box.width, y: ((y + 1) / 2) * box.height }),
      offset: { x: outward.x * offset, y: outward.y * offset },
      look: 'faint',
      cursor: 'crosshair',
      down: (press) =>
        clickOrDrag(press, {
          click() {
            // A note hangs a little askew, and a row of them should still be level.
            const id = addNext(
              editor,
              item,
              freePlace(editor, box, { x: Math.round(outward.x), y: Math.round(outward.y) }),
            )
            addArrow(editor, from, middleOf(editor, id))
            typeIn(id)
          },
          drag: () =>
            drawArrow(
              press,
              () => from,
              (arrowId, to, { command }) => {
                if (to.itemId !== undefined || command) return editor.select([arrowId])
                const id = addNext(editor, item, to)
                board.update(arrowId, { to: middleOf(editor, id) })
                typeIn(id)
              },
            ),
        }),
    }
  })
}
