import type { Fields } from '../fields/readers.js'
import type { Box } from '../geometry/box.js'
import type { Transform } from '../geometry/transform.js'

/** The default transform: of an item's box, or else of its point. An item with neither stays where it is. */
export function transformPlace(item: object, transform: Transform): Fields {
  const { x, y, width, height, rotation, fontSize } = item as Partial<Box> & { fontSize?: unknown }
  if (x === undefined || y === undefined) return {}
  if (width === undefined || height === undefined || transform.isTranslation)
    return { ...transform.point({ x, y }) }
  const { rotation: turned, ...rectangle } = transform.box({ x, y, width, height, rotation: rotation ?? 0 })
  return {
    ...rectangle,
    ...(rotation !== undefined && { rotation: turned }),
    // A stretch along one side gives the text more room. Only scaling the whole item scales its letters.
    ...(typeof fontSize === 'number' && transform.isEven && { fontSize: fontSize * transform.scale }),
  }
}
