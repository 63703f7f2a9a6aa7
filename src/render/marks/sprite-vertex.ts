// The one vertex of a sprite: a mark of a few pixels, or a tile of one, that is drawn as a point.

/**
 * Its centre (2 floats), its colour (4 bytes), the text's colour and share of the paper (4 bytes), and 4 shorts.
 * For paper those are width, height, angle, and fold with MIRROR_FLAG. For a tile of a mask they are its place in
 * the atlas, its span across + 256 × its span down, and MASK_FLAG.
 */
export const SPRITE_BYTES = 24
/** Steps to a cell unit. A short then holds twice LARGEST_PAPER_SPRITE. */
export const SIZE_STEPS = 2048
/** A fold of at most 0.3 stays below MIRROR_FLAG. */
export const FOLD_STEPS = 1000
export const MIRROR_FLAG = 1024
export const MASK_FLAG = 65535

/** In cell units. Up to this size a hint of the fold and of the text is all that there is to see. */
export const LARGEST_PAPER_SPRITE = 16
