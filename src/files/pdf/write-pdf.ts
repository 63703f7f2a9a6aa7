import type { PDFDocument, PDFPage } from '@cantoo/pdf-lib'
import { parseColor } from '../../fields/color.js'
import type { Point } from '../../geometry/bounds.js'
import { boardToBox, boundsOfBox, type Box } from '../../geometry/box.js'
import type { Contents } from '../write/contents.js'
import type { ExportArea } from '../write/export-area.js'
import { setStage } from '../write/png/stage.js'
import type { Progress } from '../write/progress.js'
import { LayerPainter, type LayerImage } from './layer-painter.js'
import { overlayLayers, plainLayer, type Layer } from './layers.js'
import { copyOriginals } from './original-pages.js'
import { pageOfArea, pagesOfFrames, type Page } from './pages.js'
import { loadPdfLib, type PdfLib } from './pdf-lib.js'
import { UNITS_PER_POINT } from '../../board/pdf-document.js'

/** In points: the limits that the format advises for a page's sides, and that some viewers hold to. */
const SHORTEST_SIDE = 3
const LONGEST_SIDE = 14_400

function addBlankPage({ rgb }: PdfLib, pdf: PDFDocument, { box }: Page, background: string): PDFPage {
  const scale = Math.min(1 / UNITS_PER_POINT, LONGEST_SIDE / Math.max(box.width, box.height))
  const [width, height] = [box.width, box.height].map((side) => Math.max(side * scale, SHORTEST_SIDE))
  const page = pdf.addPage([width, height])
  const [red, green, blue, opacity] = parseColor(background)
  page.drawRectangle({ width, height, opacity, color: rgb(red / 255, green / 255, blue / 255) })
  return page
}

/** Board space → the page's own, which has y up and which a viewer crops and turns. `box` is what the viewer shows. */
function pageSpaceOf(page: PDFPage, box: Box): (point: Point) => Point {
  const boxes = [page.getMediaBox(), page.getCropBox()]
  const span = (start: 'x' | 'y', size: 'width' | 'height'): number[] => {
    const ends = boxes.map((sides) => [sides[start], sides[start] + sides[size]].sort((a, b) => a - b))
    return [Math.max(ends[0][0], ends[1][0]), Math.min(ends[0][1], ends[1][1])]
  }
  const [[left, right], [bottom, top]] = [span('x', 'width'), span('y', 'height')]
  const turns = (page.getRotation().angle / 90) & 3
  return (point) => {
    const { x, y } = boardToBox(box, point)
    let [across, down] = [x / box.width, y / box.height]
    // Each quarter turn clockwise is taken back.
    for (let turn = 0; turn < turns; turn++) [across, down] = [down, 1 - across]
    return { x: left + across * (right - left), y: top - down * (top - bottom) }
  }
}

function placeImage(
  lib: PdfLib,
  page: PDFPage,
  box: Box,
  { image, bounds }: LayerImage,
  { multiplies }: Layer,
): void {
  const { minX, minY, maxX, maxY } = bounds
  const toPage = pageSpaceOf(page, box)
  // An image fills the unit square, from its bottom-left corner.
  const { x, y } = toPage({ x: minX, y: maxY })
  const [right, top] = [toPage({ x: maxX, y: maxY }), toPage({ x: minX, y: minY })]
  const blending = page.doc.context.obj({ BM: multiplies ? 'Multiply' : 'Normal' })
  page.pushOperators(
    lib.pushGraphicsState(),
    lib.setGraphicsState(page.node.newExtGState('Board', blending)),
    lib.concatTransformationMatrix(right.x - x, right.y - y, top.x - x, top.y - y, x, y),
    lib.drawObject(page.node.newXObject('Board', image)),
    lib.popGraphicsState(),
  )
}

export async function writePdf(
  contents: Contents,
  area: ExportArea,
  byFrames: boolean,
  progress: Progress,
): Promise<Blob> {
  const lib = await progress.wait(loadPdfLib())
  const pdf = await lib.PDFDocument.create({ updateMetadata: false })
  const frames = byFrames ? pagesOfFrames(contents) : []
  const pages = frames.length > 0 ? frames : [pageOfArea(area)]
  const originals = await copyOriginals(lib, pdf, pages, contents, progress)
  const added = new Map(
    pages.map((page) => {
      const original = originals.get(page)
      return [page, original ? pdf.addPage(original) : addBlankPage(lib, pdf, page, area.background)]
    }),
  )

  const imported = [...originals.keys()]
  const plain = pages.filter((page) => !originals.has(page))
  const passes = [
    { layer: plainLayer(contents, plain, area.background), pages: plain },
    ...overlayLayers(contents, imported).map((layer) => ({ layer, pages: imported })),
  ].filter(({ layer, pages }) => layer.items.length > 0 && pages.length > 0)
  for (const [pass, { layer, pages }] of passes.entries()) {
    progress.stage(0.02)
    const stage = await setStage({ ...contents, items: layer.items }, { ...area, scale: 1 }, progress)
    const painter = new LayerPainter(pdf, stage, { ...area, background: layer.background }, progress)
    try {
      progress.stage(0.98 / (passes.length - pass))
      for (const [position, page] of pages.entries()) {
        const image = await painter.draw(boundsOfBox(page.box), position / pages.length)
        if (image) placeImage(lib, added.get(page)!, page.box, image, layer)
        await progress.pause((position + 1) / pages.length)
      }
    } finally {
      painter.destroy()
    }
  }
  const bytes = await progress.wait(pdf.save())
  progress.finish()
  return new Blob([bytes as BlobPart], { type: 'application/pdf' })
}
