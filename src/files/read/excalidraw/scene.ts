import { asFields } from '../json/values.js'
import type { Tags } from '../sketch/figures.js'
import { elementOf, type Element } from './element.js'

const HOLDS_TEXT: readonly unknown[] = ['rectangle', 'stickynote', 'diamond', 'ellipse', 'arrow']

export const isFrame = ({ fields }: Element): boolean =>
  fields.type === 'frame' || fields.type === 'magicframe'

/** Elements whose ids refer to each other: a drawing, or one item of a library. */
export class Scene {
  readonly elements: Element[] = []
  /** The text bound to each container. */
  readonly texts = new Map<Element, Element>()
  private readonly byId = new Map<unknown, Element>()
  private readonly groups = new Map<unknown, object>()

  /** `assetIds` has the asset of each of the file's `fileId`s. */
  constructor(readonly assetIds: ReadonlyMap<unknown, string>) {}

  add(member: unknown): void {
    const fields = asFields(member, 'an element')
    if (fields.isDeleted === true || fields.type === 'selection') return
    const element = elementOf(fields)
    this.elements.push(element)
    if (typeof fields.id === 'string') this.byId.set(fields.id, element)
  }

  /** Whether this is text that its container will show. */
  bindText(element: Element): boolean {
    const container = element.fields.type === 'text' && this.byId.get(element.fields.containerId)
    if (!container || !HOLDS_TEXT.includes(container.fields.type) || this.texts.has(container)) return false
    this.texts.set(container, element)
    return true
  }

  frameOf(element: Element): Element | undefined {
    const frame = this.byId.get(element.fields.frameId)
    return frame && frame !== element && isFrame(frame) ? frame : undefined
  }

  /** What an arrow that is bound to that id is attached to. */
  targetOf(id: unknown): Element | undefined {
    const target = this.byId.get(id)
    const container = this.byId.get(target?.fields.containerId)
    return container && this.texts.get(container) === target ? container : target
  }

  tagsOf(element: Element): Tags {
    const { groupIds, locked, link, customData } = element.fields
    const text = this.texts.get(element)?.fields
    const keyOf = (id: unknown): unknown =>
      (this.groups.has(id) ? this.groups : this.groups.set(id, {})).get(id)
    return {
      key: element,
      frame: this.frameOf(element),
      groups: Array.isArray(groupIds) ? groupIds.map(keyOf) : [],
      locked: locked === true,
      link: link || text?.link,
      meta: customData ?? text?.customData,
    }
  }
}
