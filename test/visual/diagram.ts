// Scenes of every kind and mark, and their comparison with Canvas 2D. Runs in a page.
import { Board, defineKind } from 'inkfold'
import { contextOf } from '../../src/board/place.ts'
import { indexOf } from '../../src/board/spatial-index.ts'
import { allKinds } from '../../src/kinds/all-kinds.ts'
import { readMarks } from '../../src/marks/read-marks.ts'
import { addSamplePictures } from '../support/sample-pictures.ts'
import { seededRandom } from '../support/random.ts'
import { Stage } from '../support/stage.ts'

/** An item that is whatever marks it is given. */
const drawing = defineKind({
  type: 'drawing',
  defaults: { marks: '[]' },
  sticks: true,
  marks: ({ marks }) => JSON.parse(marks),
})
export const drawingOf = (...marks) => ({ type: 'drawing', marks: JSON.stringify(marks) })

const board = new Board({ kinds: [...allKinds, drawing] })
const PICTURES = await addSamplePictures(board)
let stage

/** A stage whose board has every kind, emptied, with the light theme. */
export function diagramStage() {
  stage ??= new Stage({ width: 400, height: 300 }, board)
  const index = indexOf(stage.board)
  stage.marksOf = (item) => index.kinds.of(item).kind.marks(item, contextOf(index, item))
  stage.layoutOfMark = (mark) => stage.renderer.textLayout(readMarks(mark)[0].mark)
  stage.renderer.setBackground((stage.background = '#ffffff'))
  stage.renderer.setInkFilter(undefined)
  stage.show([])
  return stage
}

const COLORS = ['#000000', '#1c4fc4', '#c2255c', '#2b8a3e']
const FILLS = ['transparent', '#ffec99', '#a5d8ff', 'rgba(240, 62, 62, 0.5)']
const PATHS = [
  // A star that crosses itself, a square with a hole and an island, and two overlapping squares with a curve.
  (x, y) => `M${x + 50} ${y}l30 90l-78 -56h96l-78 56z`,
  (x, y) => `M${x} ${y}h90v90h-90zm20 20v50h50v-50zm15 15h20v20h-20z`,
  (x, y) => `M${x} ${y}h60v60h-60zm30 30h60v60h-60zm-30 50c40 -90 60 60 100 -70`,
]

