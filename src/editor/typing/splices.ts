import diff from 'fast-diff'

/** `text` in place of the UTF-16 units from `start` up to `end`. */
export interface Splice {
  start: number
  end: number
  text: string
}

/** The one splice that covers all that differs. */
export function spliceBetween(before: string, after: string): Splice {
  const shorter = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < shorter && before[head] === after[head]) head++
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) }
}

/** The least splices that turn one text into the other. Each counts in the text that those before it leave. */
export function splicesBetween(before: string, after: string): Splice[] {
  const splices: Splice[] = []
  let at = 0
  for (const [operation, part] of diff(before, after)) {
    if (operation === diff.INSERT) splices.push({ start: at, end: at, text: part })
    if (operation === diff.DELETE) splices.push({ start: at, end: at + part.length, text: '' })
    else at += part.length
  }
  return splices
}

/** Both changes to `base`: the user's, which is in one place, and someone else's, which may be in many. */
export function mergeTexts(base: string, mine: string, theirs: string): string {
  if (base === theirs) return mine
  const { start, end, text } = spliceBetween(base, mine)
  let [merged, unplaced, at] = ['', text, 0]
  for (const [operation, part] of diff(base, theirs)) {
    const isTheirs = operation === diff.INSERT
    for (const unit of part.split('')) {
      // New letters follow those before the caret, and a replacement stands where what it replaces stood.
      if (at >= start && (start === end || !isTheirs)) [merged, unplaced] = [merged + unplaced, '']
      if (isTheirs || (operation === diff.EQUAL && (at < start || at >= end))) merged += unit
      if (!isTheirs) at++
    }
  }
  return merged + unplaced
}
