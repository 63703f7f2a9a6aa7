/** CSS pixels between a floating box and what it belongs to, and between it and the window's edge. */
const GAP = 8

export type Side = 'above' | 'below'

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value))

/** Puts a fixed box on one side of `anchor`, or on the other if that has more of the room it needs. */
export function placeBeside(box: HTMLElement, anchor: DOMRect, side: Side): void {
  const { innerWidth, innerHeight } = box.ownerDocument.defaultView!
  box.style.maxHeight = ''
  const { offsetWidth: width, offsetHeight: height } = box
  const room = { above: anchor.top - 2 * GAP, below: innerHeight - anchor.bottom - 2 * GAP }
  const other = side === 'above' ? 'below' : 'above'
  const chosen = room[side] >= height || room[side] >= room[other] ? side : other

  // Held by the edge nearest the anchor, so that a box that grows does so away from it.
  box.style.top = chosen === 'below' ? `${anchor.bottom + GAP}px` : 'auto'
  box.style.bottom = chosen === 'above' ? `${innerHeight - anchor.top + GAP}px` : 'auto'
  box.style.left = `${clamp(anchor.left + (anchor.width - width) / 2, GAP, innerWidth - width - GAP)}px`
  box.style.maxHeight = `${room[chosen]}px`
}

/** Puts a fixed box with a corner at a point of the window, as a context menu opens: downward and with the text. */
export function placeAt(box: HTMLElement, { x, y }: { x: number; y: number }): void {
  const window = box.ownerDocument.defaultView!
  box.style.maxHeight = `${window.innerHeight - 2 * GAP}px`
  const { offsetWidth: width, offsetHeight: height } = box
  const fitsRight = x + width + GAP <= window.innerWidth
  const prefersLeft = window.getComputedStyle(box).direction === 'rtl' && x >= width + GAP
  box.style.left = `${clamp(fitsRight && !prefersLeft ? x + 2 : x - 2 - width, GAP, window.innerWidth - width - GAP)}px`
  box.style.top = `${clamp(y + 2, GAP, window.innerHeight - height - GAP)}px`
}
