import diff from 'fast-diff'

/** One UTF-16 unit. It keeps its place in the text after it is deleted, so that undo can put it back there. */
export interface Letter {
  readonly text: string
  isShown: boolean
}

/** The letters that a change showed or hid, each with whether it was shown before. */
export type LetterChanges = Map<Letter, boolean>

/**
 * An item's text as letters with identities. An undo step remembers its own letters, not positions or a whole
 * text, so it can be taken back however much others have typed around and between them.
 */
export class TrackedText {
  private letters: Letter[] = []

  constructor(text: string) {
    this.follow(text)
  }

  get text(): string {
    return this.letters.reduce((text, letter) => (letter.isShown ? text + letter.text : text), '')
  }

  /** Brings the letters up to date with the item's text. */
  follow(text: string): LetterChanges {
    const changes: LetterChanges = new Map()
    const earlier = this.letters
    const parts = diff(this.text, text)
    this.letters = []
    let next = 0
    for (const [operation, part] of parts) {
      for (const character of part.split('')) {
        if (operation === diff.INSERT) {
          const letter = { text: character, isShown: true }
          this.letters.push(letter)
          changes.set(letter, false)
          continue
        }
        while (!earlier[next].isShown) this.letters.push(earlier[next++])
        const letter = earlier[next++]
        this.letters.push(letter)
        letter.isShown = operation === diff.EQUAL
        if (!letter.isShown) changes.set(letter, true)
      }
    }
    this.letters = this.letters.concat(earlier.slice(next))
    return changes
  }

  /** Takes changes back, and returns the changes that this made. */
  revert(changes: LetterChanges): LetterChanges {
    const made: LetterChanges = new Map()
    for (const [letter, wasShown] of changes) {
      if (letter.isShown !== wasShown) made.set(letter, letter.isShown)
      letter.isShown = wasShown
    }
    return made
  }
}
