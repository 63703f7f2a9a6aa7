// Colouring a live stroke. It has no stretches yet, so each ground under it gets a quad in the tone for that ground.
import { mat2d } from 'gl-matrix'
import type { Texture2D } from 'regl'
import fragment from '../../../shaders/live-ink.frag?raw'
import vertex from '../../../shaders/live-ink.vert?raw'
import type { Bounds } from '../../geometry/bounds.js'
import { boxAround, boxOnBoard, type Box } from '../../geometry/box.js'
import { sameTone, type Tone } from '../../marks/ink-tone.js'
import type { Ink } from '../../marks/ink.js'
import { byBlend } from '../gpu/blending.js'
import { prop, type Gpu, type Program } from '../gpu/gpu.js'
import { markToCell } from '../marks/pool.js'
import { premultiply } from '../palette.js'
import { passOf } from '../scene/scene.js'
import type { TonedMarks } from '../tones/toned-marks.js'
import { surfaceOf, toBoard, type Target, type View } from '../view.js'

/** Each is a draw. A stroke across more of them shows the board's tone on the lowest until it is finished. */
const MOST_GROUNDS = 256

export const LIVE_PROGRAMS = /* @__PURE__ */ byBlend((blend): Program => ({
  vert: vertex,
  frag: fragment,
  uniforms: ['toClip', 'image', 'tone'],
  config: (regl) => ({
    attributes: { corner: regl.buffer([0, 0, 1, 0, 0, 1, 1, 1]) },
    primitive: 'triangle strip',
    count: 4,
    // The quads go front to back at one depth, so the first to reach a pixel keeps it.
    depth: { enable: prop('hasGrounds') as never, func: 'less' },
    blend,
  }),
}))

/** `coverage` has the target's size, and the stroke lies within `pixels` of it. */
export function paintLiveStroke(
  gpu: Gpu,
  tones: TonedMarks,
  style: Ink,
  coverage: Texture2D,
  pixels: Bounds,
  view: View,
  target: Target,
): void {
  const { palette } = tones
  const bounds = toBoard(view, pixels)
  const onBoard = palette.inkOn(style, undefined)
  const grounds = palette.adaptsInk(style) ? tones.groundsAt(bounds).slice(-MOST_GROUNDS) : []
  const quads = grounds
    .reverse()
    .map(({ placed }): [Box, Tone] => [
      'width' in placed.mark ? boxOnBoard(placed.mark, placed.note) : boxAround(placed),
      palette.inkOn(style, placed),
    ])
  const hasGrounds = quads.some(([, tone]) => !sameTone(tone, onBoard))
  if (hasGrounds) gpu.clear(surfaceOf(target, pixels), { depth: 1 })
  for (const [box, { color, blend }] of [
    ...(hasGrounds ? quads : []),
    [boxAround(bounds), onBoard] as const,
  ]) {
    const toCell = mat2d.scale([0, 0, 0, 0, 0, 0], markToCell(box, view), [box.width, box.height])
    const pass = passOf(view, view, pixels, target, toCell)
    gpu.draw(LIVE_PROGRAMS[blend], { ...pass, image: coverage, tone: premultiply(color), hasGrounds }, 2)
  }
}
