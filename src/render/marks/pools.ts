// The table of pools. A new type of mark needs a pool with its shader pair, a row in POOLS and one in POOL_OF_MARK.
import type { Blend } from '../../marks/ink-tone.js'
import type { MarkType } from '../../marks/mark.js'
import { BoxPool } from './box-pool.js'
import { InkPool, inkPoolFor } from './ink-pool.js'
import { PaperPool } from './paper-pool.js'
import { PicturePool } from './picture-pool.js'
import type { Pool, PoolContext } from './pool.js'
import { SpritePool } from './sprite-pool.js'

const ArcPool = /* @__PURE__ */ inkPoolFor('arcs')
const MultiplyPool = /* @__PURE__ */ inkPoolFor('multiply')
const LightenPool = /* @__PURE__ */ inkPoolFor('lighten')
const BehindPool = /* @__PURE__ */ inkPoolFor('behind')

/** Any order gives the same picture. This one, in which things usually lie on each other, gives the fewest draws. */
export const POOLS: readonly (new (context: PoolContext) => Pool)[] = [
  BoxPool,
  PicturePool,
  PaperPool,
  InkPool,
  ArcPool,
  SpritePool,
  MultiplyPool,
  LightenPool,
  BehindPool,
]

export const BOX = /* @__PURE__ */ POOLS.indexOf(BoxPool)
const PICTURE = /* @__PURE__ */ POOLS.indexOf(PicturePool)
export const PAPER = /* @__PURE__ */ POOLS.indexOf(PaperPool)
export const INK = /* @__PURE__ */ POOLS.indexOf(InkPool)
export const ARCS = /* @__PURE__ */ POOLS.indexOf(ArcPool)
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

export const POOL_OF_BLEND: Record<Blend, number> = {
  normal: INK,
  multiply: /* @__PURE__ */ POOLS.indexOf(MultiplyPool),
  lighten: /* @__PURE__ */ POOLS.indexOf(LightenPool),
  behind: /* @__PURE__ */ POOLS.indexOf(BehindPool),
}
