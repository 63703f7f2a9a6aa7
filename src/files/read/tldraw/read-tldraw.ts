// tldraw 2 and later: files, store and room snapshots, and clipboard content.
import type { BoardBuilder } from '../board-builder.js'
import { asFields, asNumber, asText, fieldsOrNone, isFields, type Fields } from '../json/values.js'
import { quote, Refusal } from '../refusals.js'
import { compose, rotation, translation } from '../sketch/matrix.js'
import { withUnpacked } from './clipboard.js'
import { drawPages } from './draw-pages.js'
import { drawShape } from './draw-shape.js'
import { arrange, byIndex } from './shape-tree.js'
import type { Document, Shape } from './shape.js'

/** The state of the editor, and assets, which count with the shapes that show them. */
const NOT_CONTENT = /^(asset|camera|document|pointer|(instance|user)\w*)$/

export async function readTldraw(root: Fields, builder: BoardBuilder): Promise<void> {
  const file = await withUnpacked([root.document, root.data].find(isFields) ?? root, builder)
  refuseNewer('file format', root.tldrawFileFormatVersion, 1)
  refuseNewer('schema', fieldsOrNone(file.schema).schemaVersion, 2)

  const records = recordsOf(file)
  const document: Document = { schema: file.schema, shapes: new Map(), bindings: new Map() }
  const shapes: Shape[] = []
  const pages: { id: unknown; index: string }[] = []
  await builder.each(records, records.length, 0.1, (member) => {
    const record = asFields(member, 'a record')
    const typeName = asText(record.typeName, 'typeName')
    if (typeName === 'page') pages.push({ id: record.id, index: asText(record.index, 'index', '') })
    else if (typeName === 'shape') {
      const shape = shapeOf(record)
      shapes.push(shape)
      document.shapes.set(shape.id, shape)
    } else if (typeName === 'binding' && record.type === 'arrow') {
      const props = asFields(record.props, 'props')
      const key = `${asText(props.terminal, 'terminal')} ${asText(record.fromId, 'fromId')}`
      document.bindings.set(key, { ...props, boundShapeId: record.toId })
    } else if (typeName === 'binding') builder.skip(`binding of type ${quote(record.type)}`)
    else if (!NOT_CONTENT.test(typeName)) builder.skip(`record of type ${quote(typeName)}`)
  })

  const pageIds = pages.sort(byIndex).map(({ id }) => id)
  const arranged = await arrange(shapes, pageIds, builder)
  await drawPages(arranged, builder, (target, shape) => drawShape(target, shape, document))
}

function refuseNewer(part: string, version: unknown, newest: number): void {
  if (version === undefined || (typeof version === 'number' && version <= newest)) return
  throw new Refusal(
    `it is a tldraw document of ${part} version ${quote(version)}; inkfold reads up to ${newest}`,
  )
}

function recordsOf(file: Fields): readonly unknown[] {
  if (Array.isArray(file.records)) return file.records
  if (isFields(file.store)) return Object.values(file.store)
  if (Array.isArray(file.documents)) return file.documents.map((entry) => fieldsOrNone(entry).state)
  if (Array.isArray(file.shapes)) return file.shapes.concat(file.bindings ?? [])
  throw new Refusal('it is tldraw content with no list of records')
}

function shapeOf(record: Fields): Shape {
  const props = asFields(record.props ?? {}, 'props')
  // Early files keep the opacity among the props, as a string.
  const opacity = record.opacity ?? (typeof props.opacity === 'string' ? Number(props.opacity) : 1)
  return {
    id: asText(record.id, 'id'),
    type: asText(record.type, 'type'),
    parentId: record.parentId,
    index: asText(record.index, 'index', ''),
    props,
    scale: asNumber(props.scale, 'scale', 1),
    opacity: Math.min(1, Math.max(0, asNumber(opacity, 'opacity'))),
    matrix: compose(
      translation(asNumber(record.x, 'x'), asNumber(record.y, 'y')),
      rotation(asNumber(record.rotation, 'rotation', 0)),
    ),
  }
}
