import type { Board } from '../../board/board.js'
import { LIMITS } from '../../fields/limits.js'
import { InkfoldError } from '../../error.js'
import type { Kind } from '../../kinds/kind.js'
import { BoardBuilder, type Skipped } from './board-builder.js'
import { readBytes, readContent } from './detect-format.js'
import { Pacer, type ProgressOptions } from './pacer.js'
import { quote, Refusal, tooLarge } from './refusals.js'

export interface ReadOptions extends ProgressOptions {
  /** The file's name. It appears in errors, and its extension decides where the content does not. */
  name?: string | undefined
  /** The kinds of the new board. Without them, all comes as notes and strokes. */
  kinds?: readonly Kind[] | undefined
}

export interface ReadResult {
  /** A new board. `addBoard` copies it onto an open one. */
  board: Board
  /** Everything in the file that had no place on the board. */
  skipped: Skipped[]
  /** The CSS colour that the file was drawn on, if it names one other than white. */
  background?: string
}

/**
 * Reads a file of any supported format. It works in slices, so the page stays responsive, and it fetches and runs
 * nothing. A file that cannot be read rejects with an `InkfoldError` that says what it is and what is wrong.
 */
export async function readBoard(
  input: Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const pacer = new Pacer(options)
  const { name = '' } = options
  if (typeof name !== 'string') throw new InkfoldError(`name must be a string, not ${quote(name)}`)
  const content = typeof input === 'string' ? input : bytesOf(input)
  const builder = new BoardBuilder(pacer, options.kinds)
  try {
    if (content.length > LIMITS.fileBytes) throw tooLarge()
    pacer.stage(0.05)
    if (typeof content === 'string') await readContent(content, extensionOf(name), builder)
    else await readBytes(content, extensionOf(name), builder)
    const skipped = await builder.finish()
    pacer.finish()
    const { board, background } = builder
    return background === undefined ? { board, skipped } : { board, skipped, background }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    throw new InkfoldError(
      `Cannot open ${name ? `"${name}"` : 'the file'}: ${error.message}`.replace(/\.?$/, '.'),
    )
  }
}

function bytesOf(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
  if (input instanceof ArrayBuffer) return new Uint8Array(input)
  const given = input instanceof Blob ? 'a Blob: pass `await file.arrayBuffer()`' : quote(input)
  throw new InkfoldError(`readBoard takes a Uint8Array, an ArrayBuffer or a string, not ${given}`)
}

function extensionOf(name: string): string {
  return /\.([a-z][a-z\d]*)$/.exec(name.trim().toLowerCase())?.[1] ?? ''
}
