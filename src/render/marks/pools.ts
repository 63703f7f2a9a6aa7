// The table of pools. A new type of mark needs a pool with its shader pair, a row in POOLS and one in POOL_OF_MARK.
import type { MarkType } from '../../marks/mark.js'
import { BoxPool } from './box-pool.js'
import { InkPool } from './ink-pool.js'
import { PaperPool } from './paper-pool.js'
import { PicturePool } from './picture-pool.js'
import type { Pool, PoolContext } from './pool.js'
import { SpritePool } from './sprite-pool.js'

/** Any order gives the same picture. This one, in which things usually lie on each other, gives the fewest draws. */
export const POOLS: readonly (new (context: PoolContext) => Pool)[] = [
  BoxPool,
  PicturePool,
  PaperPool,
  InkPool,
  SpritePool,
]

export const BOX = /* @__PURE__ */ POOLS.indexOf(BoxPool)
const PICTURE = /* @__PURE__ */ POOLS.indexOf(PicturePool)
export const PAPER = /* @__PURE__ */ POOLS.indexOf(PaperPool)
export const INK = /* @__PURE__ */ POOLS.indexOf(InkPool)
export const SPRITE = /* @__PURE__ */ POOLS.indexOf(SpritePool)

/** The pool that draws each type of mark in full detail. */
export const POOL_OF_MARK: Record<MarkType, number> = {
  paper: PAPER,
  text: PAPER,
  ink: INK,
  path: INK,
  box: BOX,
  picture: PICTURE,
}
