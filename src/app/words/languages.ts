import type { Shell } from '../shell.js'
import { english, type Words } from './english.js'

/** Each language's name for itself, and its words, which are fetched when they are first needed. */
export const LANGUAGES: Record<string, [name: string, load: () => Promise<Words>]> = {
  en: ['English', async () => english],
  es: ['Español', async () => (await import('./spanish.js')).spanish],
  ar: ['العربية', async () => (await import('./arabic.js')).arabic],
}

/** The table for a language tag such as 'es-MX', or the English one where the package has no such language. */
export async function loadWords(language: string): Promise<Words> {
  const [code] = language.toLowerCase().split(/[-_]/)
  return Object.hasOwn(LANGUAGES, code) ? LANGUAGES[code][1]() : english
}

/** The host's language, or else the user's choice, or else that of the browser or of the page around the app. */
export async function wordsFor({ element, options, preferences }: Shell): Promise<Words> {
  const surrounding = options.page ? navigator.language : element.closest('[lang]')?.getAttribute('lang')
  const language = options.language ?? preferences.current.language ?? surrounding
  // A table that cannot be fetched must not keep people from their board.
  const words = await loadWords(String(language)).catch(() => english)
  const replaced = Object.entries(options.words ?? {}).filter(([, word]) => word !== undefined)
  return { ...words, ...Object.fromEntries(replaced) }
}
