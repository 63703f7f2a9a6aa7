import type { BoundingBox } from 'regl'
import { constantOf, type Options } from './options.js'

/** Sets all of the state that options can name, with regl's defaults. Nothing is remembered between draws. */
export function applyState(gl: WebGL2RenderingContext, options: Options): void {
  const { viewport, scissor, colorMask = [true, true, true, true], blend = {}, depth = {} } = options
  const target = options.framebuffer?._framebuffer
  const whole = target ?? { width: gl.drawingBufferWidth, height: gl.drawingBufferHeight }
  const sidesOf = ({ x = 0, y = 0, width, height }: BoundingBox = {}): [number, number, number, number] => [
    x,
    y,
    width ?? whole.width - x,
    height ?? whole.height - y,
  ]
  const turn = (feature: GLenum, isOn = false): void => (isOn ? gl.enable(feature) : gl.disable(feature))

  gl.bindFramebuffer(gl.FRAMEBUFFER, target?.framebuffer ?? null)
  gl.viewport(...sidesOf(viewport))
  turn(gl.SCISSOR_TEST, scissor?.enable)
  gl.scissor(...sidesOf(scissor?.box))
  gl.colorMask(...colorMask)
  // GL starts with dithering on, and regl with it off.
  gl.disable(gl.DITHER)

  turn(gl.DEPTH_TEST, depth.enable ?? true)
  gl.depthFunc(constantOf(gl, depth.func ?? 'less'))
  gl.depthMask(depth.mask ?? true)
  gl.depthRange(...(depth.range ?? [0, 1]))

  const { src = 1, dst = 0, srcRGB = src, dstRGB = dst, srcAlpha = src, dstAlpha = dst } = blend.func ?? {}
  turn(gl.BLEND, blend.enable)
  gl.blendEquation(constantOf(gl, blend.equation ?? 'add'))
  gl.blendFuncSeparate(
    constantOf(gl, srcRGB),
    constantOf(gl, dstRGB),
    constantOf(gl, srcAlpha),
    constantOf(gl, dstAlpha),
  )
}
