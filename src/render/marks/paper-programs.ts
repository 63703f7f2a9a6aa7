// The programs that draw paper. A software rasteriser runs both sides of a branch, so the common draws have programs
// that do no more than they need, and one detailed program does everything.
import classicFragment from '../../../shaders/classic-look.frag?raw'
import classicVertex from '../../../shaders/classic-look.vert?raw'
import fragment from '../../../shaders/paper.frag?raw'
import vertex from '../../../shaders/paper.vert?raw'
import printFragment from '../../../shaders/print.frag?raw'
import printVertex from '../../../shaders/print.vert?raw'
import { PAPER_PRINT, RULE_COLOR } from '../../marks/paper-print.js'
import { BACK, FLIP_MS, FRONT } from '../faces.js'
import { definesOf, type Program } from '../gpu/gpu.js'
import { quadProgram } from './quad-records.js'

export const RECORD_TEXELS = 6

/** The shadow of lifted paper. Lengths are shares of the shorter side. */
export const LIFTED_SHADOW = { sigma: 16 / 300, drop: 16 / 300, alpha: 0.26, reach: 52 / 300 }

function program(...parts: string[]): Program {
  const { sigma, drop, alpha, reach } = LIFTED_SHADOW
  const isDetailed = parts.includes('DETAILED')
  return quadProgram(RECORD_TEXELS, {
    vert: classicVertex + (isDetailed ? printVertex : '') + vertex,
    frag: classicFragment + (isDetailed ? printFragment : '') + fragment,
    defines: {
      ...definesOf({ liftedSigma: sigma, liftedDrop: drop, liftedAlpha: alpha, liftedReach: reach }),
      ...definesOf({ ...PAPER_PRINT, front: FRONT, back: BACK, flipMs: FLIP_MS }),
      RULE_COLOR: `(vec3(${RULE_COLOR.join()}) / 255.0)`,
      ...Object.fromEntries(parts.map((name) => [name, ''])),
    },
    uniforms: ['lift', 'atlas', 'atlasTexel', 'clock'],
  })
}

const PROGRAMS = [
  /* @__PURE__ */ program(),
  /* @__PURE__ */ program('RASTERS'),
  /* @__PURE__ */ program('BARS'),
  /* @__PURE__ */ program('BARS', 'RASTERS'),
  /* @__PURE__ */ program('BARS', 'RASTERS', 'DETAILED'),
]

export function paperProgram(isDetailed: boolean, hasBars: boolean, hasRasters: boolean): Program {
  return PROGRAMS[isDetailed ? 4 : (hasBars ? 2 : 0) + (hasRasters ? 1 : 0)]
}
