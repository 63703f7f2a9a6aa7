import { readBoard } from 'inkfold/files'
import { allKinds } from 'inkfold/kinds'
import { reportPdf } from '../../scenes/report-pdf.js'
import { InkfoldContender } from '../inkfold-contender.js'
import { copyOf } from '../picture.js'
import { costRatio, timing, type Figure, type Row } from '../results.js'
import type { Case, Session } from '../session.js'

const TITLE = 'From a PDF of 200 pages to its first page on screen'

/** Each page has a blue square in its corner. */
function showsPage(canvas: HTMLCanvasElement): boolean {
  const [red, , blue] = copyOf(canvas).getContext('2d')!.getImageData(40, 40, 1, 1).data
  return red < 30 && blue > 220
}

async function run(session: Session): Promise<Row[]> {
  const files = { '200 pages': reportPdf(session.count(200)), 'one page': reportPdf(1) }
  const sides = Object.entries(files).map(([name, text]) => ({
    name,
    file: new TextEncoder().encode(text),
    times: [] as number[],
    bytes: 0,
  }))
  const faults = new Set<string>()
  // The first round loads pdf.js.
  for (let round = -1; round < session.repeats(5, 2); round++) {
    for (const side of sides) {
      const start = performance.now()
      const { renderer } = await session.timed(async () => {
        const { board } = await readBoard(side.file, { kinds: allKinds })
        const inkfold = session.own(new InkfoldContender(side.name, board))
        await inkfold.settle({ x: 0, y: 0, zoom: 1 })
        return inkfold
      })
      if (round >= 0) side.times.push(performance.now() - start)
      side.bytes = renderer.stats.gpuBytes
      renderer.render()
      if (!showsPage(renderer.canvas)) faults.add(`${side.name}: the page does not show`)
      session.release()
    }
  }
  const row = (label: string, figures: Figure[]): Row => ({
    label,
    figures,
    score: costRatio(figures[0], figures[1]),
    faults: [...faults],
  })
  const times = sides.map(({ name, times }) => timing(name, times))
  const sizes = sides.map(({ name, bytes }): Figure => ({ name, unit: 'bytes', value: bytes }))
  return [{ ...row(TITLE, times), target: { atMost: 3 } }, row('GPU memory with that page in view', sizes)]
}

export const openPdf: Case = { name: 'open-pdf', title: TITLE, run }
