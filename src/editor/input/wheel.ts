import { clamp } from '../../geometry/measure.js'
import type { EditorContext } from '../context.js'
import { isPageScrolling } from './page-scrolling.js'

const LINE_PIXELS = 20
/** Browsers report a trackpad pinch by a factor k as ctrl+wheel with deltaY = −100 ln k. */
const PINCH_PIXELS = 100
/** A notch of a mouse wheel is 100 pixels or more, which would be a leap. */
const MOST_ZOOM_PIXELS = 25

/** Safari's own event for a trackpad pinch. `scale` counts from the start of it. */
interface SafariGesture extends Event {
  scale: number
  clientX: number
  clientY: number
}

/** The wheel and two fingers on a trackpad pan. With ctrl, or pinched, they zoom about the pointer. */
export function listenToWheel(context: EditorContext, isTouched: () => boolean): void {
  const { renderer, root, screenMapper, signal, typing, view } = context
  let lastScale: number | undefined

  const onWheel = (event: WheelEvent): void => {
    if (isPageScrolling(context)) return
    event.preventDefault()
    // Firefox chooses its unit when deltaMode is read, so that comes first.
    const unit = [1, LINE_PIXELS, renderer.viewport.height][event.deltaMode]
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit]
    if (event.ctrlKey || event.metaKey) {
      const pixels = clamp(dy, -MOST_ZOOM_PIXELS, MOST_ZOOM_PIXELS)
      view.zoomBy(Math.exp(-pixels / PINCH_PIXELS), screenMapper()(event))
    } else if (event.shiftKey && dx === 0) view.panBy(-dy, 0)
    else if (!typing.fieldAt(event)?.scrollBy(dy)) view.panBy(-dx, -dy)
  }

  const onGesture = (event: Event): void => {
    if (isPageScrolling(context)) return
    event.preventDefault()
    const gesture = event as SafariGesture
    // On a touch screen the same pinch also arrives as pointers.
    if (isTouched() || !(gesture.scale > 0 && gesture.scale < Infinity)) return
    if (event.type === 'gesturechange' && lastScale !== undefined) {
      const point = screenMapper()(gesture)
      view.zoomBy(gesture.scale / lastScale, Number.isFinite(point.x + point.y) ? point : view.middle)
    }
    lastScale = gesture.scale
  }

  root.addEventListener('wheel', onWheel, { signal, passive: false })
  for (const type of ['gesturestart', 'gesturechange', 'gestureend']) {
    root.addEventListener(type, onGesture, { signal })
  }
}