/** For each scene, what adds its `at`th item in the square of 130 units at (x, y). */
function makers(board, random) {
  const any = (list) => list[Math.floor(random() * list.length)]
  const pen = () => ({
    color: any(COLORS),
    size: any([1, 2, 2, 4, 7]),
    dash: any(['solid', 'solid', 'dashed', 'dotted']),
    opacity: any([1, 1, 0.5]),
  })
  const words = () => ({ text: any(['', 'Plan', 'Ship it now']), textColor: '#000000' })
  const box = (x, y) => ({
    x,
    y,
    width: 60 + random() * 60,
    height: 40 + random() * 70,
    rotation: any([0, 0, random() - 0.5]),
  })
  const shape = (forms, hatches) => (x, y, at) =>
    board.add({
      type: 'shape',
      ...box(x, y),
      ...pen(),
      ...words(),
      form: forms[at % forms.length],
      radius: any([0, 12]),
      fill: any(FILLS),
      hatch: any(hatches),
      verticalAlign: any(['top', 'middle', 'bottom']),
    })
  const note = (x, y) => board.addNote({ x, y, width: 50, height: 50, color: any(FILLS.slice(1)) })
  return {
    boxes: shape(['rectangle', 'ellipse', 'diamond'], ['none', 'none', 'lines', 'cross']),
    polygons: shape(['triangle', 'hexagon', 'star', 'cylinder'], ['none']),
    paths(x, y, at) {
      const dash = any([undefined, undefined, [9, 12], [0, 11]])
      board.add(drawingOf({ mark: 'path', d: PATHS[at % 3](x, y), ...pen(), dash, fill: any(FILLS) }))
    },
    arrows: (x, y, at) =>
      board.add({
        type: 'arrow',
        ...pen(),
        ...words(),
        from: { itemId: note(x - 20, y) },
        to: { x: x + 110, y: y + 30 + 80 * random() },
        route: ['straight', 'curved', 'elbow'][at % 3],
        via: at % 3 === 1 ? [{ x: x + 40, y: y + 100 }] : [],
        endHead: any(['arrow', 'triangle']),
      }),
    frames: (x, y) => board.add({ type: 'frame', ...box(x, y), ...words(), fill: any(FILLS), fontSize: 14 }),
    pictures(x, y, at) {
      const { assetId, width, height } = PICTURES[at % PICTURES.length]
      const place = box(x, y)
      board.add({
        type: 'image',
        ...place,
        height: (place.width * height) / width,
        assetId,
        crop: any([undefined, { x: 0.25, y: 0.1, width: 0.7, height: 0.7 }]),
        flipX: any([false, true]),
        flipY: any([false, true]),
        opacity: any([1, 1, 0.6]),
      })
    },
    stuck(x, y) {
      const noteId = board.addNote({ x, y, width: 110, height: 110, rotation: random() - 0.5 })
      board.add({
        type: 'image',
        noteId,
        assetId: PICTURES[0].assetId,
        x: 50,
        y: 5,
        width: 48,
        height: 36,
        rotation: 0.3,
      })
      board.add({ type: 'sticker', noteId, x: 80, y: 25 })
      board.addStroke({
        noteId,
        size: 6,
        points: [10, 40, 70, 100].map((along) => [along, 20 + 30 * random()]),
      })
      const text = {
        mark: 'text',
        x: 10,
        y: 60,
        width: 90,
        height: 40,
        rotation: 0.2,
        text: 'on it',
        color: '#000000',
      }
      board.add({
        ...drawingOf({ mark: 'path', d: PATHS[0](5, 5), fill: '#a5d8ff', opacity: 0.7 }, text),
        noteId,
      })
    },
  }
}

/** Fills the board with a grid of items that covers the view at that zoom. 'pile' is all the others, overlapping. */
export function addScene(board, name, zoom) {
  const all = makers(board, seededRandom(13))
  const each = name === 'pile' ? Object.values(all) : [all[name]]
  const pitch = name === 'pile' ? 70 : 130
  const [columns, rows] = zoom < 1 ? [14, 10] : [Math.ceil(390 / pitch), Math.ceil(260 / pitch)]
  board.transact(() => {
    for (let at = 0; at < columns * rows; at++) {
      each[at % each.length](
        20 + (at % columns) * pitch,
        25 + Math.floor(at / columns) * pitch,
        Math.floor(at / each.length),
      )
    }
  })
}

/** Compares a scene at a zoom. Close up it sums several views, each of a place where life size shows an edge. */
export async function compareScene(stage, zoom) {
  stage.renderer.setCamera({ x: 0, y: 0, zoom: Math.min(zoom, 1) })
  if (zoom <= 1) return stage.compare({ tolerance: 32 })
  const { width, data } = stage.reference()
  const edges = []
  for (let pixel = 1; pixel < data.length / 4; pixel++)
    if (Math.abs(data[4 * pixel + 1] - data[4 * pixel - 3]) > 40) edges.push(pixel)
  const views = []
  for (let view = 0; view < 8; view++) {
    const pixel = edges[Math.floor(((view + 0.5) * edges.length) / 8)]
    stage.lookAt(pixel % width, pixel / width, zoom)
    views.push(await stage.compare({ tolerance: 32 }))
  }
  const sum = (name) => views.reduce((total, view) => total + view[name], 0)
  return { share: sum('off') / sum('painted'), evidence: views.toSorted((a, b) => b.off - a.off)[0].evidence }
}
