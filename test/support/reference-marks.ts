// Marks drawn with Canvas 2D, from the fields that a kind gave them and the rules in docs/kinds.md. Runs in a page.
// Each painter starts in the space that its mark is given in.

function enterBox(context, { x, y, width, height, rotation = 0 }) {
  context.translate(x + width / 2, y + height / 2)
  context.rotate(rotation)
  context.translate(-width / 2, -height / 2)
}

/** Clockwise, from where the dashes start. */
function edgeOf({ width: w, height: h, form = 'rectangle', radius = 0 }) {
  const path = new Path2D()
  if (form === 'ellipse') {
    path.ellipse(w / 2, h / 2, w / 2, h / 2, 0, 0, 2 * Math.PI)
  } else {
    const isDiamond = form === 'diamond'
    const corners = isDiamond
      ? [
          [w / 2, 0],
          [w, h / 2],
          [w / 2, h],
          [0, h / 2],
        ]
      : [
          [0, 0],
          [w, 0],
          [w, h],
          [0, h],
        ]
    const side = Math.hypot(w, h) / 2
    const r = Math.min(radius, isDiamond ? (side / 2) * Math.min(w / h, h / w) : Math.min(w, h) / 2)
    const cut = isDiamond ? (r * h) / w / side : r / h
    path.moveTo(...corners[0].map((value, axis) => value + (corners[3][axis] - value) * cut))
    corners.forEach((corner, at) =>
      r > 0 ? path.arcTo(...corner, ...corners[(at + 1) % 4], r) : path.lineTo(...corner),
    )
  }
  path.closePath()
  return path
}

function hatchFrom(context, [x, y], reach, { hatch, size = 2 }) {
  context.lineWidth = size / 2
  context.beginPath()
  for (const slope of hatch === 'cross' ? [-1, 1] : [-1]) {
    const step = 4 * size * Math.SQRT2
    for (let line = -Math.ceil(reach / step); line * step <= reach; line++) {
      context.moveTo(x - reach, y + line * step - slope * reach)
      context.lineTo(x + reach, y + line * step + slope * reach)
    }
  }
  context.stroke()
}

function paint(context, path, mark, shown, hatching) {
  const {
    fill = 'transparent',
    hatch = 'none',
    color = 'transparent',
    size = 2,
    dash = [],
    opacity = 1,
  } = mark
  context.globalAlpha = opacity
  context.fillStyle = context.strokeStyle = shown(fill)
  if (hatch === 'none') context.fill(path)
  else {
    context.save()
    context.clip(path)
    hatchFrom(context, ...hatching, mark)
    context.restore()
  }
  Object.assign(context, { strokeStyle: shown(color), lineWidth: size, lineJoin: 'round', lineCap: 'round' })
  context.setLineDash(dash)
  if (size > 0) context.stroke(path)
}

/** By asset id, what the browser itself makes of each picture. Whoever adds an asset fills this in. */
export const REFERENCE_IMAGES = new Map()

/** Firefox and WebKit skip pixels when they reduce a picture by more than half, so there it is reduced in steps. */
function halvedTowards(image, width) {
  if (navigator.userAgent.includes('Chrome/') || image.width <= 2 * width || image.width < 2) return image
  const half = new OffscreenCanvas(Math.ceil(image.width / 2), Math.ceil(image.height / 2))
  half.getContext('2d').drawImage(image, 0, 0, half.width, half.height)
  return halvedTowards(half, width)
}

/** `shown` gives the colour to show for one that a mark asks for. */
export const MARK_PAINTERS = {
  box(context, mark, shown) {
    enterBox(context, mark)
    paint(context, edgeOf(mark), mark, shown, [[0, 0], mark.width + mark.height])
  },

  path(context, mark, shown) {
    const d = typeof mark.d === 'string' ? mark.d : mark.d.join(' ')
    const numbers = d.match(/-?[\d.]+(e[-+]?\d+)?/g)?.map(Number) ?? []
    const reach = 2 * (Math.max(...numbers) - Math.min(...numbers))
    paint(context, new Path2D(d), mark, shown, [numbers.slice(0, 2), reach])
  },

  picture(context, mark) {
    const { width, height, crop = { x: 0, y: 0, width: 1, height: 1 }, flipX, flipY, opacity = 1 } = mark
    enterBox(context, mark)
    context.transform(flipX ? -1 : 1, 0, 0, flipY ? -1 : 1, flipX ? width : 0, flipY ? height : 0)
    context.beginPath()
    context.rect(0, 0, width, height)
    context.clip()
    const [across, down] = [width / crop.width, height / crop.height]
    // Enlarged pixels are blended in a straight line, and reduced ones are averaged.
    const { a, b } = context.getTransform()
    const image = halvedTowards(REFERENCE_IMAGES.get(mark.assetId), Math.hypot(a, b) * across)
    const imageSmoothingQuality = Math.hypot(a, b) * across < image.width ? 'high' : 'low'
    Object.assign(context, { globalAlpha: opacity, imageSmoothingQuality })
    context.drawImage(image, -crop.x * across, -crop.y * down, across, down)
  },

  /** The browser's own drawing of the lines that the layout chose. The mark needs a `color`. */
  text(context, mark, shown, { layoutOfMark, fontFamily }) {
    if (mark.text === '') return
    const { fontSize, lines, box } = layoutOfMark(mark)
    enterBox(context, mark)
    context.translate(-box.minX, -box.minY)
    // Browsers round small font sizes, so the font is larger and the transform smaller by the same factor.
    const factor = 100 / fontSize
    context.scale(1 / factor, 1 / factor)
    Object.assign(context, {
      font: `100px ${fontFamily}`,
      textRendering: 'geometricPrecision',
      fillStyle: shown(mark.color),
    })
    for (const { runs, baseline } of lines) {
      for (const { text, x } of runs) context.fillText(text, x * factor, baseline * factor)
    }
  },
}
