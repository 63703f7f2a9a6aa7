import { centreOf, type Box } from '../../geometry/box.js'
import { DAMAGED, MISSING, vectorDecoder, type Decoder } from './decoders.js'
import type { PictureWords } from './pictures.js'

/** The sign in the middle of a placeholder, in units of its own. */
const SIGN = { width: 280, height: 180 }
const INK = '#5c5c58'
const FONT = '16px system-ui, sans-serif'
const LINE_HEIGHT = 20
const MOST_LINES = 5
/** A framed landscape, struck through. */
const ICON = 'M116 30h48v40h-48zM116 62l14-14 12 12 8-7 14 13M110 76l60-52'

function wrap(context: CanvasRenderingContext2D, text: string): string[] {
  const lines: string[] = []
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`
    if (lines.length > 0 && context.measureText(longer).width < SIGN.width - 20)
      lines[lines.length - 1] = longer
    else lines.push(word)
  }
  return lines.slice(0, MOST_LINES)
}

/** A picture of an icon and of why there is nothing else to see. */
export function signDecoder(reason: string, words: PictureWords): Decoder {
  const { pictureMissing = 'This picture is missing', pictureDamaged = 'This picture cannot be decoded' } =
    words
  const text = reason === MISSING ? pictureMissing : reason === DAMAGED ? pictureDamaged : reason
  return vectorDecoder(SIGN, (context) => {
    Object.assign(context, { font: FONT, textAlign: 'center', fillStyle: INK })
    Object.assign(context, { lineWidth: 2.5, lineJoin: 'round', lineCap: 'round', strokeStyle: INK })
    const lines = wrap(context, text)
    context.translate(0, ((MOST_LINES - lines.length) * LINE_HEIGHT) / 2 - 16)
    context.stroke(new Path2D(ICON))
    lines.forEach((line, row) => context.fillText(line, SIGN.width / 2, 104 + row * LINE_HEIGHT, SIGN.width))
  })
}

/** Where the sign lies: in the middle of the picture's box, as large as fits. */
export function signBox(box: Box): Box {
  const scale = Math.min(box.width / SIGN.width, box.height / SIGN.height)
  const [width, height] = [SIGN.width * scale, SIGN.height * scale]
  const { x, y } = centreOf(box)
  return { x: x - width / 2, y: y - height / 2, width, height, rotation: box.rotation }
}
