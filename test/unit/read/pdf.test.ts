import { PDFDocument } from '@cantoo/pdf-lib'
import { expect, test } from 'vitest'
import { reportPdf } from '../../../demo/scenes/report-pdf.ts'
import { readBoard, toPdf, writeBoard } from '../../../src/files.ts'
import { allKinds } from '../../../src/kinds.ts'

const read = (file, options) =>
  readBoard(Buffer.from(file), { name: 'report.pdf', kinds: allKinds, ...options })

test('each page becomes a locked picture in a frame, as large as a viewer shows it', async () => {
  const { board, skipped } = await read(reportPdf(3))
  const [frames, pages] = ['frame', 'image'].map((type) => board.items().filter((item) => item.type === type))
  expect(skipped).toEqual([])
  expect(frames.map(({ text }) => text)).toEqual(['1 / 3', '2 / 3', '3 / 3'])
  frames.forEach(({ id, x, y, width, height }, at) => {
    expect(pages[at]).toMatchObject({ x, y, width, height, frameId: id, page: at + 1, locked: true })
    expect([width, height]).toEqual([expect.closeTo((595 * 96) / 72), expect.closeTo((842 * 96) / 72)])
    if (at > 0) expect(y).toBeGreaterThan(frames[at - 1].y + height)
  })

  const again = (await readBoard(writeBoard(board), { kinds: allKinds })).board
  const { bytes, type } = await again.assets.get(pages[2].assetId)
  expect([Buffer.from(bytes).toString(), type]).toEqual([reportPdf(3), 'application/pdf'])
})

test('a page that is cropped and turned has the size that shows', async () => {
  const { board } = await read(reportPdf(1, { pageEntries: '/Rotate 90 /CropBox [30 30 330 630]' }))
  expect(board.items()[1]).toMatchObject({ width: 800, height: 400 })
})

test('a PDF is known by its start, and after a mail header by its name', async () => {
  expect((await read(reportPdf(1), { name: undefined })).board.size).toBe(2)
  expect((await read(`Content-Type: application/pdf\n\n${reportPdf(1)}`)).board.size).toBe(2)
  const { board } = await read('Files start with %PDF-1.4', { name: 'facts.txt' })
  expect(board.items()).toMatchObject([{ type: 'note' }])
})

async function encrypted(passwords) {
  const pdf = await PDFDocument.load(Buffer.from(reportPdf(2)))
  pdf.encrypt(passwords)
  return pdf.save()
}

test('a PDF with a password is refused, and one that only restricts its use opens', async () => {
  await expect(read(await encrypted({ userPassword: 'secret', ownerPassword: 'secret' }))).rejects.toThrow(
    'Cannot open "report.pdf": the PDF is encrypted. Save a copy without its password, and open that.',
  )
  expect((await read(await encrypted({ userPassword: '', ownerPassword: 'secret' }))).board.size).toBe(4)
})

test.each([
  [reportPdf(2).slice(0, 60), {}, 'the PDF is damaged'],
  [reportPdf(0), {}, 'the PDF has no pages'],
  [reportPdf(1), { kinds: undefined }, 'it is a PDF document, not a board'],
])('refusal %#', (file, options, reason) =>
  expect(read(file, options)).rejects.toThrow(`Cannot open "report.pdf": ${reason}.`),
)

test('reading reports its progress, and can be cancelled', async () => {
  const controller = new AbortController()
  const shares = []
  const onProgress = (share) => shares.push(share) && controller.abort('enough')
  await expect(read(reportPdf(200, { lines: 0 }), { onProgress, signal: controller.signal })).rejects.toBe(
    'enough',
  )
  expect(shares).toHaveLength(1)
  expect(shares[0]).toBeLessThan(1)
})

test('writing needs a browser', async () => {
  await expect(toPdf((await read(reportPdf(1))).board)).rejects.toThrow(/in a browser page/)
})
