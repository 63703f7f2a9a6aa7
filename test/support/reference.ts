// The board drawn the slow and plain way: Canvas 2D, one item after another. Runs in a page.
// It takes no geometry from src/, so that a mistake there cannot cancel out. Its numbers are spelled out again.

import { getStroke, getSvgPathFromStroke } from 'inkfold/freehand'
import { MARK_PAINTERS } from './reference-marks.ts'

export function createContext(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  // This keeps the canvas on the CPU, where `shadowBlur` is exactly twice the Gaussian's σ.
  return canvas.getContext('2d', { willReadFrequently: true })
}

let probe

/** `[r, g, b, alpha]` of a CSS colour, as the browser reads it. */
export function channelsOf(color) {
  probe ??= createContext(1, 1)
  probe.fillStyle = color
  const style = probe.fillStyle
  if (style.startsWith('#')) return [1, 3, 5].map((at) => parseInt(style.slice(at, at + 2), 16)).concat(1)
  return style.match(/[\d.]+/g).map(Number)
}

/** The paper in note space, with the fold on the left. */
export function paperOutline({ width: w, height: h, fold: f }) {
  const path = new Path2D()
  path.moveTo(0, 0)
  path.lineTo(w, 0)
  path.lineTo(w, h)
  path.lineTo(0.75 * w, h)
  path.quadraticCurveTo(2 * f * w, h, f * w, h - f * h)
  path.quadraticCurveTo(0, h - 1.5 * f * h, 0, 0.25 * h)
  path.closePath()
  return path
}

function mirror(context, note) {
  if (note.foldSide === 'right') context.transform(-1, 0, 0, 1, note.width, 0)
}

/** Browsers cap the σ of a blur, at 100 pixels or so. A wider one is drawn small and enlarged. */
const WIDEST_SIGMA = 40

function drawShadow(context, note, alpha) {
  const { width: w, height: h } = note
  const s = Math.min(w, h)
  const u = s / 300
  const { a, b, c, d, e, f } = context.getTransform()
  const scale = Math.hypot(a, b)
  context.save()
  if (8 * u * scale > WIDEST_SIGMA) {
    const small = createContext(Math.ceil(context.canvas.width / 4), Math.ceil(context.canvas.height / 4))
    small.setTransform(...[a, b, c, d, e, f].map((entry) => entry / 4))
    drawShadow(small, note, alpha)
    context.setTransform(4, 0, 0, 4, 0, 0)
    context.drawImage(small.canvas, 0, 0)
  } else {
    // The shape is drawn left of the canvas, and only its shadow falls back in.
    const away = Math.ceil(Math.max(0, e) + 2 * (w + h) * scale)
    context.setTransform(a, b, c, d, e - away, f)
    context.shadowOffsetX = away
    context.shadowBlur = 2 * 8 * u * scale
    context.shadowColor = `rgba(0, 0, 0, ${0.16 * alpha})`
    context.fillStyle = '#000'
    context.beginPath()
    context.moveTo(0, 24 * u)
    context.lineTo(w, 0)
    context.lineTo(w, h)
    context.lineTo(s / 6, h)
    context.quadraticCurveTo(-2 * u, h + 2 * u, 0, h - s / 6)
    context.fill()
  }
  context.restore()
}

function drawPaper(context, note) {
  const [r, g, b, alpha] = channelsOf(note.color)
  if (alpha === 0) return
  const s = Math.min(note.width, note.height)
  context.save()
  mirror(context, note)
  drawShadow(context, note, alpha)
  const light = context.createRadialGradient(0, note.height, 0.5 * s, 0, note.height, s)
  light.addColorStop(0, `rgba(${[r, g, b].map((channel) => channel + 0.3 * (255 - channel))}, ${alpha})`)
  light.addColorStop(1, note.color)
  context.fillStyle = light
  context.fill(paperOutline(note))
  context.restore()
}

/** The browser's own drawing of the lines that the layout chose. The note needs a `textColor`. */
function drawLines(context, note, { layout, fontFamily }) {
  const { fontSize, lines } = layout(note)
  const transform = context.getTransform()
  context.save()
  mirror(context, note)
  context.clip(paperOutline(channelsOf(note.color)[3] === 0 ? { ...note, fold: 0 } : note))
  context.setTransform(transform)
  // Browsers round small font sizes, so the font is larger and the transform smaller by the same factor.
  const factor = 100 / fontSize
  context.scale(1 / factor, 1 / factor)
  context.font = `100px ${fontFamily}`
  context.textRendering = 'geometricPrecision'
  context.textAlign = 'left'
  context.fillStyle = note.textColor
  for (const { runs, baseline, direction } of lines) {
    context.direction = direction
    for (const { text, x } of runs) context.fillText(text, x * factor, baseline * factor)
  }
  context.restore()
}

