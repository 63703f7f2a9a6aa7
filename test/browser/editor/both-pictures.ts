// Runs in a page.
import { getSvgPathFromStroke } from 'inkfold/freehand'
import { outlinesOf } from '../../../src/marks/ink.ts'
import { createContext, shrink, Stage } from '../../support/stage.ts'

const SUPERSAMPLING = 4

/** The editor's strokes as the screen shows them, and as Canvas 2D fills their outlines. */
export async function bothPictures() {
  await editor.renderer.settled()
  const screen = await Stage.prototype.read.call({ ...editor.renderer, background: '#fff' })
  const context = createContext(SUPERSAMPLING * screen.width, SUPERSAMPLING * screen.height)
  context.scale(SUPERSAMPLING, SUPERSAMPLING)
  context.fillStyle = '#fff'
  context.fillRect(0, 0, screen.width, screen.height)
  for (const stroke of editor.board.items()) {
    const parts = outlinesOf(stroke).map((flat) =>
      getSvgPathFromStroke(
        Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1]]),
      ),
    )
    context.globalCompositeOperation = stroke.blend ?? 'source-over'
    context.globalAlpha = stroke.opacity
    context.fillStyle = stroke.color
    context.fill(new Path2D(parts.join('')))
  }
  const large = context.getImageData(0, 0, context.canvas.width, context.canvas.height)
  return { screen, outlines: shrink(large, SUPERSAMPLING) }
}
