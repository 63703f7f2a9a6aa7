// A diagram from afar, as a careful programmer would draw it with Canvas 2D or PixiJS. Labels are far too small to
// read there, so each is a bar. Every arrow's ends are worked out beforehand.
import type { Camera } from 'inkfold'
import { PEN_SIZE, SHAPE, type DiagramShape } from '../../scenes/diagram.js'
import { readWebGlPixel, type Contender } from '../contender.js'
import { BACKGROUND, createCanvas, HEIGHT, softwareContext, WIDTH } from '../view.js'
import { cached } from './cached.js'

const [HALF_WIDTH, HALF_HEIGHT] = [SHAPE.width / 2, SHAPE.height / 2]
/** How far an arrow's head reaches back from its tip, and to each side. */
const HEAD = { back: 12, side: 6 }

/** A straight arrow by its start, its heading and its length. */
interface PeerArrow {
  x: number
  y: number
  angle: number
  length: number
}

function arrowsOf(shapes: DiagramShape[]): PeerArrow[] {
  return shapes.map((to) => {
    const from = shapes[to.from]
    const angle = Math.atan2(to.y - from.y, to.x - from.x)
    const [across, down] = [Math.abs(Math.cos(angle)) / HALF_WIDTH, Math.abs(Math.sin(angle)) / HALF_HEIGHT]
    const reach = {
      rectangle: 1 / Math.max(across, down),
      ellipse: 1 / Math.hypot(across, down),
      diamond: 1 / (across + down),
    }
    const start = reach[from.form]
    const [x, y] = [
      from.x + HALF_WIDTH + start * Math.cos(angle),
      from.y + HALF_HEIGHT + start * Math.sin(angle),
    ]
    return { x, y, angle, length: Math.hypot(to.x - from.x, to.y - from.y) - start - reach[to.form] }
  })
}

const outlineOf = cached((form: DiagramShape['form']) => {
  const [w, h] = [HALF_WIDTH, HALF_HEIGHT]
  const ellipse = `M0 ${h}a${w} ${h} 0 0 1 ${2 * w} 0a${w} ${h} 0 0 1 ${-2 * w} 0z`
  return new Path2D(
    { rectangle: `M0 0H${2 * w}V${2 * h}H0z`, ellipse, diamond: `M${w} 0l${w} ${h}L${w} ${2 * h}L0 ${h}z` }[
      form
    ],
  )
})

const arrowPath = (length: number): Path2D =>
  new Path2D(`M0 0H${length}m${-HEAD.back} ${-HEAD.side}L${length} 0l${-HEAD.back} ${HEAD.side}`)

/** At the origin of the context. */
function paintShape(context: CanvasRenderingContext2D, { form, fill, text }: DiagramShape): void {
  context.fillStyle = fill
  context.fill(outlineOf(form))
  context.stroke(outlineOf(form))
  const width = 0.55 * SHAPE.fontSize * text.length
  context.fillStyle = '#1c1c1c38'
  context.fillRect(HALF_WIDTH - width / 2, HALF_HEIGHT - SHAPE.fontSize / 2, width, SHAPE.fontSize)
}

/** A picture of `width` × `height` board units from the origin, with a clear pixel around it. */
function bake(
  width: number,
  height: number,
  zoom: number,
  paint: (context: CanvasRenderingContext2D) => void,
): HTMLCanvasElement {
  const context = softwareContext(Math.ceil(width * zoom) + 2, Math.ceil(height * zoom) + 2)
  context.setTransform(zoom, 0, 0, zoom, 1, 1)
  context.lineWidth = PEN_SIZE
  paint(context)
  return context.canvas
}

/** Each shape's picture at one zoom. Shapes that look alike share one. */
function bakeShapes(shapes: DiagramShape[], zoom: number): HTMLCanvasElement[] {
  const looks = shapes.map(({ form, fill, text }) => `${form} ${fill} ${text}`)
  const pictureOf = cached((look: string) =>
    bake(SHAPE.width, SHAPE.height, zoom, (context) => paintShape(context, shapes[looks.indexOf(look)])),
  )
  return looks.map(pictureOf)
}

