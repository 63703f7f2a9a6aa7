import RBush from 'rbush'
import { union, type Bounds } from '../../../geometry/bounds.js'
import type { BoardBuilder } from '../board-builder.js'
import { asFields, asList, fieldsOrNone, isFields, type Fields } from '../json/values.js'
import { quote, Refusal } from '../refusals.js'
import { isTinted } from '../sketch/colors.js'
import { compose, translation } from '../sketch/matrix.js'
import { drawElement, HOLDS_TEXT } from './draw-element.js'
import { boundsOfElements, elementOf, type Element } from './element.js'

/** Between library items that had to be moved apart, and the width of their rows, in board units. */
const GAP = 40
const ROW_WIDTH = 2400

/** Elements whose ids refer to each other: a drawing, or one item of a library. */
class Scene {
  readonly elements: Element[] = []
  readonly byId = new Map<unknown, Element>()
  /** The text bound to each container. */
  readonly texts = new Map<Element, Element>()

  add(member: unknown): void {
    const fields = asFields(member, 'an element')
    if (fields.isDeleted === true || fields.type === 'selection') return
    const element = elementOf(fields)
    this.elements.push(element)
    if (typeof fields.id === 'string') this.byId.set(fields.id, element)
  }
}

/** Reads a drawing, a library or the clipboard. */
export async function readExcalidraw(file: Fields, builder: BoardBuilder): Promise<void> {
  const isLibrary = file.type === 'excalidrawlib'
  const list = isLibrary ? (file.libraryItems ?? file.library) : file.elements
  if (!Array.isArray(list)) {
    const missing = isLibrary ? 'library whose items' : 'drawing whose elements'
    throw new Refusal(`it is an Excalidraw ${missing} are ${list === undefined ? 'missing' : quote(list)}`)
  }
  if (isTinted(fieldsOrNone(file.appState).viewBackgroundColor)) builder.skip('background colour')
  const scenes = isLibrary ? [] : [new Scene()]
  const shelf = new Shelf()
  await builder.each(list, list.length, 0.15, (member) => {
    if (!isLibrary) return scenes[0].add(member)
    // An item of a version 1 library is just its elements.
    const elements = asList(isFields(member) ? member.elements : member, 'a library item')
    const scene = new Scene()
    for (const element of elements) builder.attempt(() => scene.add(element))
    if (scene.elements.length === 0) return
    scenes.push(scene)
    shelf.add(scene.elements)
  })
  shelf.spread()

  const loose = scenes.flatMap((scene) =>
    scene.elements.filter((element) => !bindText(element, scene)).map((element) => ({ element, scene })),
  )
  await builder.each(loose, loose.length, 1, ({ element, scene }) => {
    const frame = scene.byId.get(element.fields.frameId)
    drawElement(builder, element, scene.texts.get(element), frame)
  })
}

/** Whether this is text that its container will draw. */
function bindText(element: Element, scene: Scene): boolean {
  const container = element.fields.type === 'text' && scene.byId.get(element.fields.containerId)
  if (!container || !HOLDS_TEXT.includes(container.fields.type) || scene.texts.has(container)) return false
  scene.texts.set(container, element)
  return true
}

/** Library items keep the places they were drawn at, which may coincide. Those that collide go in rows below. */
class Shelf {
  private readonly taken = new RBush<Bounds>()
  private readonly colliding: { elements: Element[]; bounds: Bounds }[] = []
  private extent: Bounds | undefined

  add(elements: Element[]): void {
    const bounds = boundsOfElements(elements)
    if (!Object.values(bounds).every(Number.isFinite)) return
    if (this.taken.collides(bounds)) this.colliding.push({ elements, bounds })
    else {
      this.taken.insert(bounds)
      this.extent = union(this.extent ?? bounds, bounds)
    }
  }

  spread(): void {
    if (!this.extent) return
    const { minX, maxY } = this.extent
    let [x, y, rowHeight] = [minX, maxY + GAP, 0]
    for (const { elements, bounds } of this.colliding) {
      if (x > minX + ROW_WIDTH) [x, y, rowHeight] = [minX, y + rowHeight + GAP, 0]
      const shift = translation(x - bounds.minX, y - bounds.minY)
      for (const element of elements) element.matrix = compose(shift, element.matrix)
      x += bounds.maxX - bounds.minX + GAP
      rowHeight = Math.max(rowHeight, bounds.maxY - bounds.minY)
    }
  }
}
