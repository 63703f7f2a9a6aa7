// tldraw 2 and later: files, store and room snapshots, and clipboard content.
import type { BoardBuilder } from '../board-builder.js'
import { addAssets } from '../embedded-pictures.js'
import { asFields, lookUp, asNumber, asText, fieldsOrNone, isFields, type Fields } from '../json/values.js'
import { quote, Refusal } from '../refusals.js'
import type { Tags } from '../sketch/figures.js'
import { compose, rotation, translation } from '../sketch/matrix.js'
import { withTags } from '../sketch/tags.js'
import { ADDERS, skipUnknown } from './add-shape.js'
import { withUnpacked } from './clipboard.js'
import { addPages } from './pages.js'
import { marksIn } from './rich-text.js'
import { arrange, byIndex } from './shape-tree.js'
import type { Document, Shape } from './shape.js'

/** The state of the editor. */
const NOT_CONTENT = /^(camera|document|pointer|(instance|user)\w*)$/

export async function readTldraw(root: Fields, builder: BoardBuilder): Promise<void> {
  const file = await withUnpacked([root.document, root.data].find(isFields) ?? root, builder)
  refuseNewer('file format', root.tldrawFileFormatVersion, 1)
  refuseNewer('schema', fieldsOrNone(file.schema).schemaVersion, 2)

  const records = recordsOf(file)
  const document: Document = {
    schema: file.schema,
    shapes: new Map(),
    bindings: new Map(),
    assets: new Map(),
    assetIds: new Map(),
  }
  const shapes: Shape[] = []
  const pages: { record: Fields; index: string }[] = []
  await builder.each(records, records.length, 0.1, (member) => {
    const record = asFields(member, 'a record')
    const typeName = asText(record.typeName, 'typeName')
    if (typeName === 'page') pages.push({ record, index: asText(record.index, 'index', '') })
    else if (typeName === 'asset') document.assets.set(record.id, fieldsOrNone(record.props))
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

  const shown = shapes.flatMap(({ type, props }) =>
    type === 'image' && builder.has('image') ? [props.assetId] : [],
  )
  document.assetIds = await addAssets(builder, shown, (id) => document.assets.get(id)?.src)

  const sorted = pages.sort(byIndex).map(({ record }) => record)
  const arranged = await arrange(
    shapes,
    sorted.map(({ id }) => id),
    builder,
  )
  const filled = arranged.map((shapes, at) => ({ name: sorted[at]?.name, meta: sorted[at]?.meta, shapes }))
  await addPages(filled, builder, (shape, page) => {
    const add = lookUp(ADDERS, shape.type) ?? skipUnknown
    return withTags(builder, tagsOf(builder, shape, page), () => add(builder, shape, document))
  })
}

/** Frames and groups are a shape's ancestors. Words keep their first link, as the shape's own, and no style. */
function tagsOf(builder: BoardBuilder, shape: Shape, page: unknown): Tags {
  const ancestors: Shape[] = []
  for (let at = shape.parent; at; at = at.parent) ancestors.push(at)
  const groups = ancestors.filter(({ type }) => type === 'group')
  const marks = marksIn(shape.props.richText)
  const addresses = marks.map(({ attrs }) => fieldsOrNone(attrs).href)
  const [link, ...others] = new Set([shape.props.url, ...addresses].filter(Boolean))
  builder.skip('link', others.length)
  if (marks.some(({ type }) => type !== 'link')) builder.skip('style of words')
  if (shape.type === 'group' && Object.keys(fieldsOrNone(shape.meta)).length > 0) builder.skip('custom data')
  return {
    key: shape,
    frame: ancestors.find(({ type }) => type === 'frame') ?? page,
    groups,
    locked: shape.isLocked || groups.some(({ isLocked }) => isLocked),
    link,
    meta: shape.meta,
  }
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
  if (Array.isArray(file.shapes)) return file.shapes.concat(file.bindings ?? [], file.assets ?? [])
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
    isLocked: record.isLocked === true,
    meta: record.meta,
    scale: asNumber(props.scale, 'scale', 1),
    opacity: Math.min(1, Math.max(0, asNumber(opacity, 'opacity'))),
    matrix: compose(
      translation(asNumber(record.x, 'x'), asNumber(record.y, 'y')),
      rotation(asNumber(record.rotation, 'rotation', 0)),
    ),
  }
}
