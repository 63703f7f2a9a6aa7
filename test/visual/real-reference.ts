// The real look from the formulas of docs/paper.md, on the CPU. It shares no code or number with the renderer: edges are
// Canvas 2D fills of polygons, distances are searched for, and the tilt is a numerical derivative. Runs in a page.
import { channelsOf, createContext } from '../support/reference.ts'

const clamp = (value) => Math.min(Math.max(value, 0), 1)
const smoothstep = (value) => clamp(value) ** 2 * (3 - 2 * clamp(value))

function distanceTo(polygon, x, y) {
  let least = Infinity
  for (let at = 0; at < polygon.length; at++) {
    const [ax, ay] = polygon[at]
    const [bx, by] = polygon[(at + 1) % polygon.length]
    const t = clamp(((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0)
    least = Math.min(least, (x - ax - t * (bx - ax)) ** 2 + (y - ay - t * (by - ay)) ** 2)
  }
  return Math.sqrt(least)
}

function drawNote(picture, note, camera, board) {
  const side = Math.min(note.width, note.height)
  const [width, height] = [note.width / side, note.height / side]
  const c = 1.12 * note.fold
  const f = 0.66 * c * smoothstep(note.fold / 0.14)
  const b = 0.22 + 0.8 * note.fold
  const restAt = (s) => 1 - Math.sqrt(Math.min(s / b, 1))
  const slack = (s) => (c - f) * (1 - restAt(s) ** 4)
  const symmetrical = (last, halfWidth) => {
    const steps = Array.from({ length: 21 }, (_, at) => last * (at / 20) ** 2)
    const half = steps.map((s) => [c + s + Math.max(halfWidth(s), 0), c + s - Math.max(halfWidth(s), 0)])
    const both = [...half.toReversed(), ...half.map((point) => point.toReversed())]
    return both.map(([x, y]) => [Math.min(x / Math.SQRT2, width), Math.min(y / Math.SQRT2, height)])
  }
  const outline = [[0, height], [width, height], [width, 0], ...symmetrical(b, (s) => f + s + slack(s))]
  let tip = f
  while (tip > 0 && f - tip - 0.6 * slack(tip) < 0) tip -= f / 2000
  const flap = symmetrical(Math.max(tip, 0), (s) => f - s - 0.6 * slack(s))

  const toScreen = new DOMMatrix()
    .scale(camera.zoom)
    .translate(note.x + note.width / 2 - camera.x, note.y + note.height / 2 - camera.y)
    .rotate((note.rotation * 180) / Math.PI)
    .scale(note.foldSide === 'right' ? -side : side, -side)
    .translate(-width / 2, -height / 2)
  const [onPaper, onFlap] = [outline, flap].map((polygon) => {
    const context = createContext(picture.width, picture.height)
    context.setTransform(toScreen)
    context.fill(new Path2D(`M${polygon.join(' ')}Z`))
    return context.getImageData(0, 0, picture.width, picture.height).data
  })

  const [red, green, blue, alpha] = channelsOf(note.color)
  const paper = [red, green, blue].map((channel) => (0.95 * channel) / 255 + 0.035)
  const lit = (value, p, light) => value + light * (light > 0 ? 0.82 - 0.7 * p : value * (1.35 - 0.5 * p))
  const { a: xx, b: xy, c: yx, d: yy, e: dx, f: dy } = toScreen.inverse()
  for (let pixel = 0; pixel < picture.width * picture.height; pixel++) {
    const [column, row] = [(pixel % picture.width) + 0.5, Math.floor(pixel / picture.width) + 0.5]
    const [x, y] = [xx * column + yx * row + dx, xy * column + yy * row + dy]
    if (Math.min(x, y, width - x, height - y) < -0.1) continue
    const [covered, turned] = [onPaper[4 * pixel + 3] / 255, onFlap[4 * pixel + 3] / 255]
    const d = (x + y) / Math.SQRT2
    const s = Math.max(d - c, 1e-6)
    const cos = 1 / (1 + (slack(s * 1.001) - slack(s)) / (s * 0.001))
    const e = distanceTo(outline, x, y) * (covered >= 0.5 ? 1 : -1)
    const down = 1 - y / height

    const nearFlap = f > 0 && s < b ? clamp(1 - (2 * distanceTo(flap, x, y)) / f) : 0
    const light =
      0.06 * (down - 0.5) +
      0.4 * Math.sqrt(1 - cos * cos) -
      0.44 * (1 - cos) +
      0.22 * clamp(1 - e / 0.0044) -
      0.32 * clamp(f / 0.02) * nearFlap ** 2 * clamp(3 * restAt(s) ** 2)

    const blur = 0.03 + 0.055 * down
    const step = (inside) =>
      smoothstep((inside + blur / 2) / (blur + 1.35 * c * Math.max(1 - d / (2 * c + 0.25), 0) ** 2))
    const strength = alpha * (board.isDark ? 0.75 : 1)
    const cast = 0.6 * strength * step(Math.min(x, width - x)) * step(height - y - 0.01) * step(y + 0.018)
    const contact = 0.42 * strength * cos * clamp(1 + e / 0.011) ** 2

    paper.forEach((p, channel) => {
      const tone = board.isDark ? 0 : 0.53 * board.color[channel]
      const shaded = tone + (picture.data[4 * pixel + channel] - tone) * (1 - cast) * (1 - contact)
      const underside = lit(p + 0.35 * (1 - p), p, 0.22 - 0.55 * (1 - cos))
      const sheet = 255 * (lit(p, p, light) * (1 - turned) + underside * turned)
      picture.data[4 * pixel + channel] = shaded + (sheet - shaded) * covered * alpha
    })
  }
}

/** Wordless notes, back to front. */
export function drawRealReference(notes, { width, height, camera, background }) {
  const color = channelsOf(background)
  const picture = new ImageData(width, height)
  for (let at = 0; at < picture.data.length; at += 4) picture.data.set([...color.slice(0, 3), 255], at)
  for (const note of notes) drawNote(picture, note, camera, { color, isDark: color[1] < 100 })
  return picture
}

export { toPng, toSvg } from 'inkfold/files'
