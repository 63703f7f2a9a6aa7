import { LIMITS } from '../../fields/limits.js'
import { boardToBox } from '../../geometry/box.js'
import type { Note, StrokeSample } from '../../kinds/item.js'
import { INK_DEFAULTS, scaleEnd } from '../../marks/ink-options.js'
import type { LiveStrokeHandle } from '../../render/renderer-api.js'
import type { BaseContext } from '../base-context.js'
import { clamp, covers } from '../box-points.js'
import type { InkStyle } from '../editor-api.js'
import { noteUnder, OVERHANG } from '../sticking.js'
import type { Gesture, Sample, ToolDefinition, ToolEvent } from '../tool-api.js'
import { ringCursor } from './ring-cursor.js'

type Fields = InkStyle & { size: number }

const MOST_LINE_SAMPLES = 256
/** In CSS pixels. Samples are rounded to a power of two at least this fine, which takes fewer bytes to store and send. */
const PRECISION = 1 / 128
/** What pens without a sensor report, all through a stroke. */
const FIXED_PRESSURES = [0, 0.5, 1]
/** The pressure that a sample without one is drawn with. */
const MIDDLE_PRESSURE = 0.5

/** A style in CSS pixels as a stroke's fields in board units. */
function fieldsAt(style: InkStyle, zoom: number): Fields {
  return {
    ...style,
    size: (style.size ?? INK_DEFAULTS.size) / zoom,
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
  readonly keepsWork = true
  private samples: Sample[] = []
  private live: LiveStrokeHandle | undefined
  /** The same, for those who watch the editor's activity. */
  private reported: { fields: Fields; samples: StrokeSample[] } | undefined
  /** The ruled part, which is redrawn as the pointer moves and joins the stroke when Shift is let go. */
  private ruled: { samples: Sample[]; live: LiveStrokeHandle } | undefined
  /** The note that it has stayed on so far. An ink filter shows ink on paper in another colour than ink off it. */
  private paper: Note | undefined
  /** Until the pen has shown that it has a sensor, it draws as a mouse does. */
  private hasPressure = false

  constructor(
    private readonly context: BaseContext,
    private fields: Fields,
    start: ToolEvent,
  ) {
    this.paper = noteUnder(context.index, [start.point])
    // A ruled line has no speed or pressure to speak of, and is even.
    if (start.shift) this.fields = { ...fields, simulatePressure: false }
    this.add(start.shift ? { ...start.point, pressure: undefined } : start.samples[0])
  }

  move({ samples, shift }: ToolEvent): void {
    if (shift) return this.rule(samples.at(-1)!)
    this.keepRuled()
    for (const sample of samples) this.add(sample)
    this.context.events.report({ stroke: this.reported })
  }

  up(): void {
    this.keepRuled()
    this.commit()
  }

  cancel(): void {
    this.ruled?.live.end()
    this.hide()
  }

  private rule(to: Sample): void {
    const from = this.samples.at(-1)!
    const samples = lineBetween(from, to, this.fields.size)
    this.ruled?.live.end()
    this.ruled = { samples, live: this.show([from, ...samples]) }
  }

  private show(samples: readonly Sample[]): LiveStrokeHandle {
    const live = this.context.renderer.beginStroke(this.shownFields())
    for (const sample of samples) live.add(...this.stored(sample))
    return live
  }

  private hide(): void {
    this.live?.end()
    this.live = this.reported = undefined
    this.context.events.report({ stroke: undefined })
  }

  private shownFields(): Fields & { noteId: string | undefined } {
    return {
      ...this.fields,
      simulatePressure: this.fields.simulatePressure ?? !this.hasPressure,
      noteId: this.paper?.id,
    }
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
    if (leavesPaper || showsPressure) this.hide()
    this.live ??= this.show(this.samples)
    this.reported ??= {
      fields: this.shownFields(),
      samples: this.samples.map((earlier) => this.stored(earlier)),
    }
    this.live.add(...this.stored(sample))
    this.reported.samples.push(this.stored(sample))
    this.samples.push(sample)
  }

  private commit(): void {
    const { board, index, renderer } = this.context
    const note = noteUnder(index, this.samples)
    const step = 2 ** Math.floor(Math.log2(PRECISION / renderer.camera.zoom))
    // Adding 0 turns −0 into 0.
    const round = (value: number): number => Math.round(value / step) * step + 0
    const points = this.samples.map((sample) => {
      const { x, y } = note ? boardToBox(note, sample) : sample
      return this.stored({ x: round(x), y: round(y), pressure: sample.pressure })
    })
    this.hide()
    this.samples = []
    board.addStroke({ ...this.shownFields(), noteId: note?.id, points })
  }
}

export function inkTool(context: BaseContext, name: 'pen' | 'highlighter', style: InkStyle): ToolDefinition {
  return {
    name,
    makes: 'stroke',
    style,
    cursor: () =>
      ringCursor(clamp((context.store.state.styles[name].size ?? INK_DEFAULTS.size) / 2, 2.5, 30)),
    down: (start) => new Drawing(context, fieldsAt(start.style, context.renderer.camera.zoom), start),
  }
}
