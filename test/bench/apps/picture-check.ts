// Whether a screenshot shows the workshop board. Each app has its own paper, pen and letters, so this asks only where
// they lie: the notes are warm or green, the captions blue, and the words darker than their paper.
import { PNG } from 'pngjs'
import { NOTE_SIZE } from '../../../demo/scenes/seeded-board.ts'

/** No app's bars and panels reach in here. */
const CLEAR = { left: 280, top: 120, right: 1000, bottom: 600 }
const BLOCK = 80
/** The most by which the share of a block that is paper may differ from the scene's. Shadows and soft edges take some. */
const PAPER_SLACK = 0.2
/** In pixels. Thinner ink, and the words on smaller notes, are no more than a tint. */
const THINNEST_INK = 0.7
const SMALLEST_WORDED_NOTE = 50

/** Past this diagonal of a note, in shares of its side, inkfold's paper curls away and the others' does not. */
const CURL_FROM = 0.6
const [EITHER, PAPER] = [1, 2]

const isPaper = ([red, green, blue]) => Math.max(red, green) - blue > 40
/** Bold words and a pen line can cover a fifth of a block, and say nothing of the paper under them. */
const isWriting = (color) => Math.max(...color) < 100
const isInk = ([red, , blue]) => blue - red > 15
const isClear = ({ x, y }, margin) =>
  x - margin >= CLEAR.left && x + margin < CLEAR.right && y - margin >= CLEAR.top && y + margin < CLEAR.bottom

function* pixelsAround({ x, y }, reach) {
  for (let row = Math.round(y - reach); row <= y + reach; row++) {
    for (let column = Math.round(x - reach); column <= x + reach; column++) yield { x: column, y: row }
  }
}

/** Says what the picture lacks, if anything. `shifts` has how far each item has been moved, in the heaps' order. */
export function faultOfPicture(screenshot, heaps, shifts, { x: left, y: top, zoom }) {
  const { data, width } = PNG.sync.read(Buffer.from(screenshot))
  const colorAt = ({ x, y }) => data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)
  const colorsAround = (point, reach) => Array.from(pixelsAround(point, reach), colorAt)
  const side = NOTE_SIZE * zoom
  const covered = new Uint8Array(data.length / 4)
  const lacking = { 'blocks of paper': 0, strokes: 0, texts: 0 }
  let item = 0
  const onScreen = (x, y, shift = shifts[item++]) => ({
    x: (x + shift.x - left) * zoom,
    y: (y + shift.y - top) * zoom,
  })

  for (const { notes, strokes } of heaps) {
    for (const note of notes) {
      const centre = onScreen(note.x + NOTE_SIZE / 2, note.y + NOTE_SIZE / 2)
      if (!isClear(centre, -side)) continue
      const [cos, sin] = [Math.cos(note.rotation), Math.sin(note.rotation)]
      for (const { x, y } of pixelsAround(centre, 0.6 * side)) {
        const [dx, dy] = [x + 0.5 - centre.x, y + 0.5 - centre.y]
        const [across, down] = [(dx * cos + dy * sin) / side, (dy * cos - dx * sin) / side]
        if (Math.max(Math.abs(across), Math.abs(down)) > 0.5) continue
        const mayCurlAway = down - across > CURL_FROM
        covered[y * width + x] = Math.max(covered[y * width + x], mayCurlAway ? EITHER : PAPER)
      }
      if (note !== notes.at(-1) || side < SMALLEST_WORDED_NOTE || !isClear(centre, side / 2)) continue
      const greens = colorsAround(centre, 0.3 * side).map(([, green]) => green)
      if (Math.max(...greens) - Math.min(...greens) < 40) lacking.texts++
    }
    for (const { points, size } of strokes) {
      const middle = onScreen(...points[points.length >> 1].slice(0, 2))
      const reach = size * zoom + 1
      // A dot is too small to find, and a dragged note may hide a stroke.
      if (size * zoom < THINNEST_INK || points.length < 5 || !isClear(middle, reach + 1)) continue
      const colors = colorsAround(middle, reach)
      if (!colors.some(isInk) && !colors.some(isPaper)) lacking.strokes++
    }
  }

  for (let y = CLEAR.top + BLOCK / 2; y < CLEAR.bottom; y += BLOCK) {
    for (let x = CLEAR.left + BLOCK / 2; x < CLEAR.right; x += BLOCK) {
      let surplus = 0
      for (const pixel of pixelsAround({ x, y }, BLOCK / 2)) {
        const wanted = covered[pixel.y * width + pixel.x]
        if (wanted !== EITHER && !isWriting(colorAt(pixel)))
          surplus += isPaper(colorAt(pixel)) - (wanted === PAPER)
      }
      if (Math.abs(surplus) > PAPER_SLACK * BLOCK ** 2) lacking['blocks of paper']++
    }
  }
  if (!covered.includes(PAPER)) return 'no note is in view'
  const faults = Object.entries(lacking).filter(([, count]) => count > 0)
  return faults.map(([what, count]) => `${count} ${what} are wrong`).join(', ') || undefined
}
