import { useInsertionEffect, useRef } from 'react'

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (Object(value) === value && Object.getPrototypeOf(value) === Object.prototype)

/** Whether two values differ in nothing but their functions. Anything but a list or plain object goes by identity. */
function isAlike(a: unknown, b: unknown): boolean {
  if (typeof a === 'function' && typeof b === 'function') return true
  if (!isData(a) || !isData(b) || a === b) return Object.is(a, b)
  return Object.keys({ ...a, ...b }).every((key) => isAlike(a[key], b[key]))
}

/** A copy whose functions call those that are in the same place in `latest()`. */
function forwarded<Value>(value: Value, latest: () => unknown, holder?: () => unknown): Value {
  if (typeof value === 'function') {
    const call = (...values: unknown[]): unknown =>
      ((latest() ?? value) as typeof call).apply(holder?.(), values)
    return call as Value
  }
  if (!isData(value)) return value
  const inner = (key: string | number): unknown =>
    forwarded(value[key], () => (latest() as typeof value | undefined)?.[key], latest)
  const copy = Array.isArray(value)
    ? value.map((_, at) => inner(at))
    : Object.fromEntries(Object.keys(value).map((key) => [key, inner(key)]))
  return copy as Value
}

/**
 * Options that keep their identity for as long as only their functions change, and call the newest of those. So a
 * tool or a callback can be written in the component, and see its state, without starting the editor again.
 */
export function useOptions<Options extends object>(options: Options): Options {
  const latest = useRef(options)
  const stable = useRef<Options>(undefined)
  useInsertionEffect(() => void (latest.current = options))
  if (!isAlike(stable.current, options)) stable.current = forwarded(options, () => latest.current)
  return stable.current!
}
