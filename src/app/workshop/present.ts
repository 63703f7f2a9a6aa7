import { ChevronLeft, ChevronRight, Presentation, X } from 'lucide'
import type { Bounds } from '../../index.js'
import type { Frame } from '../../kinds.js'
import type { PresenceView, Room } from '../../sync.js'
import { outerFramesOf } from '../board-contents.js'
import type { AppContext } from '../context.js'
import { placeBar } from '../places/show-place.js'
import { attach, closestTo, element } from '../ui/element.js'

/** How many frames on each key goes. A presenter's clicker sends the page keys. */
const STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  End: Infinity,
  Home: -Infinity,
}

/** The frames that lie in no other, row by row. One is in a row if its top is above the middle of the row's first. */
function slidesOf({ board }: AppContext): Frame[] {
  const frames = outerFramesOf(board.items())
  const rows: Frame[][] = []
  for (const frame of frames.sort((a, b) => a.y - b.y)) {
    const row = rows.at(-1)
    if (row && frame.y < row[0].y + row[0].height / 2) row.push(frame)
    else rows.push([frame])
  }
  return rows.flatMap((row) => row.sort((a, b) => a.x - b.x))
}

/** Steps through the frames, on the whole screen and with the bars out of the way. */
export function present(app: AppContext, announce: (message: string) => void): void {
  const { add, board, editor, opened, root, signal, window, words } = app
  const { renderer } = editor
  if (!board.kinds.some(({ type }) => type === 'frame')) return
  const position = element('span', { class: 'slide-position' })
  /** Its shadow dims all but the frame. */
  const spotlight = element('div', { class: 'spotlight', hidden: true })
  let slides: Frame[] = []
  let at = 0
  let toolBefore = editor.state.tool
  const isOn = (): boolean => slides.length > 0
  const boundsOfSlide = (): Bounds | undefined => (isOn() ? board.bounds(slides[at].id) : undefined)

  function go(step: number): void {
    const wanted = slides[Math.max(0, Math.min(slides.length - 1, at + step))]
    // Others may have added or removed some since the last step.
    slides = slidesOf(app)
    if (!isOn()) return stop()
    at = Math.max(
      0,
      slides.findIndex(({ id }) => id === wanted.id),
    )
    position.textContent = words.matchPosition(at + 1, slides.length)
    announce(`${position.textContent}. ${slides[at].text}`)
    editor.zoomTo(boundsOfSlide()!)
    opened.room?.presence.set({ presenting: true })
    aim()
    app.refresh()
  }

  function start(): void {
    slides = slidesOf(app)
    if (!isOn()) return void app.notify({ title: words.nothingToPresent })
    const [selected] = app.selected()
    at = Math.max(
      0,
      slides.findIndex(({ id }) => id === selected?.id),
    )
    toolBefore = editor.state.tool
    editor.select([])
    editor.setTool('laser')
    editor.focus()
    root.toggleAttribute('data-presenting', true)
    // An iPhone has no full screen, and a page may forbid it. The app's own room will then do.
    app.element.requestFullscreen?.().catch(() => {})
    go(0)
  }

  function stop(): void {
    if (!root.hasAttribute('data-presenting')) return
    slides = []
    root.toggleAttribute('data-presenting', false)
    if (app.element.matches(':fullscreen')) void window.document.exitFullscreen()
    opened.room?.presence.set({ presenting: undefined })
    editor.setTool(toolBefore)
    aim()
    app.refresh()
  }

  function aim(): void {
    const bounds = boundsOfSlide()
    spotlight.hidden = !bounds
    if (!bounds) return
    const { x, y } = renderer.toScreen({ x: bounds.minX, y: bounds.minY })
    const [width, height] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY].map(
      (side) => side * renderer.camera.zoom,
    )
    Object.assign(spotlight.style, {
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
    })
  }

  function press(event: KeyboardEvent): void {
    const isOurs = event.key === 'Escape' || (event.key in STEPS && !closestTo(event, '.bar'))
    if (!isOn() || !isOurs || closestTo(event, 'input, textarea, dialog')) return
    event.preventDefault()
    event.stopPropagation()
    if (event.key === 'Escape') stop()
    else go(STEPS[event.key])
  }

  let { viewport } = renderer
  renderer.subscribe('camera', () => {
    const hasResized =
      viewport.width !== renderer.viewport.width || viewport.height !== renderer.viewport.height
    viewport = renderer.viewport
    // After the renderer has done with the change.
    if (hasResized) queueMicrotask(() => isOn() && go(0))
    aim()
  })
  app.places.onRefresh(aim)
  root.addEventListener('keydown', press, { capture: true, signal })
  app.element.addEventListener('fullscreenchange', () => app.element.matches(':fullscreen') || stop(), {
    signal,
  })
  signal.addEventListener('abort', stop)

  renderer.canvas.after(spotlight)
  attach(app, placeBar(app, 'presenting', words.present, isOn))
  add('workshop', {
    name: 'present',
    label: words.present,
    icon: Presentation,
    keys: 'Shift P',
    group: 40,
    run: start,
  })
  add('presenting', {
    label: words.previousFrame,
    icon: ChevronLeft,
    run: () => go(-1),
    available: () => at > 0,
  })
  add('presenting', { element: position })
  add('presenting', {
    label: words.nextFrame,
    icon: ChevronRight,
    run: () => go(1),
    available: () => at < slides.length - 1,
  })
  add('presenting', { label: words.stopPresenting, icon: X, group: 90, run: stop })
}

/** Follows whoever starts to present. Someone who is busy, or has looked away, is offered the way back. */
export function followPresenter(
  { editor, notify, signal, words }: AppContext,
  { presence }: Room,
  view: PresenceView,
): void {
  let presenterId: string | undefined
  let closeOffer: (() => void) | undefined

  function update(): void {
    const presenter = presence.peers.find(({ canEdit, fields }) => canEdit && fields.presenting === true)
    const isBusy = editor.state.editing || editor.state.gesturing || presence.me.fields.presenting
    if (presenter?.id !== presenterId) {
      const before = presenterId
      presenterId = presenter?.id
      closeOffer = void closeOffer?.()
      if (presenter ? !isBusy : view.following === before) view.follow(presenterId)
    }
    if (!presenter || view.following === presenterId) closeOffer = void closeOffer?.()
    else {
      const actions = { [words.follow]: (): void => view.follow(presenterId) }
      closeOffer ??= notify({
        title: words.isPresenting(presenter.name || words.guest),
        until: 'dismissed',
        actions,
      })
    }
  }
  view.subscribe(update)
  signal.addEventListener('abort', presence.subscribe(update))
  update()
}
