import { arrow } from './arrow/arrow.js'
import type { Arrow } from './arrow/fields.js'
import type { Frame } from './frame/fields.js'
import { frame } from './frame/frame.js'
import { image, type Image } from './image/image.js'
import type { Kind } from './kind.js'
import type { Shape } from './shape/fields.js'
import { shape } from './shape/shape.js'
import type { Sticker, VotingStyle } from './sticker/fields.js'
import { sticker } from './sticker/sticker.js'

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

/** The fields of what a tool makes next, less those that come from the gesture. */
type Style<Made> = Readonly<
  Partial<Omit<Made, 'id' | 'type' | 'order' | 'x' | 'y' | 'text' | 'from' | 'to' | 'via'>>
>

declare module '../editor/editor-api.js' {
  interface KindTools {
    shape: Style<Shape>
    arrow: Style<Arrow>
    frame: Style<Frame>
    voting: VotingStyle
  }
}
