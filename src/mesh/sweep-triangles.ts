/*
 * Triangulates in n log n time, where earcut's ear clipping is quadratic: on a long ribbon, and with many holes. A line
 * sweeps down the polygon. Each interval of ink that it meets keeps the chain of vertices above that still lack triangles.
 */

const LEFT = 1
const RIGHT = -1

/** The vertices still to be joined in a piece that the sweep line meets only once. All but the first are on `side`. */
interface Chain {
  vertices: number[]
  side: number
}

/** An interval of ink along the sweep line. */
interface Interval {
  /** The edge on its left, named by the vertex that it starts from. It runs up. */
  leftEdge: number
  /** The edge on its right, which runs down. */
  rightEdge: number
  chain: Chain
  /** Where two intervals have just merged, the right one's chain. The next vertex ends one of the two. */
  second: Chain | undefined
}

/**
 * Takes and returns what earcut does. The rings must be simple and apart, with no two vertices level, the outer one
 * clockwise on a y-down screen and the holes anticlockwise.
 */
export function sweepTriangles(points: number[], holeStarts: number[]): number[] {
  const count = points.length / 2
  const { xs, ys } = alongLongerSide(points)
  const next = new Int32Array(count)
  const previous = new Int32Array(count)
  ;[0, ...holeStarts].forEach((start, ring) => {
    const end = holeStarts[ring] ?? count
    for (let vertex = start; vertex < end; vertex++) {
      next[vertex] = vertex + 1 < end ? vertex + 1 : start
      previous[next[vertex]] = vertex
    }
  })

  const triangles: number[] = []
  const intervals: Interval[] = []
  const intervalOf = new Array<Interval>(count)
  const compare = (a: number, b: number): number => ys[a] - ys[b] || xs[a] - xs[b] || a - b
  const turn = (a: number, b: number, c: number): number =>
    (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a])

  function addTriangle(a: number, b: number, c: number, side: number): void {
    if (side === RIGHT) triangles.push(a, b, c)
    else triangles.push(b, a, c)
  }

  function close({ vertices, side }: Chain, vertex: number): void {
    for (let i = 1; i < vertices.length; i++) addTriangle(vertices[i - 1], vertices[i], vertex, side)
  }

  function extend(chain: Chain, vertex: number, side: number): Chain {
    const { vertices } = chain
    let top = vertices.length - 1
    if (side !== chain.side) {
      close(chain, vertex)
      return { vertices: [vertices[top], vertex], side }
    }
    for (; top > 0 && turn(vertices[top - 1], vertices[top], vertex) * side < 0; top--) {
      addTriangle(vertices[top - 1], vertices.pop()!, vertex, side)
    }
    vertices.push(vertex)
    return chain
  }

  function advance(interval: Interval, vertex: number, side: number): void {
    if (interval.second) {
      close(side === LEFT ? interval.chain : interval.second, vertex)
      if (side === LEFT) interval.chain = interval.second
      interval.second = undefined
    }
    interval.chain = extend(interval.chain, vertex, side)
  }

  function setEdges(interval: Interval, leftEdge: number, rightEdge: number): void {
    interval.leftEdge = leftEdge
    interval.rightEdge = rightEdge
    intervalOf[leftEdge] = intervalOf[rightEdge] = interval
  }

  /** Two edges go down from the vertex: a new interval begins, or a gap opens in one. */
  function open(vertex: number): void {
    let place = 0
    for (let end = intervals.length; place < end;) {
      const middle = (place + end) >> 1
      const edge = intervals[middle].leftEdge
      if (turn(edge, next[edge], vertex) > 0) place = middle + 1
      else end = middle
    }
    const added: Interval = {
      leftEdge: 0,
      rightEdge: 0,
      chain: { vertices: [vertex], side: LEFT },
      second: undefined,
    }
    intervals.splice(place, 0, added)
    // A gap needs ink round it. At the tip of a needle, rounding can give the turn either sign.
    const split = intervals[place - 1] as Interval | undefined
    const isInInk = split && turn(split.rightEdge, next[split.rightEdge], vertex) > 0
    if (!isInInk || turn(previous[vertex], vertex, next[vertex]) > 0) {
      return setEdges(added, previous[vertex], vertex)
    }

    const { chain, second } = split
    const fresh = { vertices: chain.vertices.slice(-1), side: chain.side }
    split.chain = extend(second || chain.side === RIGHT ? chain : fresh, vertex, RIGHT)
    added.chain = extend(second ?? (chain.side === RIGHT ? fresh : chain), vertex, LEFT)
    split.second = undefined
    setEdges(added, previous[vertex], split.rightEdge)
    setEdges(split, split.leftEdge, vertex)
  }

  /** Two edges come down to the vertex: an interval ends, or two merge. */
  function join(vertex: number): void {
    const left = intervalOf[previous[vertex]]
    const right = intervalOf[vertex]
    intervals.splice(intervals.indexOf(right), 1)
    if (left === right) {
      close(left.chain, vertex)
      if (left.second) close(left.second, vertex)
      return
    }
    advance(left, vertex, RIGHT)
    advance(right, vertex, LEFT)
    left.second = right.chain
    setEdges(left, left.leftEdge, right.rightEdge)
  }

  for (const vertex of Array.from(next).sort(compare)) {
    const comesDown = compare(previous[vertex], vertex) < 0
    const goesDown = compare(vertex, next[vertex]) < 0
    if (comesDown !== goesDown) {
      if (goesDown) open(vertex)
      else join(vertex)
      continue
    }
    const interval = intervalOf[goesDown ? previous[vertex] : vertex]
    advance(interval, vertex, goesDown ? RIGHT : LEFT)
    if (goesDown) setEdges(interval, interval.leftEdge, vertex)
    else setEdges(interval, previous[vertex], interval.rightEdge)
  }
  return triangles
}

/** The coordinates, turned by a right angle if need be, so that the sweep line meets few intervals at a time. */
function alongLongerSide(points: number[]): { xs: Float64Array; ys: Float64Array } {
  const axis = (offset: number): Float64Array =>
    new Float64Array(points.length / 2).map((_, i) => points[2 * i + offset])
  const span = (values: Float64Array): number =>
    values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b))
  const xs = axis(0)
  const ys = axis(1)
  return span(xs) > span(ys) ? { xs: ys.map((y) => -y), ys: xs } : { xs, ys }
}
