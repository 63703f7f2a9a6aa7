// Runs in the page: what a host might add to an editor, from the public API alone.
import { clickOrDrag, defineKind } from '../../../src/index.ts'

export const stamp = {
  name: 'stamp',
  label: 'Stamp',
  keys: ['S'],
  style: { text: 'OK' },
  down({ editor, point, style }) {
    editor.board.addNote({ ...point, width: 40, height: 40, text: style.text })
  },
}

/** A sign with words, its own tool, and a handle of each sort. */
export const sign = defineKind({
  type: 'sign',
  defaults: { x: 0, y: 0, width: 100, height: 60, rotation: 0, fill: 'red', radius: 0, text: '' },
  marks: ({ x, y, width, height, rotation, fill, radius, text }) => [
    { mark: 'box', x, y, width, height, rotation, fill, radius },
    { mark: 'text', x, y, width, height, rotation, text, fontSize: 16 },
  ],
  tools: [
    {
      name: 'sign',
      style: { fill: 'blue' },
      down: (start) =>
        clickOrDrag(start, {
          drag() {
            const { board } = start.editor
            const id = board.add({ type: 'sign', ...start.style, ...start.point })
            return {
              move: ({ point }) => board.update(id, { width: point.x - start.point.x }),
              up: ({ editor }) => editor.select([id]),
            }
          },
        }),
    },
  ],
  handles: ({ id, x, y, radius }, { board }) => [
    {
      point: { x: x + 20 + radius, y: y + 20 },
      down: () => ({ move: ({ point }) => board.update(id, { radius: point.x - x - 20 }) }),
    },
  ],
  handlesOnOthers: ({ x, y }, { board }) => [
    {
      point: { x, y },
      offset: { x: -30, y: 0 },
      down: ({ point }) => void board.add({ type: 'sign', ...point }),
    },
  ],
})

/** Opens to show one handle, and takes in whatever is put down on it. */
export const tray = defineKind({
  type: 'tray',
  defaults: { x: 0, y: 0, width: 150, height: 150, pulled: 0 },
  marks: ({ x, y, width, height }) => [
    { mark: 'path', d: `M${x} ${y}h${width}v${height}H${x}z`, fill: 'lime' },
  ],
  openHandles: ({ id, x, y }, { board }) => [
    { point: { x, y }, down: () => ({ move: ({ point }) => board.update(id, { pulled: point.x - x }) }) },
  ],
  afterEdit({ updated }, { board }) {
    for (const { after } of updated.filter(({ after }) => after.type === 'note')) {
      const frameId = board.hitLine(after, after).find(({ type }) => type === 'tray')?.id
      board.update(after.id, { frameId })
    }
  },
})
