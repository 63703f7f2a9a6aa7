import type { StrokeFields } from '../../kinds/item.js'
import type { BoardBuilder } from './board-builder.js'
import { asFields, asList } from './json/values.js'

const OPTIONS = [
  ...['size', 'thinning', 'smoothing', 'streamline', 'simulatePressure', 'easing', 'start', 'end'],
  ...['color', 'opacity'],
]

/** A JSON list of `{ points, ...options }`, as programs keep the input of `getStroke`. */
export function readStrokeList(list: readonly unknown[], builder: BoardBuilder): Promise<void> {
  return builder.each(list, list.length, 1, (member) => {
    const stroke = asFields(member, 'a stroke')
    const options = Object.fromEntries(OPTIONS.map((name) => [name, stroke[name] ?? undefined]))
    builder.stroke({ ...options, points: asList(stroke.points, 'points') } as StrokeFields)
  })
}