/** Cached paths, or with `bakedZoom` the shapes as sprites. */
export function canvasDiagram(shapes: DiagramShape[], bakedZoom?: number): Contender {
  const canvas = createCanvas()
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true })!
  const sprites = bakedZoom === undefined ? undefined : bakeShapes(shapes, bakedZoom)
  const arrows = arrowsOf(shapes).map(({ x, y, angle, length }) => {
    const path = new Path2D()
    path.addPath(arrowPath(length), new DOMMatrix().translate(x, y).rotate((angle * 180) / Math.PI))
    return path
  })
  return {
    name: `Canvas 2D ${sprites ? 'sprites' : 'paths'}`,
    canvas,
    draw({ x, y, zoom }: Camera): void {
      context.resetTransform()
      context.fillStyle = BACKGROUND
      context.fillRect(0, 0, WIDTH, HEIGHT)
      context.lineWidth = PEN_SIZE
      shapes.forEach((shape, at) => {
        if (sprites) return context.drawImage(sprites[at], (shape.x - x) * zoom - 1, (shape.y - y) * zoom - 1)
        context.setTransform(zoom, 0, 0, zoom, (shape.x - x) * zoom, (shape.y - y) * zoom)
        paintShape(context, shape)
      })
      context.setTransform(zoom, 0, 0, zoom, -x * zoom, -y * zoom)
      for (const arrow of arrows) context.stroke(arrow)
    },
    finish: () => void context.getImageData(0, 0, 1, 1),
    destroy() {},
  }
}

/** One static batch from one atlas, with one quad for each shape and its label, and one for each arrow. */
export async function pixiDiagram(shapes: DiagramShape[], zoom: number): Promise<Contender> {
  const { Container, Particle, ParticleContainer, Rectangle, Texture, WebGLRenderer } =
    await import('pixi.js')
  const canvas = createCanvas()
  const renderer = new WebGLRenderer()
  await renderer.init({
    canvas,
    width: WIDTH,
    height: HEIGHT,
    resolution: 1,
    background: BACKGROUND,
    antialias: false,
    gcActive: false,
  })

  const arrows = arrowsOf(shapes)
  // Arrows share pictures by their length, to the nearest ten units.
  const arrowPicture = cached((length: number) =>
    bake(length, 2 * HEAD.side, zoom, (context) => {
      context.translate(0, HEAD.side)
      context.stroke(arrowPath(length))
    }),
  )
  const pictures = [
    ...bakeShapes(shapes, zoom),
    ...arrows.map(({ length }) => arrowPicture(10 * Math.round(length / 10))),
  ]
  const different = [...new Set(pictures)]
  const rowHeight = different[0].height
  const atlas = softwareContext(
    Math.max(...different.map(({ width }) => width)),
    rowHeight * different.length,
  )
  different.forEach((picture, row) => atlas.drawImage(picture, 0, row * rowHeight))
  const { source } = Texture.from(atlas.canvas)
  const textureOf = cached((picture: HTMLCanvasElement) => {
    const frame = new Rectangle(0, different.indexOf(picture) * rowHeight, picture.width, picture.height)
    return new Texture({ source, frame })
  })

  const stage = new Container()
  const batch = stage.addChild(new ParticleContainer({ dynamicProperties: { position: false } }))
  const add = (picture: HTMLCanvasElement, x: number, y: number, top: number, rotation: number): void => {
    const anchor = { anchorX: 1 / picture.width, anchorY: (1 + top * zoom) / picture.height }
    batch.addParticle(
      new Particle({ texture: textureOf(picture), x: x * zoom, y: y * zoom, rotation, ...anchor }),
    )
  }
  shapes.forEach((shape, at) => {
    add(pictures[at], shape.x, shape.y, 0, 0)
    add(pictures[shapes.length + at], arrows[at].x, arrows[at].y, HEAD.side, arrows[at].angle)
  })
  return {
    name: 'PixiJS',
    canvas,
    draw({ x, y }: Camera): void {
      batch.position.set(-x * zoom, -y * zoom)
      renderer.render(stage)
    },
    finish: () => readWebGlPixel(renderer.gl),
    destroy: () => renderer.destroy({ releaseGlobalResources: true }),
  }
}
