// JSON Canvas 1.0, https://jsoncanvas.org. Nodes are listed back to front, upright, in whole pixels.
import type { Board } from '../../board/board.js'
import { boxOf, contextOf } from '../../board/place.js'
import type { Placed } from '../../board/placed.js'
import { parseColor } from '../../fields/color.js'
import type { Point } from '../../geometry/bounds.js'
import { centreOf, type Box } from '../../geometry/box.js'
import type { Arrow } from '../../kinds/arrow/fields.js'
import { routeOf } from '../../kinds/arrow/route.js'
import type { Item } from '../../kinds/item.js'
import { dataUrlOf } from '../bytes.js'
import { escapeMarkup } from '../markup-guard.js'
import { keyOfPicture } from '../pdf/page-pictures.js'
import { assetsAtHand, contentsOf, type AssetMap, type Contents } from './contents.js'
import type { WriteOptions } from './options.js'
import { isMarkdown, shownTextOf } from './tally.js'
import { jsonLines, writeText, type TextFile } from './text-file.js'
import { hexOf } from './values.js'

/** What stands for a sticker that is a plain dot. */
const DOT = '●'

function placeOf({ x, y, width, height }: Omit<Box, 'rotation'>): object {
  const side = (length: number): number => Math.max(1, Math.round(length))
  return { x: Math.round(x), y: Math.round(y), width: side(width), height: side(height) }
}

/** A node or an edge has one opaque colour. */
function colorOf(item: Item): string | undefined {
  const { fill, color } = item as { fill?: unknown; color?: unknown }
  const isKnown = ['note', 'shape', 'arrow', 'frame', 'sticker'].includes(item.type)
  const shown = (isKnown ? [fill, color] : []).flatMap((css) =>
    typeof css === 'string' ? [parseColor(css)] : [],
  )
  const first = shown.find(([, , , alpha]) => alpha > 0)
  return first && hexOf(first)
}

/** The format has no place for ink, and an arrow is an edge. */
function isNode({ marks, item }: Placed): boolean {
  return marks !== 'ink' && item.type !== 'arrow'
}

/** The format can only name a picture's file, but Markdown can hold the picture itself. */
function contentOf(item: Item, assets: AssetMap): object {
  const text = shownTextOf(item)
  if (item.type === 'frame') return { type: 'group', label: text }
  if (item.type === 'image') {
    const asset = assets.get(keyOfPicture(item))
    if (!asset?.type.startsWith('image/'))
      return { type: 'file', file: /\.\w+$/.test(text) ? text : `${text || 'missing'}.png` }
    return {
      type: 'text',
      text: `![${text.replace(/\s+/g, ' ').replace(/[\\[\]<]/g, '\\$&')}](${dataUrlOf(asset)})`,
    }
  }
  if (item.link === text) return { type: 'link', url: text }
  return {
    type: 'text',
    text: escapeMarkup(text || (item.type === 'sticker' ? DOT : '')),
    markdown: isMarkdown(item) || undefined,
  }
}

/** The side of a box that a point lies nearest to. */
function sideOf(box: Box, { x, y }: Point): string {
  const centre = centreOf(box)
  const [across, down] = [(x - centre.x) / box.width, (y - centre.y) / box.height]
  return Math.abs(across) > Math.abs(down) ? (across > 0 ? 'right' : 'left') : down > 0 ? 'bottom' : 'top'
}

/** An edge must join two nodes, so an end that is on none gets a node of one pixel. */
function edgeOf(arrow: Arrow, contents: Contents): { edge: object; nodes: object[] } {
  const { track, start, end } = routeOf(arrow, contextOf(contents, arrow))
  const nodes: object[] = []
  const endOf = (side: 'from' | 'to', tip: Point, head: string): object => {
    const target = contents.get(arrow[side].itemId ?? '')
    const node = target && isNode(target) ? target : undefined
    const id = node?.item.id ?? `${side}-${arrow.id}`
    if (!node) nodes.push({ id, type: 'text', text: '', ...placeOf({ ...tip, width: 1, height: 1 }) })
    return {
      [`${side}Node`]: id,
      [`${side}Side`]: node && sideOf(boxOf(node), tip),
      [`${side}End`]: head === 'none' ? 'none' : 'arrow',
    }
  }
  const ends = {
    ...endOf('from', track.pointAt(start), arrow.startHead),
    ...endOf('to', track.pointAt(end), arrow.endHead),
  }
  return { edge: { id: arrow.id, ...ends, color: colorOf(arrow), label: arrow.text || undefined }, nodes }
}

export function jsonCanvasFile(contents: Contents, assets: AssetMap): TextFile {
  const edges: object[] = []
  const nodesOf = (placed: Placed): object[] => {
    const { item } = placed
    if (item.type !== 'arrow') {
      return isNode(placed)
        ? [{ id: item.id, ...contentOf(item, assets), ...placeOf(boxOf(placed)), color: colorOf(item) }]
        : []
    }
    const { edge, nodes } = edgeOf(item, contents)
    edges.push(edge)
    return nodes
  }
  function* parts(): Generator<string> {
    yield '{"nodes":['
    yield* jsonLines(contents.items, (placed) => nodesOf(placed).map((node) => JSON.stringify(node)))
    yield '\n],"edges":['
    yield* jsonLines(edges, (edge) => [JSON.stringify(edge)])
    yield edges.length > 0 ? '\n]}\n' : ']}\n'
  }
  return { mediaType: 'application/json', parts: parts(), count: contents.items.length }
}

/** The board as a `.canvas` file: frames as groups, arrows as edges, and all else but ink as cards. */
export function toJsonCanvas(board: Board, options: WriteOptions = {}): string {
  const contents = contentsOf(board, options)
  return writeText(jsonCanvasFile(contents, assetsAtHand(contents)))
}
