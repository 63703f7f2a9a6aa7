// Runs in a page.
import { outlinesOf } from '../../../src/marks/ink.ts'
import { createContext, shrink, Stage } from '../../support/stage.ts'

const SUPERSAMPLING = 4
const STEPS = 16

/** An outline's curve as short lines. Canvas 2D's own flattening is coarser, and depends on how a curve is divided. */
function addCurve(path, controls) {
  const control = (at) => controls[(at + controls.length) % controls.length]
  for (let at = 0; at < controls.length; at += 2) {
    for (let step = 0; step < STEPS; step++) {
      const t = step / STEPS
      const [before, after] = [(1 - t) ** 2 / 2, t ** 2 / 2]
      const [x, y] = [at, at + 1].map(
        (i) => before * control(i - 2) + (1 - before - after) * control(i) + after * control(i + 2),
      )
      path[at + step === 0 ? 'moveTo' : 'lineTo'](x, y)
    }
  }
}

/** The editor's strokes as the screen shows them, and as Canvas 2D fills their outlines. */
export async function bothPictures() {
  await editor.renderer.settled()
  const screen = await Stage.prototype.read.call({ ...editor.renderer, background: '#fff' })
  const context = createContext(SUPERSAMPLING * screen.width, SUPERSAMPLING * screen.height)
  context.scale(SUPERSAMPLING, SUPERSAMPLING)
  context.fillStyle = '#fff'
  context.fillRect(0, 0, screen.width, screen.height)
  for (const stroke of editor.board.items()) {
    const path = new Path2D()
    for (const controls of outlinesOf(stroke)) addCurve(path, controls)
    context.globalCompositeOperation = stroke.blend ?? 'source-over'
    context.globalAlpha = stroke.opacity
    context.fillStyle = stroke.color
    context.fill(path)
  }
  const large = context.getImageData(0, 0, context.canvas.width, context.canvas.height)
  return { screen, outlines: shrink(large, SUPERSAMPLING) }
}
