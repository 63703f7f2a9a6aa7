import type { Look } from '../marks/real-look.js'
import { LIVE_PROGRAMS } from './frame/live-tones.js'
import type { Program } from './gpu/gpu.js'
import { BOX_PROGRAMS } from './marks/box-pool.js'
import { INK_PROGRAMS } from './marks/ink-pool.js'
import { PAPER_PROGRAMS } from './marks/paper-programs.js'
import { SPRITE_PROGRAMS } from './marks/sprite-pool.js'

/** The programs that a zoom, a pan or a pen may be the first to need. Those that differ only in blending share their source. */
export function gesturePrograms(look: Look): Program[] {
  const sprites = Object.values(SPRITE_PROGRAMS)
    .flat()
    .filter((one) => one !== undefined)
  return [
    ...PAPER_PROGRAMS[look],
    INK_PROGRAMS.normal,
    LIVE_PROGRAMS.normal,
    ...sprites,
    INK_PROGRAMS.arcs,
    ...BOX_PROGRAMS,
  ]
}
