import type * as Y from 'yjs'

const isSecondHalf = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00

/** Replaces only the part that differs, so that it merges with what others type. It never splits an emoji's two units. */
export function editText(shared: Y.Text, before: string, after: string): void {
  const shorter = Math.min(before.length, after.length)
  let start = 0
  while (start < shorter && before[start] === after[start]) start++
  if (start > 0 && isSecondHalf(before, start)) start--
  let end = 0
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++
  if (end > 0 && isSecondHalf(before, before.length - end)) end--
  shared.delete(start, before.length - start - end)
  shared.insert(start, wellFormed(after.slice(start, after.length - end)))
}

/** Half an emoji does not survive UTF-8. Replacing it here gives the author the same text as everyone else. */
export const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, '\ufffd')
