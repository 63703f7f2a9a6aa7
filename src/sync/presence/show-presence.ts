import { Listeners } from '../../board/listeners.js'
import type { Editor } from '../../editor/editor-api.js'
import { sameJson } from '../../fields/json.js'
import { LIMITS } from '../../fields/limits.js'
import type { Room } from '../sync-api.js'
import { box, numbersOf, PeerFigure } from './peer-figure.js'
import { publish } from './publish.js'

export interface PresenceView {
  /** The id of the peer whose view the camera keeps to. It ends when the user moves the camera, or the peer leaves. */
  readonly following: string | undefined
  follow(peerId: string | undefined): void
  /** Calls `listener` when `following` changes. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void
  destroy(): void
}

/** For a user who asks for less motion, the camera jumps once the leader's has rested this many milliseconds. */
const REST = 200

/** Shows the others' cursors, selections, strokes and drags in an editor, and shows them its user's. */
export function showPresence<Name extends string>(shown: Editor<Name>, { presence }: Room): PresenceView {
  const editor = shown as unknown as Editor<string>
  const { board, renderer } = editor
  const layer = box(
    renderer.canvas.parentElement!,
    'position: absolute; inset: 0; overflow: hidden; pointer-events: none; direction: ltr; isolation: isolate',
  )
  // Under the editor's own handles, and out of a screen reader's way: the list of who is here is the app's to give.
  renderer.canvas.after(layer)
  layer.ariaHidden = 'true'
  const figures = new Map<string, PeerFigure>()
  const listeners = new Listeners<[]>()
  let following: string | undefined
  /** Where following last put the camera. Anywhere else, the user has moved it. */
  let followedCamera: unknown

  function follow(peerId: string | undefined): void {
    if (peerId === following) return
    following = peerId
    clearTimeout(resting)
    followedCamera = undefined
    showPeers()
    listeners.post()
    listeners.flush()
  }

  function keepUp(view: number[] | undefined): void {
    const { width, height } = renderer.viewport
    if (!view?.every((value) => Math.abs(value) <= LIMITS.coordinate)) return
    const [minX, minY, maxX, maxY] = view
    const fit = Math.min(width / (maxX - minX), height / (maxY - minY))
    if (!(fit > 0 && fit < Infinity)) return
    followedCamera = undefined
    // First, since the renderer holds the zoom within its limits.
    renderer.setCamera({ zoom: fit })
    const { zoom } = renderer.camera
    renderer.setCamera({ x: (minX + maxX - width / zoom) / 2, y: (minY + maxY - height / zoom) / 2 })
    followedCamera = renderer.camera
  }

  const stillness = layer.ownerDocument.defaultView!.matchMedia('(prefers-reduced-motion: reduce)')
  let resting: ReturnType<typeof setTimeout> | undefined
  let followedView: unknown
  function showPeers(): void {
    const here = new Map(presence.peers.map((peer) => [peer.id, peer]))
    for (const [id, figure] of figures) if (!here.has(id) && figures.delete(id)) figure.remove()
    for (const [id, peer] of here) {
      if (!figures.has(id)) figures.set(id, new PeerFigure(layer, renderer))
      figures.get(id)!.show(peer)
    }
    const leader = here.get(following!)
    layer.style.boxShadow = leader ? `inset 0 0 0 3px ${leader.color}` : ''
    if (!leader) return follow(undefined)
    if (followedCamera && leader.fields.view === followedView) return
    const view = numbersOf((followedView = leader.fields.view), 4)
    clearTimeout(resting)
    if (followedCamera && stillness.matches) resting = setTimeout(keepUp, REST, view)
    else keepUp(view)
  }

  showPeers()
  const stops = [
    presence.subscribe(showPeers),
    board.subscribe((changes) => figures.forEach((figure) => figure.boardChanged(changes))),
    renderer.subscribe('camera', () => {
      if (followedCamera && !sameJson(followedCamera, renderer.camera)) follow(undefined)
      for (const figure of figures.values()) figure.place()
    }),
    publish(editor, presence, () => following !== undefined),
  ]

  return {
    get following() {
      return following
    },
    follow,
    subscribe: (listener) => listeners.add(listener),
    destroy() {
      clearTimeout(resting)
      for (const stop of stops.splice(0)) stop()
      for (const figure of figures.values()) figure.remove()
      figures.clear()
      layer.remove()
    },
  }
}
