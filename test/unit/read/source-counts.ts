// What a file holds, counted from its own JSON without inkfold's readers, and the same count of a board.
import { inflateSync } from 'node:zlib'

const count = (list, test) => list.filter(test).length
/** Without the addresses of Markdown links, which are not shown. */
const lettersOf = (texts) =>
  texts
    .map((text) => (text ?? '').replace(/\]\(.*?\)|[^\p{L}]/gu, ''))
    .filter(Boolean)
    .sort()
const isShown = (color) => Boolean(color) && color !== 'transparent'
const isDashed = (style) => style === 'dashed' || style === 'dotted'

/** The JSON of a file, or of the scene inside a picture. */
export function sourceOf({ name, bytes }) {
  if (!/\.(png|svg)$/.test(name)) return JSON.parse(bytes)
  const text = bytes.toString('latin1')
  const payload = /payload-start -->(.*?)<!--/s.exec(text)?.[1]
  const wrapper = /\{"version".*?(?<!\\)(\\\\)*"\}/s.exec(payload ? atob(payload) : text)[0]
  return JSON.parse(inflateSync(Buffer.from(JSON.parse(wrapper).encoded, 'latin1')))
}

/** The elements of each scene of an Excalidraw drawing or library. */
export const scenesOf = (file) =>
  (file.libraryItems ?? [file]).map(({ elements }) => elements.filter(({ isDeleted }) => !isDeleted))

function countExcalidraw(file) {
  const scenes = scenesOf(file)
  const elements = scenes.flat()
  const ids = new Set(elements.map(({ id }) => id))
  const closes = ({ points }) =>
    points.length > 2 && Math.hypot(points[0][0] - points.at(-1)[0], points[0][1] - points.at(-1)[1]) <= 8
  const canFill = (element) =>
    /rectangle|ellipse|diamond/.test(element.type) || (/line|freedraw/.test(element.type) && closes(element))
  return {
    texts: lettersOf(elements.map(({ text, name }) => text ?? name)),
    fills: count(elements, (element) => canFill(element) && isShown(element.backgroundColor)),
    dashes: count(
      elements,
      ({ type, strokeStyle }) => !/text|freedraw|image/.test(type) && isDashed(strokeStyle),
    ),
    pictures: count(elements, ({ type }) => type === 'image'),
    attachedEnds: count(
      elements.flatMap(({ startBinding, endBinding }) => [startBinding, endBinding]),
      (end) => ids.has(end?.elementId),
    ),
    groups: scenes.flatMap((scene) => [...new Set(scene.flatMap(({ groupIds }) => groupIds))]).length,
    frames: count(elements, ({ type }) => type === 'frame'),
  }
}

function countTldraw(file) {
  const records = file.records ?? Object.values((file.document ?? file).store)
  const of = (wanted) => records.filter(({ typeName }) => typeName === wanted)
  const known = of('shape').filter(({ type }) => type !== 'eval-badge')
  const ids = new Set(known.map(({ id }) => id))
  const pages = of('page').length > 1 ? of('page') : []
  const wordsIn = (node) => (node?.text ?? '') + (node?.content ?? []).map(wordsIn).join('')
  const inline = known.flatMap(({ props }) => [props.start?.boundShapeId, props.end?.boundShapeId])
  return {
    texts: lettersOf([
      ...pages.map(({ name }) => name),
      ...known.map(({ props }) => props.text ?? props.name ?? wordsIn(props.richText)),
    ]),
    fills: count(
      known,
      ({ type, props }) => type === 'note' || ((type === 'geo' || props.isClosed) && props.fill !== 'none'),
    ),
    dashes: count(known, ({ props }) => isDashed(props.dash)),
    pictures: count(known, ({ type }) => type === 'image'),
    attachedEnds: count([...inline, ...of('binding').map(({ toId }) => toId)], (id) => ids.has(id)),
    groups: count(known, ({ type }) => type === 'group'),
    frames: pages.length + count(known, ({ type }) => type === 'frame'),
  }
}

function countTldraw1({ document }) {
  const pages = Object.values(document.pages)
  const shapes = pages.flatMap((page) => Object.values(page.shapes))
  return {
    texts: lettersOf(shapes.map(({ text, label }) => text ?? label)),
    fills: count(
      shapes,
      ({ type, style }) => type === 'sticky' || (style.isFilled && !/arrow|text|group/.test(type)),
    ),
    dashes: count(shapes, ({ type, style }) => !/sticky|text|group/.test(type) && isDashed(style.dash)),
    pictures: count(shapes, ({ type }) => type === 'image'),
    attachedEnds: pages.flatMap(({ bindings }) => Object.keys(bindings)).length,
    groups: count(shapes, ({ type }) => type === 'group'),
    frames: pages.length > 1 ? pages.length : 0,
  }
}

function countCanvas({ nodes, edges }) {
  const pictures = count(nodes, ({ file }) => /\.(png|jpe?g|gif|svg|webp)$/.test(file))
  const frames = count(nodes, ({ type }) => type === 'group')
  const wordsOf = ({ text, url, file, subpath = '', label }) => text ?? url ?? (file ? file + subpath : label)
  const texts = lettersOf([...nodes, ...edges].map(wordsOf))
  return {
    texts,
    fills: nodes.length - pictures - frames,
    dashes: 0,
    pictures,
    attachedEnds: 2 * edges.length,
    groups: 0,
    frames,
  }
}

export function countSource(file) {
  if (file.nodes) return countCanvas(file)
  if (file.elements ?? file.libraryItems) return countExcalidraw(file)
  return file.document?.pages ? countTldraw1(file) : countTldraw(file)
}

export function countBoard(board) {
  const items = board.items()
  return {
    texts: lettersOf(items.map(({ text }) => text)),
    fills: count(items, ({ type, color, fill }) => isShown(type === 'note' ? color : fill)),
    dashes: count(items, ({ dash }) => isDashed(dash)),
    pictures: count(items, ({ type }) => type === 'image'),
    attachedEnds: count(
      items.flatMap(({ from, to }) => [from, to]),
      (end) => end?.itemId && board.get(end.itemId),
    ),
    groups: new Set(items.flatMap(({ groupIds = [] }) => groupIds)).size,
    frames: count(items, ({ type }) => type === 'frame'),
  }
}
