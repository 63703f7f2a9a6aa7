/** The signs at each place of a US keyboard, without and with Shift. */
const SIGNS: Record<string, string> = {
  Backquote: '`~',
  Minus: '-_',
  Equal: '++',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
}

/** What the key would be on a US keyboard, for one whose own sign is not in the table. */
function keyAtPlace({ code, key, shiftKey }: KeyboardEvent): string | undefined {
  // Dvorak and AZERTY have signs where a US keyboard has letters, and those letters somewhere else.
  if (code.startsWith('Key')) return /^[ -~]$|^Dead$/.test(key) ? undefined : code.slice(3)
  return /^Digit(.)$/.exec(code)?.[1] ?? SIGNS[code]?.[Number(shiftKey)]
}

/**
 * A key press as the table of shortcuts spells it, whatever the keyboard's layout. A key goes by its sign, and by its
 * place where the sign is neither a Latin letter, a digit nor one of `knownKeys`.
 */
export function chordOf(event: KeyboardEvent, knownKeys: ReadonlySet<string>): string {
  const { altKey, code, ctrlKey, metaKey, shiftKey } = event
  let key = /^[a-z]$/.test(event.key) ? event.key.toUpperCase() : event.key
  if (key.startsWith('Arrow')) key = 'Arrows'
  else if (shiftKey && /^Digit[012]$/.test(code)) key = code.slice(-1)
  else if (key === '=') key = '+'
  else if (shiftKey && code.startsWith('Bracket')) key = { ']': '}', '[': '{' }[key] ?? key
  const isKnown = knownKeys.has(key) || /^[A-Z\d]/.test(key === 'Dead' ? '' : key)
  const hasAltGraph = event.getModifierState('AltGraph')
  if (!isKnown && !hasAltGraph) key = keyAtPlace(event) ?? key
  // Layouts differ in which signs need Shift or AltGr, so there neither counts.
  const isSign = /^[^A-Z\d]$/.test(key)
  const isAltPartOfSign = isSign && isKnown && (hasAltGraph || altKey)
  return [
    (metaKey || (ctrlKey && !isAltPartOfSign)) && 'Mod',
    altKey && !isAltPartOfSign && 'Alt',
    shiftKey && !isSign && 'Shift',
    key,
  ]
    .filter(Boolean)
    .join(' ')
}
