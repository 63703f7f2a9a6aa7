// JSON Canvas 1.0, https://jsoncanvas.org/spec/1.0/
import RBush from 'rbush'
import type { Bounds } from '../../../geometry/bounds.js'
import type { BoardBuilder } from '../board-builder.js'
import { addAssets } from '../embedded-pictures.js'
import { asFields, asText, type Fields } from '../json/values.js'
import { Refusal } from '../refusals.js'
import { addFrame } from '../sketch/add-frame.js'
import { translation } from '../sketch/matrix.js'
import { withTags } from '../sketch/tags.js'
import { addCard, pictureOf } from './card.js'
import { addEdge } from './edge.js'
import { colorOf, isLooseEnd, nodeOf, type Node } from './node.js'

const areaOf = ({ width, height }: Node): number => width * height
const boundsOf = ({ x, y, width, height }: Node): Bounds => ({
  minX: x,
  minY: y,
  maxX: x + width,
  maxY: y + height,
})

/**
 * Stacks groups, edges and cards in that order, so that no line crosses a card's text. In a file that `toJsonCanvas`
 * wrote, only the nodes that say so hold Markdown, so that plain notes come back exactly.
 */
export async function readJsonCanvas(file: Fields, isOwn: boolean, builder: BoardBuilder): Promise<void> {
  const [listed, edges] = [file.nodes ?? [], file.edges ?? []]
  if (!Array.isArray(listed) || !Array.isArray(edges)) {
    throw new Refusal('it is a JSON Canvas whose nodes or edges are not a list')
  }
  const nodes = new Map<unknown, Node>()
  const [groups, cards]: Node[][] = [[], []]
  await builder.each(listed, listed.length, 0.1, (member) => {
    const node = nodeOf(member)
    nodes.set(node.fields.id, node)
    if (node.fields.type === 'group') groups.push(node)
    else if (!isLooseEnd(node)) cards.push(node)
  })

  // A group holds whatever lies inside it. The largest come first, so each is added before what it holds.
  const added = new RBush<Bounds & { group: Node }>()
  const findGroup = (node: Node): void => {
    const { minX, minY, maxX, maxY } = boundsOf(node)
    for (const around of builder.has('frame') ? added.search({ minX, minY, maxX: minX, maxY: minY }) : []) {
      const holds = around.maxX >= maxX && around.maxY >= maxY
      if (holds && (!node.group || areaOf(around.group) < areaOf(node.group))) node.group = around.group
    }
  }
  await builder.each(
    groups.sort((a, b) => areaOf(b) - areaOf(a)),
    groups.length,
    0.1,
    (group) => {
      findGroup(group)
      added.insert({ ...boundsOf(group), group })
      withTags(builder, { key: group, frame: group.group }, () => addGroup(builder, group))
    },
  )
  await builder.each(cards, cards.length, 0.05, findGroup)
  await builder.each(edges, edges.length, 0.4, (edge) => addEdge(builder, asFields(edge, 'an edge'), nodes))

  const pictures = builder.has('image') ? cards.filter(({ fields }) => pictureOf(fields)) : []
  const assetIds = await addAssets(builder, pictures, ({ fields }) => pictureOf(fields)?.url)
  await builder.each(cards, cards.length, 0.7, (card) => {
    const { fields } = card
    // Without kinds a link is not lost either, since it is the card's text.
    const link = builder.hasKinds && fields.type === 'link' ? fields.url : undefined
    withTags(builder, { key: card, frame: card.group, link }, () =>
      addCard(builder, card, isOwn && fields.markdown !== true, assetIds.get(card)),
    )
  })
}

function addGroup(builder: BoardBuilder, { fields, x, y, width, height }: Node): void {
  const color = colorOf(fields, 'line', builder)
  if (fields.background) builder.skip('image')
  const border = { color, size: 2, opacity: 1, radius: 12 }
  const title = asText(fields.label, 'label', '')
  addFrame(builder, { width, height, matrix: translation(x, y), title, fontSize: 24, color, border })
}
