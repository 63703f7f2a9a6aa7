import { LIMITS } from '../../fields/limits.js'
import type { Point } from '../../geometry/bounds.js'
import { boardToBox } from '../../geometry/box.js'
import { lineOfFigure } from '../../geometry/figure.js'
import { clamp } from '../../geometry/measure.js'
import type { Stroke, StrokeSample } from '../../kinds/item.js'
import { INK_DEFAULTS, scaleEnd } from '../../marks/ink-options.js'
import type { LiveStrokeHandle } from '../../render/renderer-api.js'
import type { BaseContext } from '../base-context.js'
import { inAngleSteps } from '../box-points.js'
import type { InkStyle } from '../editor-api.js'
import { noteUnder } from '../sticking.js'
import type { Gesture, Sample, ToolDefinition, ToolEvent } from '../tool-api.js'
import { HeldFigure, replaceWithFigure } from './held-figure.js'
import { ringCursor } from './ring-cursor.js'
import { MIDDLE_PRESSURE, Ruler } from './ruler.js'

type Fields = InkStyle & { size: number }

/** In CSS pixels. Samples are rounded to a power of two at least this fine, which takes fewer bytes to store and send. */
const PRECISION = 1 / 128
/** What pens without a sensor report, all through a stroke. */
const FIXED_PRESSURES = [0, 0.5, 1]

/** A style in CSS pixels as a stroke's fields in board units. */
function fieldsAt(style: InkStyle, zoom: number): Fields {
  return {
    ...style,
    size: (style.size ?? INK_DEFAULTS.size) / zoom,
    start: style.start && scaleEnd(style.start, 1 / zoom),
    end: style.end && scaleEnd(style.end, 1 / zoom),
  }
}

function showStroke(
  { renderer }: BaseContext,
  fields: Fields,
  samples: readonly StrokeSample[],
): LiveStrokeHandle {
  const live = renderer.beginStroke(fields)
  for (const sample of samples) live.add(...sample)
  return live
}