export function outlineOfStroke(stroke) {
  const { size, thinning, smoothing, streamline, simulatePressure, easing, start, end } = stroke
  return getStroke(stroke.points, {
    size,
    thinning,
    smoothing,
    streamline,
    simulatePressure,
    easing,
    start,
    end,
    last: true,
  })
}

const shapes = new WeakMap()

/** The stroke's shape counted from its first sample, since a Path2D holds only 32-bit numbers. */
function shapeOf(stroke) {
  if (!shapes.has(stroke)) {
    const [x, y] = stroke.points[0]
    const outline = outlineOfStroke(stroke).map((point) => [point[0] - x, point[1] - y])
    const reach = outline.reduce((most, point) => Math.max(most, Math.hypot(...point)), 0)
    shapes.set(stroke, { x, y, reach, path: new Path2D(getSvgPathFromStroke(outline)) })
  }
  return shapes.get(stroke)
}

/** Back to front by the order keys alone, each note followed by the strokes on it. */
function paintersOrder(items) {
  const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0)
  const sorted = items.toSorted((a, b) => compare(a.order, b.order) || compare(a.id, b.id))
  const groups = new Map(sorted.filter((item) => !item.noteId).map((item) => [item.id, [item]]))
  for (const item of sorted) if (item.noteId) groups.get(item.noteId).push(item)
  return groups.values()
}

/**
 * Draws board items and gives the `ImageData`. `width` and `height` are CSS pixels, as for a renderer.
 * Text is drawn only with `text: { layout(note), fontFamily }`. Other kinds than notes and strokes need `marksOf(item)`.
 */
export function drawReference(
  items,
  {
    width,
    height,
    camera,
    pixelRatio = 1,
    background = '#ffffff',
    text,
    marksOf,
    inkFilter = (color) => color,
  },
) {
  const context = createContext(Math.round(width * pixelRatio), Math.round(height * pixelRatio))
  context.fillStyle = background
  context.fillRect(0, 0, context.canvas.width, context.canvas.height)
  const scale = camera.zoom * pixelRatio
  const moveTo = (x, y) =>
    context.setTransform(scale, 0, 0, scale, (x - camera.x) * scale, (y - camera.y) * scale)

  const isOutOfView = (item) => {
    if (item.type !== 'note' && item.type !== 'stroke') return false
    const { x, y, reach } =
      item.type === 'note'
        ? { x: item.x + item.width / 2, y: item.y + item.height / 2, reach: item.width + item.height }
        : shapeOf(item)
    const beyond = Math.max(
      camera.x - x,
      camera.y - y,
      x - camera.x - width / camera.zoom,
      y - camera.y - height / camera.zoom,
    )
    return beyond > reach + 2 / scale
  }

  for (const group of paintersOrder([...items])) {
    if (group.length === 1 && isOutOfView(group[0])) continue
    for (const item of group) {
      context.save()
      if (group[0].type === 'note') {
        const note = group[0]
        moveTo(note.x + note.width / 2, note.y + note.height / 2)
        context.rotate(note.rotation)
        context.translate(-note.width / 2, -note.height / 2)
      }
      if (item.type === 'note') {
        drawPaper(context, item)
        if (text && item.text) drawLines(context, item, text)
      } else if (item.type !== 'stroke') {
        if (!item.noteId) moveTo(0, 0)
        for (const mark of marksOf(item)) {
          context.save()
          MARK_PAINTERS[mark.mark](context, mark, item.noteId ? (color) => color : inkFilter, text)
          context.restore()
        }
      } else {
        const { x, y, path } = shapeOf(item)
        if (item.noteId) context.translate(x, y)
        else moveTo(x, y)
        context.globalAlpha = item.opacity
        context.globalCompositeOperation = item.blend ?? 'source-over'
        context.fillStyle = item.noteId ? item.color : inkFilter(item.color)
        context.fill(path, 'nonzero')
      }
      context.restore()
    }
  }
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height)
}
