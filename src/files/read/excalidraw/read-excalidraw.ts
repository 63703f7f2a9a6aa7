import RBush from 'rbush'
import { union, type Bounds } from '../../../geometry/bounds.js'
import type { BoardBuilder } from '../board-builder.js'
import { addAssets } from '../embedded-pictures.js'
import { asList, fieldsOrNone, isFields, lookUp, type Fields } from '../json/values.js'
import { quote, Refusal } from '../refusals.js'
import { isTinted } from '../sketch/colors.js'
import { compose, translation } from '../sketch/matrix.js'
import { withTags } from '../sketch/tags.js'
import { addElement } from './add-element.js'
import { boundsOfElements, type Element } from './element.js'
import { isFrame, Scene } from './scene.js'

/** Between library items that had to be moved apart, and the width of their rows, in board units. */
const GAP = 40
const ROW_WIDTH = 2400

/** Reads a drawing, a library or the clipboard. */
export async function readExcalidraw(file: Fields, builder: BoardBuilder): Promise<void> {
  const isLibrary = file.type === 'excalidrawlib'
  const list = isLibrary ? (file.libraryItems ?? file.library) : file.elements
  if (!Array.isArray(list)) {
    const missing = isLibrary ? 'library whose items' : 'drawing whose elements'
    throw new Refusal(`it is an Excalidraw ${missing} are ${list === undefined ? 'missing' : quote(list)}`)
  }
  const background = fieldsOrNone(file.appState).viewBackgroundColor
  if (isTinted(background)) builder.background = background
  if (isTinted(background) && !builder.hasKinds) builder.skip('background colour')
  const assetIds = new Map<unknown, string>()
  const scenes = isLibrary ? [] : [new Scene(assetIds)]
  const shelf = new Shelf()
  await builder.each(list, list.length, 0.15, (member) => {
    if (!isLibrary) return scenes[0].add(member)
    // An item of a version 1 library is just its elements.
    const elements = asList(isFields(member) ? member.elements : member, 'a library item')
    const scene = new Scene(assetIds)
    for (const element of elements) builder.attempt(() => scene.add(element))
    if (scene.elements.length === 0) return
    scenes.push(scene)
    shelf.add(scene.elements)
  })
  shelf.spread()

  const fileIds = scenes.flatMap(({ elements }) =>
    elements.flatMap(({ fields }) => (fields.type === 'image' ? [fields.fileId] : [])),
  )
  const urlOf = (id: unknown): unknown => fieldsOrNone(lookUp(fieldsOrNone(file.files), id)).dataURL
  for (const [id, assetId] of await addAssets(builder, builder.has('image') ? fileIds : [], urlOf))
    assetIds.set(id, assetId)

  const loose = scenes.flatMap((scene) =>
    scene.elements.filter((element) => !scene.bindText(element)).map((element) => ({ element, scene })),
  )
  // Excalidraw lists a frame after what it holds. Here it lies under that, and must be there first.
  if (builder.has('frame')) loose.sort((a, b) => Number(isFrame(b.element)) - Number(isFrame(a.element)))
  await builder.each(loose, loose.length, 0.8, ({ element, scene }) => {
    withTags(builder, scene.tagsOf(element), () => addElement(builder, element, scene))
  })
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
