import { arrow } from './arrow/arrow.js'
import type { Arrow } from './arrow/fields.js'
import { frame, type Frame } from './frame/frame.js'
import { image, type Image } from './image/image.js'
import type { Kind } from './kind.js'
import { shape, type Shape } from './shape/shape.js'
import { sticker, type Sticker } from './sticker/sticker.js'

export const allKinds: readonly Kind[] = [shape, arrow, frame, image, sticker]

// A program that imports `inkfold/kinds` gets these in its types. Any other sees notes and strokes alone.
declare module './item.js' {
  interface ItemTypes {
    shape: Shape
    arrow: Arrow
    frame: Frame
    image: Image
    sticker: Sticker
  }
}
