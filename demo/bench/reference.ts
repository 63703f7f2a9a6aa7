import { CanvasPeer } from './peers/canvas-peer.js'
import type { PeerScene } from './peers/peer-scene.js'
import { copyOf, differenceOf, pictureOf, type Picture } from './picture.js'
import type { Laps } from './race.js'
import type { Session } from './session.js'

/** Holds every picture that was kept against an untimed drawing of `scene`, and shows the last of each. */
export function faultsOf(session: Session, all: Laps[], scene: PeerScene, Peer = CanvasPeer): string[] {
  if (!session.checksPictures) return []
  const reference = session.own(new Peer(scene, 'reference'))
  const expected = new Map<number, Picture>()
  const faults: string[] = []
  for (const { contender, pictures, lastCopy } of all) {
    const wrong: string[] = []
    for (const [frame, { camera, picture }] of pictures) {
      if (!expected.has(frame)) {
        reference.draw(camera)
        expected.set(frame, pictureOf(copyOf(reference.canvas)))
      }
      const difference = differenceOf(picture, expected.get(frame)!, contender.simplified)
      if (difference) wrong.push(`frame ${frame}: ${difference}`)
    }
    session.show(contender.name, lastCopy!)
    if (wrong.length === 0) continue
    const share = `${wrong.length} of ${pictures.size} checked frames`
    faults.push(`${contender.name} does not show the scene in ${share} (${wrong.slice(0, 3).join('; ')})`)
  }
  session.show('reference', copyOf(reference.canvas))
  return faults
}
