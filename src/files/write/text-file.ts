import { InkfoldError } from '../../error.js'
import type { Progress } from './progress.js'

/** A text file, told part by part, so that it can be written at once or in slices. */
export interface TextFile {
  mediaType: string
  /** Making one part takes little time. An item that the format has no place for gives an empty one. */
  parts: Iterable<string>
  /** About how many parts there are. */
  count: number
}

/** Parts are gathered into pieces of about this many characters. */
const PIECE_LENGTH = 1 << 20

/** The members of a JSON list or object, one to a line. Those of one thing make one part. */
export function* jsonLines<Thing>(
  things: Iterable<Thing>,
  membersOf: (thing: Thing) => readonly string[],
): Generator<string> {
  let separator = '\n'
  for (const thing of things) {
    const members = membersOf(thing)
    yield members.length > 0 ? separator + members.join(',\n') : ''
    if (members.length > 0) separator = ',\n'
  }
}

/** Hands the file to `take` in pieces, and yields the share that is done after each part. */
function* write({ parts, count }: TextFile, take: (piece: string) => void): Generator<number> {
  const gathered: string[] = []
  let [length, done] = [0, 0]
  for (const part of parts) {
    gathered.push(part)
    if ((length += part.length) > PIECE_LENGTH) {
      take(gathered.splice(0).join(''))
      length = 0
    }
    yield ++done / count
  }
  take(gathered.join(''))
}

async function writeInSlices(steps: Generator<number>, progress: Progress): Promise<void> {
  progress.stage(1)
  for (const done of steps) if (progress.due) await progress.pause(done)
  progress.finish()
}

function join(pieces: string[]): string {
  try {
    return pieces.join('')
  } catch (cause) {
    throw new InkfoldError('The file is longer than a string can be. Write it with toBlob.', { cause })
  }
}

export function writeText(file: TextFile): string {
  const pieces: string[] = []
  const steps = write(file, (piece) => pieces.push(piece))
  while (!steps.next().done);
  return join(pieces)
}

export async function writeTextInSlices(file: TextFile, progress: Progress): Promise<string> {
  const pieces: string[] = []
  await writeInSlices(
    write(file, (piece) => pieces.push(piece)),
    progress,
  )
  return join(pieces)
}

export async function writeBlobInSlices(file: TextFile, progress: Progress): Promise<Blob> {
  const pieces: Blob[] = []
  await writeInSlices(
    write(file, (piece) => pieces.push(new Blob([piece]))),
    progress,
  )
  return new Blob(pieces, { type: file.mediaType })
}
