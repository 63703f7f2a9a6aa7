import type { Ruling } from '../../index.js'
import type { Words } from '../words/english.js'
import { radios, type Field } from './fields.js'

/** A choice of how paper is ruled, in which `undefined` is plain. */
export function rulings(
  words: Words,
  label: string,
  choose: (ruling: Ruling | undefined) => void,
): Field<Ruling | undefined> {
  const field = radios(label, Object.entries(words.rulings), (name) =>
    choose(name === 'plain' ? undefined : (name as Ruling)),
  )
  return { element: field.element, show: (ruling) => field.show(ruling ?? 'plain') }
}
