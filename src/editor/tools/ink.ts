import type { Note, StrokeSample } from '../../kinds/item.js'
import { LIMITS } from '../../fields/limits.js'
import { STROKE_DEFAULTS } from '../../kinds/stroke/stroke.js'
import type { LiveStrokeHandle } from '../../render/renderer-api.js'
import type { EditorContext } from '../context.js'
import type { InkStyle } from '../editor-api.js'
import { clamp } from '../frame.js'
import { covers, OVERHANG, settleInk, topPaperAt } from '../sticking.js'
import { scaleEnd } from '../transform.js'
import type { Gesture, Pointer, Sample, ToolBehaviour } from './gesture.js'
import { ringCursor } from './ring-cursor.js'

type Fields = InkStyle & { size: number }

const MOST_LINE_SAMPLES = 256
/** What pens without a sensor report, all through a stroke. */
const FIXED_PRESSURES = [0, 0.5, 1]
/** The pressure that a sample without one is drawn with. */
const MIDDLE_PRESSURE = 0.5

/** A style in CSS pixels as a stroke's fields in board units. */
function fieldsAt(style: InkStyle, zoom: number): Fields {
  return {
    ...style,
    size: (style.size ?? STROKE_DEFAULTS.size) / zoom,
    start: style.start && scaleEnd(style.start, 1 / zoom),
    end: style.end && scaleEnd(style.end, 1 / zoom),
  }
}

/** The samples after `from` on a straight line. Steps of half a size keep simulated pressure at its middle. */
function lineBetween(from: Sample, to: Sample, size: number): Sample[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  const count = clamp(Math.ceil(Math.hypot(dx, dy) / (size / 2)), 1, MOST_LINE_SAMPLES)
  return Array.from({ length: count }, (_, i) => ({
    x: from.x + (dx * (i + 1)) / count,
    y: from.y + (dy * (i + 1)) / count,
    pressure: from.pressure,
  }))
}

/** One stroke being drawn: freehand, or ruled from its last point for as long as Shift is held. */
class Drawing implements Gesture {
  readonly isPrecious = true
  private readonly step = {}
  private samples: Sample[] = []
  private live: LiveStrokeHandle | undefined
  /** The ruled part, which is redrawn as the pointer moves and joins the stroke when Shift is let go. */
  private ruled: { samples: Sample[]; live: LiveStrokeHandle } | undefined
  /** The note that it has stayed on so far. An ink filter shows ink on paper in another colour than ink off it. */
  private paper: Note | undefined
  /** Until the pen has shown that it has a sensor, it draws as a mouse does. */
  private hasPressure = false

  constructor(
    private readonly context: EditorContext,
    private fields: Fields,
    start: Pointer,
  ) {
    this.paper = topPaperAt(context.board, start.board)?.item as Note | undefined
    // A ruled line has no speed or pressure to speak of, and is even.
    if (start.shift) this.fields = { ...fields, simulatePressure: false }
    this.add(start.shift ? { ...start.board, pressure: undefined } : start.samples[0])
  }

  move({ samples, shift }: Pointer): void {
    if (shift) return this.rule(samples.at(-1)!)
    this.keepRuled()
    for (const sample of samples) this.add(sample)
  }

  end(): void {
    this.keepRuled()
    this.commit()
  }

  cancel(): void {
    this.ruled?.live.end()
    this.live?.end()
    this.context.history.cancel(this.step)
  }

  private rule(to: Sample): void {
    const from = this.samples.at(-1)!
    const samples = lineBetween(from, to, this.fields.size)
    this.ruled?.live.end()
    this.ruled = { samples, live: this.show([from, ...samples]) }
  }

  private show(samples: readonly Sample[]): LiveStrokeHandle {
    const live = this.context.renderer.beginStroke({ ...this.strokeFields(), noteId: this.paper?.id })
    for (const sample of samples) live.add(...this.stored(sample))
    return live
  }

  private strokeFields(): Fields {
    return { ...this.fields, simulatePressure: this.fields.simulatePressure ?? !this.hasPressure }
  }

  private stored({ x, y, pressure }: Sample): StrokeSample {
    return pressure === undefined ? [x, y] : [x, y, this.hasPressure ? pressure : MIDDLE_PRESSURE]
  }

  private keepRuled(): void {
    const { ruled } = this
    this.ruled = undefined
    ruled?.live.end()
    for (const sample of ruled?.samples ?? []) this.add(sample)
  }

  private add(sample: Sample): void {
    const last = this.samples.at(-1)
    if (last?.x === sample.x && last.y === sample.y && last.pressure === sample.pressure) return
    if (last && this.samples.length >= LIMITS.strokePoints) {
      this.commit()
      this.add(last)
    }
    const leavesPaper = this.paper && !covers(this.paper, sample, OVERHANG)
    const showsPressure = !this.hasPressure && !FIXED_PRESSURES.includes(sample.pressure ?? 0)
    if (leavesPaper) this.paper = undefined
    if (showsPressure) this.hasPressure = true
    if (leavesPaper || showsPressure) {
      this.live?.end()
      this.live = undefined
    }
    this.live ??= this.show(this.samples)
    this.live.add(...this.stored(sample))
    this.samples.push(sample)
  }

  private commit(): void {
    const { board, history, attempt } = this.context
    const points = this.samples.map((sample) => this.stored(sample))
    attempt(() =>
      history.record(
        () => board.addStroke({ ...this.strokeFields(), ...settleInk(board, points) }),
        this.step,
      ),
    )
    this.live?.end()
    this.live = undefined
    this.samples = []
  }
}

export function inkTool(name: 'pen' | 'highlighter'): ToolBehaviour {
  return {
    cursor: ({ store }) =>
      ringCursor(clamp((store.state.styles[name].size ?? STROKE_DEFAULTS.size) / 2, 2.5, 30)),
    press(context, start) {
      const style = context.store.state.styles[name]
      return new Drawing(context, fieldsAt(style, context.renderer.camera.zoom), start)
    },
  }
}
