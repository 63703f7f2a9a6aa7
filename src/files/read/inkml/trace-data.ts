import { InkfoldError } from '../../../error.js'
import { quote } from '../refusals.js'

/** An optional prefix, then a number (decimal or `#` hexadecimal), a boolean, `*` for "as before" or `?` for unknown. */
const VALUE =
  /\s*(?:([!'"])\s*)?(?:(?:([+-])\s*)?(#[\da-fA-F]+|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)|([TF*?]))/y

const ORDERS: Record<string, number> = { '!': 0, "'": 1, '"': 2 }

/** Far more than any pen reports. It keeps one long point from making all the others long. */
const MAX_CHANNELS = 32

interface Channel {
  /** 0 for values, 1 for differences, 2 for differences of differences. A prefix sets it until the next one. */
  order: number
  value: number
  velocity: number
  acceleration: number
}

/** The values of each point of a trace, channel by channel. An unknown value is NaN. */
export function decodeTrace(data: string, defaults: readonly (number | undefined)[]): number[][] {
  const channels: Channel[] = []
  const points: number[][] = []
  for (const listed of data.split(',')) {
    const text = listed.trim()
    if (!text) continue
    const point: number[] = []
    for (VALUE.lastIndex = 0; VALUE.lastIndex < text.length;) {
      const match = VALUE.exec(text)
      if (!match) throw new InkfoldError(`a trace has the unreadable point ${quote(text)}`)
      const [, prefix, sign, digits, symbol] = match
      const channel = (channels[point.length] ??= {
        order: 0,
        value: defaults[point.length] || 0,
        velocity: 0,
        acceleration: 0,
      })
      if (prefix) channel.order = ORDERS[prefix]
      if (symbol !== '?') {
        const magnitude = digits ? Number(digits.replace('#', '0x')) : Number(symbol === 'T')
        advance(
          channel,
          symbol === '*' ? undefined : sign === '-' ? -magnitude : magnitude,
          points.length === 0,
        )
      }
      point.push(symbol === '?' ? NaN : channel.value)
    }
    // An intermittent channel that is left out keeps its value.
    for (let column = point.length; column >= 2 && column < MAX_CHANNELS; column++) {
      const value = channels[column]?.value ?? defaults[column]
      if (value === undefined) break
      point.push(value)
    }
    points.push(point)
  }
  return points
}

function advance(channel: Channel, given: number | undefined, isFirst: boolean): void {
  const { order, value, velocity, acceleration } = channel
  if (order === 0) {
    channel.value = given ?? value
    channel.velocity = isFirst ? 0 : channel.value - value
  } else {
    channel.velocity = order === 1 ? (given ?? velocity) : velocity + (given ?? acceleration)
    channel.value = value + channel.velocity
  }
  channel.acceleration = channel.velocity - velocity
}