/** Adds a stroke through samples in board space, stuck to the note that it is mostly on. */
function addStroke(
  { board, index, renderer }: BaseContext,
  fields: Fields,
  samples: readonly StrokeSample[],
): string {
  const places = samples.map(([x, y]) => ({ x, y }))
  const note = noteUnder(index, places)
  const step = 2 ** Math.floor(Math.log2(PRECISION / renderer.camera.zoom))
  // Adding 0 turns −0 into 0.
  const round = (value: number): number => Math.round(value / step) * step + 0
  const points = samples.map(([, , ...pressure], at) => {
    const { x, y } = note ? boardToBox(note, places[at]) : places[at]
    return [round(x), round(y), ...pressure] as StrokeSample
  })
  return board.addStroke({ ...fields, noteId: note?.id, points })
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
  private isFreehand = true
  private readonly held: HeldFigure | undefined
  /** Until the pen has shown that it has a sensor, it draws as a mouse does. */
  private hasPressure = false

  constructor(
    private readonly context: BaseContext,
    private fields: Fields,
    private readonly ruler: Ruler,
    start: ToolEvent,
    recognizes: boolean,
  ) {
    if (recognizes) this.held = new HeldFigure(context, (line) => this.showFigure(line))
    // A ruled line has no speed or pressure to speak of, and is even.
    if (start.shift) this.fields = { ...fields, simulatePressure: false }
    this.add(start.shift ? { ...start.point, pressure: this.usualPressure() } : start.samples[0])
  }

  move({ samples, shift }: ToolEvent): void {
    if (shift) return this.rule(samples.at(-1)!)
    // The pointer is seldom on the ruled line, and letting go of Shift is no move toward it.
    const wasRuled = this.keepRuled()
    for (const sample of wasRuled && samples.length === 1 ? [] : samples) this.add(sample)
    if (this.isFreehand) this.held?.follow(this.samples)
    this.context.events.report({ stroke: this.reported })
  }

  up(event: ToolEvent): void {
    const { context, held } = this
    const figure = held?.figure
    held?.stop()
    this.keepRuled()
    const id = this.commit()
    if (figure)
      replaceWithFigure(context, id, figure, event, () =>
        addStroke(context, ...this.cleanInk(lineOfFigure(figure))),
      )
  }

  cancel(): void {
    this.held?.stop()
    this.ruled?.live.end()
    this.hide()
  }

  private usualPressure(): number | undefined {
    return this.ruler.pressure === MIDDLE_PRESSURE ? undefined : this.ruler.pressure
  }

  private rule(toward: Point): void {
    const from = this.samples.at(-1)!
    const samples = this.ruler
      .line(from, inAngleSteps(from, toward), this.fields.size)
      .map((point) => ({ ...point, pressure: from.pressure }))
    this.isFreehand = false
    this.held?.stop()
    this.ruled?.live.end()
    this.ruled = { samples, live: this.show([from, ...samples]) }
  }

  private cleanInk(line: readonly Point[]): [Fields, StrokeSample[]] {
    const { fields, ruler } = this
    const even = { ...fields, simulatePressure: false, streamline: 0, start: undefined, end: undefined }
    return [even, ruler.through(line, fields.size).map(({ x, y }) => [x, y, ruler.pressure])]
  }

  private showFigure(line: readonly Point[] | undefined): void {
    this.live?.end()
    this.live = line ? showStroke(this.context, ...this.cleanInk(line)) : this.show(this.samples)
  }

  private show(samples: readonly Sample[]): LiveStrokeHandle {
    return showStroke(
      this.context,
      this.shownFields(),
      samples.map((sample) => this.stored(sample)),
    )
  }

  private hide(): void {
    this.live?.end()
    this.live = this.reported = undefined
    this.context.events.report({ stroke: undefined })
  }

  private shownFields(): Fields {
    return { ...this.fields, simulatePressure: this.fields.simulatePressure ?? !this.hasPressure }
  }

  private stored({ x, y, pressure }: Sample): StrokeSample {
    return pressure === undefined ? [x, y] : [x, y, this.hasPressure ? pressure : MIDDLE_PRESSURE]
  }

  /** Returns whether there was a ruled part. */
  private keepRuled(): boolean {
    const { ruled } = this
    this.ruled = undefined
    ruled?.live.end()
    for (const sample of ruled?.samples ?? []) this.add(sample)
    return ruled !== undefined
  }

  private add(sample: Sample): void {
    const last = this.samples.at(-1)
    if (last?.x === sample.x && last.y === sample.y && last.pressure === sample.pressure) return
    if (last && this.samples.length >= LIMITS.strokePoints) {
      this.commit()
      this.add(last)
    }
    if (!this.hasPressure && !FIXED_PRESSURES.includes(sample.pressure ?? 0)) {
      this.hasPressure = true
      this.hide()
    }
    this.live ??= this.show(this.samples)
    this.reported ??= {
      fields: this.shownFields(),
      samples: this.samples.map((earlier) => this.stored(earlier)),
    }
    // While a figure is shown in its place, the hand only trembles.
    if (!this.held?.figure) this.live.add(...this.stored(sample))
    this.reported.samples.push(this.stored(sample))
    this.samples.push(sample)
  }

  private commit(): string {
    const samples = this.samples.map((sample) => this.stored(sample))
    this.hide()
    this.samples = []
    const id = addStroke(this.context, this.shownFields(), samples)
    if (this.isFreehand) this.ruler.learn(this.context.board.get(id) as Stroke)
    return id
  }
}

export function inkTool(context: BaseContext, name: 'pen' | 'highlighter', style: InkStyle): ToolDefinition {
  const { board, options, renderer, store } = context
  const ruler = new Ruler()
  const recognizes = name === 'pen' && (options.recognize ?? board.kinds.some((kind) => kind.addFigure))
  return {
    name,
    makes: 'stroke',
    style,
    cursor: () => ringCursor(clamp((store.state.styles[name].size ?? INK_DEFAULTS.size) / 2, 2.5, 30)),
    down: (start) =>
      new Drawing(context, fieldsAt(start.style, renderer.camera.zoom), ruler, start, recognizes),
  }
}
