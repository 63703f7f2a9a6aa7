// tldraw as a subject of the benchmark, with its own notes and strokes. Its licence allows development and testing
// with no key, and its own check takes a page on loopback for that. Nothing here touches that check or the watermark.
import { getAssetUrls } from '@tldraw/assets/selfHosted'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import * as tldraw from 'tldraw'
import 'tldraw/tldraw.css'
import { HEAP_COLORS } from '../../../demo/scenes/workshop.ts'

const COLORS = ['yellow', 'orange', 'light-green', 'green']
const PAGE_ID = 'page:page'

let editor
let ids
const cameraOf = ({ x, y, zoom }) => ({ x: -x, y: -y, z: zoom })

/** A shape turns about its corner, and a note of the scene about its centre. */
function fromNote({ x, y, rotation, color, text }) {
  const corner = new tldraw.Vec(-100, -100).rot(rotation).addXY(x + 100, y + 100)
  const props = { color: COLORS[HEAP_COLORS.indexOf(color)], size: 's', richText: tldraw.toRichText(text) }
  return { type: 'note', x: corner.x, y: corner.y, rotation, props }
}

function fromStroke({ points }) {
  const [[x, y]] = points
  const path = tldraw.b64Vecs.encodePoints(points.map((at) => ({ x: at[0] - x, y: at[1] - y, z: at[2] })))
  const props = {
    color: 'blue',
    size: 'l',
    isComplete: true,
    isPen: true,
    segments: [{ type: 'free', path }],
  }
  return { type: 'draw', x, y, props }
}

window.subject = {
  convert(heaps) {
    const schema = tldraw.createTLSchema()
    const defaults = {
      note: new tldraw.NoteShapeUtil().getDefaultProps(),
      draw: new tldraw.DrawShapeUtil().getDefaultProps(),
    }
    const shapes = heaps.flatMap(({ notes, strokes }) => [...notes.map(fromNote), ...strokes.map(fromStroke)])
    const indices = tldraw.getIndices(shapes.length)
    const records = [
      tldraw.DocumentRecordType.create({ id: tldraw.TLDOCUMENT_ID }),
      tldraw.PageRecordType.create({ id: PAGE_ID, name: 'Workshop', index: 'a1' }),
      ...shapes.map((shape, at) =>
        schema.types.shape.create({
          ...{ ...shape, id: tldraw.createShapeId(), parentId: PAGE_ID, index: indices[at] },
          props: { ...defaults[shape.type], ...shape.props },
        }),
      ),
    ]
    return {
      schema: schema.serialize(),
      store: Object.fromEntries(records.map((record) => [record.id, record])),
    }
  },
  async open(container, document, camera) {
    const session = {
      version: 0,
      currentPageId: PAGE_ID,
      pageStates: [{ pageId: PAGE_ID, camera: cameraOf(camera) }],
    }
    editor = await new Promise((onMount) => {
      // By default a page holds 4,000 shapes, which would leave no room to draw one more.
      const options = { maxShapesPerPage: 8000 }
      const props = { snapshot: { document, session }, assetUrls: getAssetUrls(), options, onMount }
      createRoot(container).render(createElement(tldraw.Tldraw, props))
    })
  },
  settled: () => document.fonts.ready,
  camera() {
    const { x, y, z } = editor.getCamera()
    return { x: -x, y: -y, zoom: z }
  },
  setCamera: (camera) => void editor.setCamera(cameraOf(camera)),
  deselect: () => void editor.selectNone(),
  places() {
    ids = new Set([...(ids ?? []), ...editor.getCurrentPageShapesSorted().map(({ id }) => id)])
    return Array.from(ids, (id) => {
      const { x, y } = editor.getShape(id)
      return { x, y, width: editor.getShapeGeometry(id).bounds.width }
    })
  },
}
