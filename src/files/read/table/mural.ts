// Mural's table gives the places of its notes but not their sizes, and escapes their text as HTML.
import { lookUp } from '../json/values.js'

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }

/** The side of its usual note, which it lays out 148 apart. */
export const MURAL_NOTE_SIDE = 138

export function isFromMural(columnNames: readonly string[]): boolean {
  return columnNames.some((name) => /^sticky[ _-]?type$/i.test(name))
}

export function unescapeHtml(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi, (entity, digits?: string, name?: string) => {
    const code = Number(`0${digits}`)
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : (lookUp(ENTITIES, name) ?? entity)
  })
}
