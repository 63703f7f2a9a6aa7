import type { Camera } from 'inkfold'
import { Container, WebGLRenderer } from 'pixi.js'
import { readWebGlPixel, type Contender } from '../contender.js'
import { BACKGROUND, createCanvas, HEIGHT, viewOf, WIDTH } from '../view.js'
import { cached } from './cached.js'
import { atlasScale } from './ink-atlas.js'
import { spriteSide, standInColor } from './note-painting.js'
import { DETAIL_ZOOM, type PeerScene } from './peer-scene.js'
import { inkMeshLayer, inkSpriteLayer, noteLayer, textLayer, type Layer } from './pixi-layers.js'

/** Board units. At the detail zoom, about 24 tiles are in view. */
const NEAR_TILE = 1000
/** A usual size of the notes' text, in board units. */
const FONT_SIZE = 32

export async function createPixiPeer(scene: PeerScene): Promise<Contender> {
  const canvas = createCanvas()
  const renderer = new WebGLRenderer()
  await renderer.init({
    canvas,
    width: WIDTH,
    height: HEIGHT,
    resolution: scene.pixelRatio,
    background: BACKGROUND,
    antialias: false,
    powerPreference: 'high-performance',
    gcActive: false,
  })

  // Sprites are baked for each power of two of the zoom, which is cheaper to sample than mipmaps.
  // From afar a tile is half as wide as the view or more, so that there are few draws.
  const standIn = standInColor(scene)
  const farNotes = cached((side: number) => noteLayer(scene, (300 * WIDTH) / side, side, standIn))
  const farInk = cached((scale: number) => inkSpriteLayer(scene, WIDTH / scale, scale))
  const nearNotes = cached((side: number) => noteLayer(scene, 2 * NEAR_TILE, side))
  const nearText = cached((scale: number) => textLayer(scene, NEAR_TILE, FONT_SIZE * scale))
  const nearInk = inkMeshLayer(scene, NEAR_TILE)
  const layersAt = (zoom: number): Layer[] =>
    zoom < DETAIL_ZOOM
      ? [farNotes(spriteSide(zoom)), farInk(atlasScale(zoom))]
      : [nearNotes(spriteSide(zoom)), nearText(atlasScale(zoom)), nearInk]

  const stage = new Container()
  const world = stage.addChild(new Container({ isRenderGroup: true }))
  return {
    name: 'PixiJS',
    canvas,
    draw(camera: Camera): void {
      const view = viewOf(camera)
      const tiles = layersAt(camera.zoom * scene.pixelRatio).flatMap((layer) => layer(view))
      if (tiles.length !== world.children.length || tiles.some((tile, at) => tile !== world.children[at])) {
        world.removeChildren()
        for (const tile of tiles) world.addChild(tile)
      }
      world.scale.set(camera.zoom)
      world.position.set(-camera.x * camera.zoom, -camera.y * camera.zoom)
      renderer.render(stage)
    },
    finish: () => readWebGlPixel(renderer.gl),
    destroy(): void {
      renderer.destroy({ releaseGlobalResources: true })
    },
  }
}
