// The programs that draw paper. A software rasteriser runs both sides of a branch, so the common draws have programs
// that do no more than they need, and one detailed program does everything.
import classicFragment from '../../../shaders/classic-look.frag?raw'
import classicVertex from '../../../shaders/classic-look.vert?raw'
import fragment from '../../../shaders/paper.frag?raw'
import vertex from '../../../shaders/paper.vert?raw'
import printFragment from '../../../shaders/print.frag?raw'
import printVertex from '../../../shaders/print.vert?raw'
import realFragment from '../../../shaders/real-look.frag?raw'
import realVertex from '../../../shaders/real-look.vert?raw'
import { PAPER_PRINT, RULE_COLOR } from '../../marks/paper-print.js'
import { REAL_LOOK, type Look } from '../../marks/real-look.js'
import { BACK, FLIP_MS, FRONT } from '../faces.js'
import { definesOf, type Program } from '../gpu/gpu.js'
import { quadProgram } from './quad-records.js'

export const RECORD_TEXELS = 5

/** The shadow of lifted paper. Lengths are shares of the shorter side. */
export const LIFTED_SHADOW = { sigma: 16 / 300, drop: 16 / 300, alpha: 0.26, reach: 52 / 300 }

const SHADERS = {
  classic: { vert: classicVertex, frag: classicFragment },
  real: { vert: realVertex, frag: realFragment },
}

function program(look: Look, parts: string[]): Program {
  const { sigma, drop, alpha, reach } = LIFTED_SHADOW
  const isDetailed = parts.includes('DETAILED')
  return quadProgram(RECORD_TEXELS, {
    vert: SHADERS[look].vert + (isDetailed ? printVertex : '') + vertex,
    frag: SHADERS[look].frag + (isDetailed ? printFragment : '') + fragment,
    defines: {
      ...definesOf({ liftedSigma: sigma, liftedDrop: drop, liftedAlpha: alpha, liftedReach: reach }),
      ...definesOf({ ...REAL_LOOK, ...PAPER_PRINT, front: FRONT, back: BACK, flipMs: FLIP_MS }),
      RULE_COLOR: `(vec3(${RULE_COLOR.join()}) / 255.0)`,
      ...Object.fromEntries(parts.map((name) => [name, ''])),
    },
    uniforms: ['lift', 'atlas', 'atlasTexel', 'clock', 'shadowTone', 'pixelsPerUnit'],
  })
}

function programsOf(look: Look): Program[] {
  const variants = [['BARS'], ['BARS', 'RASTERS'], ['BARS', 'RASTERS', 'DETAILED']]
  // Beside the real look's own work bars cost little, and programs without them would be more to compile.
  return (look === 'real' ? variants : [...variants, [], ['RASTERS']]).map((parts) => program(look, parts))
}

export const PAPER_PROGRAMS = {
  classic: /* @__PURE__ */ programsOf('classic'),
  real: /* @__PURE__ */ programsOf('real'),
}

export function paperProgram(
  look: Look,
  isDetailed: boolean,
  hasBars: boolean,
  hasRasters: boolean,
): Program {
  const first = hasBars || look === 'real' ? 0 : 3
  return PAPER_PROGRAMS[look][isDetailed ? 2 : first + (hasRasters ? 1 : 0)]
}
