import type { BaseContext } from '../base-context.js'
import type { ToolEvent } from '../tool-api.js'
import { canTick, openLink, targetAt, toggleTick } from './targets.js'

/** The usual longest gap in a double-click, in milliseconds. */
const DOUBLE_CLICK = 500

/**
 * A click on a tick box ticks it. A click on a link opens it once its item is selected, so that a note which is all
 * link can still be picked up and typed in. With Ctrl or ⌘, or where the item cannot be edited, it opens at once.
 */
export class TargetClicks {
  private pressedAt = -Infinity

  constructor(private readonly context: BaseContext) {}

  /** What a click would do here, if anything. */
  actionAt({ item, point, shift, command }: ToolEvent): (() => void) | undefined {
    const { context } = this
    const { link, tick } = (!shift && targetAt(context, item, point)) || {}
    if (!item) return undefined
    if (tick && canTick(context, item)) return () => toggleTick(context, item, tick)
    const opens = command || context.selection.has(item.id) || !canTick(context, item)
    return link && opens ? () => openLink(context, link) : undefined
  }

  /** The same for a press. The second of a double-click opens no link. */
  press(event: ToolEvent): (() => void) | undefined {
    const now = performance.now()
    const isSecond = now - this.pressedAt < DOUBLE_CLICK
    const isLink = targetAt(this.context, event.item, event.point)?.link !== undefined
    this.pressedAt = isLink ? now : -Infinity
    return isLink && isSecond && !event.command ? undefined : this.actionAt(event)
  }

  /** Two clicks on a tick box are two ticks, and no double-click. */
  isOnTick({ item, point }: ToolEvent): boolean {
    return targetAt(this.context, item, point)?.tick !== undefined
  }
}
