// Turns items into whole elements, with the ids that tie text, arrows, groups and frames together.
import { boxOf } from '../../../board/place.js'
import { marksOf, type Placed } from '../../../board/placed.js'
import { sameJson } from '../../../fields/json.js'
import type { Item } from '../../../kinds/item.js'
import type { Paper } from '../../../marks/paper.js'
import { plainWordsOf } from '../../../text/markdown/parse.js'
import { isLabel } from '../../../text/text-box.js'
import { frameOf, shownTextOf } from '../tally.js'
import { arrowElement } from './arrow.js'
import { COMMON, placeOf, type Element } from './element.js'
import { elementsOfMarks } from './marks.js'
import { textElement } from './text.js'
import type { AssetMap, Contents } from '../contents.js'

const CONTAINERS = ['rectangle', 'ellipse', 'diamond', 'arrow']
const BINDABLE = ['rectangle', 'ellipse', 'diamond', 'image', 'frame']

/** The id of an item's main element. Its prefix keeps it from equalling that of another's text, and tells paper. */
function bodyIdOf({ item, marks }: Placed): string {
  const isBare = marks === 'paper' && isLabel(item as Paper)
  return `${isBare ? 'text' : typeof marks === 'string' ? marks : 'body'}-${item.id}`
}

/** Excalidraw binds no arrow to ink or to another arrow, and a blank label has no element. */
function isBindable({ item, marks }: Placed): boolean {
  if (marks === 'paper') return !isLabel(item as Paper) || shownTextOf(item) !== ''
  return marks !== 'ink' && item.type !== 'arrow'
}

export class Scene {
  /** By the id of each item, the arrows that are bound to it. */
  readonly #arrows = new Map<string, Set<string>>()

  constructor(
    private readonly contents: Contents,
    private readonly assets: AssetMap,
  ) {
    for (const placed of contents.items) {
      const { item } = placed
      for (const { itemId = '' } of item.type === 'arrow' ? [item.from, item.to] : []) {
        if (this.#targetId(itemId))
          this.#arrows.set(itemId, (this.#arrows.get(itemId) ?? new Set<string>()).add(bodyIdOf(placed)))
      }
    }
  }

  /** The whole elements of the item at that place in the stack. */
  elementsAt(position: number): object[] {
    const { contents } = this
    const placed = contents.items[position]
    const { item } = placed
    if (this.#fillOfInk(position)) return []
    const id = bodyIdOf(placed)
    const arrows = Array.from(this.#arrows.get(item.id) ?? [], (arrowId) => ({ type: 'arrow', id: arrowId }))
    const words = item.type === 'frame' ? [] : wordsOf(placed)
    const parts = this.#partsOf(placed)
    // A line holds no text and takes no arrow, so a rectangle that cannot be seen does that for it.
    const needsBox = parts.length > 0 && words.length > 0 && parts[0].type === 'line'
    const lacksTarget = arrows.length > 0 && !id.startsWith('text-') && !BINDABLE.includes(parts[0]?.type)
    if (needsBox || lacksTarget) parts.unshift({ type: 'rectangle', ...placeOf(boxOf(placed)) })
    const holdsText = words.length > 0 && CONTAINERS.includes(parts[0]?.type)
    const texts = words.map((mark, at) =>
      textElement(mark, placed.note, holdsText && at === 0 ? id : undefined),
    )
    const elements = [...parts, ...texts]
    const idAt = (at: number): string =>
      at === 0 ? id : at === parts.length ? `text-${item.id}` : `part${at}-${item.id}`
    const bound = [...(holdsText ? [{ type: 'text', id: idAt(parts.length) }] : []), ...arrows]

    // A note and what is stuck to it are a group, so that they still move together. So are the parts of one item.
    const host = placed.note ?? contents.items[position + 1]?.note
    const owner: Item = placed.note ?? item
    const groupIds = [
      ...(elements.length > 1 + Number(holdsText) ? [`parts-${item.id}`] : []),
      ...(host ? [`group-${host.id}`] : []),
      ...(owner.groupIds ?? []),
    ]
    // Excalidraw's frames do not nest.
    const frame = item.type === 'frame' ? undefined : frameOf(owner, contents)
    const shared = {
      groupIds,
      frameId: frame ? `body-${frame.id}` : null,
      locked: owner.locked ?? item.locked ?? false,
    }
    const own = {
      link: item.link ?? null,
      customData: item.meta,
      boundElements: bound.length > 0 ? bound : null,
    }
    return elements.map((element, at) => ({
      ...{ id: idAt(at), ...COMMON, ...element, ...shared },
      ...(at === 0 && { ...own, ...this.#fillOfInk(position - 1) }),
    }))
  }

  #partsOf(placed: Placed): Element[] {
    const { item } = placed
    if (item.type === 'arrow') return [arrowElement(item, this.contents, (itemId) => this.#targetId(itemId))]
    if (item.type === 'frame') return [{ type: 'frame', ...placeOf(item), name: plainWordsOf(item) || null }]
    return elementsOfMarks(marksOf(placed), this.assets)
  }

  #targetId(itemId: string): string | undefined {
    const target = this.contents.get(itemId)
    return target && isBindable(target) ? bodyIdOf(target) : undefined
  }

  /** Filled ink is read as a shape with no outline under a stroke. If such a shape is here, this is that ink's fill. */
  #fillOfInk(position: number): object | undefined {
    const [placed, above] = [this.contents.items[position], this.contents.items[position + 1]]
    const [shape, ink] = [placed?.item, above?.item]
    if (
      shape?.type !== 'shape' ||
      shape.form !== 'path' ||
      shape.color !== 'transparent' ||
      shape.text !== ''
    )
      return undefined
    if (ink?.type !== 'stroke' || this.#arrows.has(shape.id) || !sameJson(shape.groupIds, ink.groupIds))
      return undefined
    const [line] = elementsOfMarks(marksOf(placed), this.assets)
    const [x, y] = ink.points[0]
    if (!line || !(Math.hypot(Number(line.x) - x, Number(line.y) - y) < ink.size / 100)) return undefined
    return { backgroundColor: line.backgroundColor, fillStyle: line.fillStyle }
  }
}

function wordsOf(placed: Placed): Paper[] {
  const isHidden = 'faceDown' in placed.item && placed.item.faceDown
  return marksOf(placed).flatMap(({ markType, mark }) =>
    (markType === 'paper' || markType === 'text') && mark.text !== '' && !isHidden ? [mark] : [],
  )
}
