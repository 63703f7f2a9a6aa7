import { rasteriser, type Contender } from '../contender.js'
import type { Session } from '../session.js'
import { CanvasPeer, type CanvasStyle } from './canvas-peer.js'
import type { PeerScene } from './peer-scene.js'

/**
 * Canvas 2D in each style. Without a GPU its fast form is `willReadFrequently`. With one that may not be so,
 * and both forms run.
 */
export function canvasPeers(session: Session, scene: PeerScene, styles: CanvasStyle[]): Contender[] {
  if (session.isAlone) return []
  const forms = rasteriser().software ? [false] : [false, true]
  return forms.flatMap((accelerated) =>
    styles.map((style) => session.own(new CanvasPeer(scene, style, accelerated))),
  )
}

/** PixiJS starts a frame loop of its own, so it is loaded only by the cases that race it. */
export async function pixiPeers(session: Session, scene: PeerScene): Promise<Contender[]> {
  if (session.isAlone) return []
  const { createPixiPeer } = await import('./pixi-peer.js')
  return [session.own(await createPixiPeer(scene))]
}
