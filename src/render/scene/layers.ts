/** Overlap is judged on a grid of this many squares a side. A false overlap costs a draw, never the picture. */
const GRID = 96
/** Where that gives more than MANY_LAYERS, as when close neighbours all seem to touch, this finer grid is worth its time. */
const FINE_GRID = 384
const MANY_LAYERS = 64

/**
 * An order to draw marks in that gives the same picture as back to front, with few changes of pool. Layers take the
 * pools in turn, and each mark goes to the lowest layer of its pool that is not below anything it overlaps.
 *
 * `boxes` holds minX, minY, maxX, maxY for each mark, back to front, in a cell of `size` units.
 */
export function layerOrder(
  pools: Uint8Array,
  poolCount: number,
  boxes: Float32Array,
  size: number,
): Uint32Array {
  const order = new Uint32Array(pools.length)
  if (pools.every((pool) => pool === pools[0])) return order.map((_, mark) => mark)

  let { layers, sizes } = assignLayers(pools, poolCount, boxes, size, GRID)
  const isScattered = sizes.filter((count) => count > 0).length > MANY_LAYERS
  if (isScattered && !isPile(boxes, size))
    ({ layers, sizes } = assignLayers(pools, poolCount, boxes, size, FINE_GRID))
  let total = 0
  const next = sizes.map((count) => (total += count) - count)
  layers.forEach((layer, mark) => (order[next[layer]++] = mark))
  return order
}

/** Whether the marks could cover the cell twice. Then their overlaps are real, and a finer grid only takes longer. */
function isPile(boxes: Float32Array, size: number): boolean {
  let area = 0
  for (let at = 0; at < boxes.length; at += 4) {
    area += Math.min(boxes[at + 2] - boxes[at], size) * Math.min(boxes[at + 3] - boxes[at + 1], size)
  }
  return area > 2 * size * size
}

/** Each mark's layer, and how many marks each layer has. */
function assignLayers(
  pools: Uint8Array,
  poolCount: number,
  boxes: Float32Array,
  size: number,
  grid: number,
): { layers: Uint32Array; sizes: number[] } {
  const highest = new Uint32Array(grid * grid)
  const layers = new Uint32Array(pools.length)
  const sizes: number[] = []
  const square = (at: number): number =>
    Math.min(Math.max(Math.floor((boxes[at] / size) * grid), 0), grid - 1)
  for (let mark = 0; mark < pools.length; mark++) {
    const left = square(mark * 4)
    const right = square(mark * 4 + 2)
    const top = square(mark * 4 + 1) * grid
    const bottom = square(mark * 4 + 3) * grid
    let layer = 0
    for (let row = top; row <= bottom; row += grid) {
      for (let at = row + left; at <= row + right; at++) if (highest[at] > layer) layer = highest[at]
    }
    layer += (pools[mark] - (layer % poolCount) + poolCount) % poolCount
    for (let row = top; row <= bottom; row += grid) {
      for (let at = row + left; at <= row + right; at++) highest[at] = layer
    }
    layers[mark] = layer
    while (sizes.length <= layer) sizes.push(0)
    sizes[layer]++
  }
  return { layers, sizes }
}
