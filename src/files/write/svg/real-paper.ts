// Paper in the real look, as near as gradients and blurs come. It has no grain.
import { parseColor, type Rgba } from '../../../fields/color.js'
import type { Paper } from '../../../marks/paper.js'
import { curlOf, flapOutline, mattOf, REAL_LOOK, realOutline, shadowOn } from '../../../marks/real-look.js'
import { hexOf, type Rounding } from '../values.js'
import type { Page } from './markup.js'

/** A smoothstep is about this many σ of a Gaussian blur wide. */
const BLUR_WIDTH = 4.4
/** Where the gradient over the curl has stops: the square roots of shares of the bend, from the crest in. */
const CURL_STOPS = [0, 0.05, 0.1, 0.17, 0.25, 0.35, 0.5, 0.7, 1]

function pathOf(points: ArrayLike<number>, round: Rounding): string {
  return `M${Array.from(points, round).join(' ')}Z`
}

export const realPath = (paper: Paper, round: Rounding): string => pathOf(realOutline(paper), round)

/** As `lit` in real-look.frag. */
function lit(color: Rgba, paper: Rgba, light: number): Rgba {
  const channel = (at: number): number => {
    const step = light > 0 ? 0.82 * 255 - 0.7 * paper[at] : color[at] * (1.35 - (0.5 * paper[at]) / 255)
    return Math.min(Math.max(color[at] + light * step, 0), 255)
  }
  return [channel(0), channel(1), channel(2), 1]
}

/** Each piece is drawn with the fold on the left, for the caller to mirror. */
export function realSheet(given: Paper, round: Rounding, { background, definitions }: Page): string {
  const { bowLight, slopeLight, crestShade, undersideLight, undersideTint, flapShadow } = REAL_LOOK
  const { contactWidth, contactAlpha, castAlpha, bottomBlur, castDrop } = REAL_LOOK
  const paper = { ...given, foldSide: 'left' as const }
  const { width, height } = paper
  const side = Math.min(width, height)
  const { crest, flap, bend } = curlOf(paper)
  const matt = mattOf(parseColor(paper.color))
  const shadow = shadowOn(parseColor('isOnDark' in paper ? '#000000' : background))
  const outline = realPath(paper, round)

  const gradient = (line: number[], stops: [offset: number, color: Rgba][]): string =>
    definitions.url(
      'linearGradient',
      `gradientUnits="userSpaceOnUse" ${['x1', 'y1', 'x2', 'y2'].map((name, at) => `${name}="${round(line[at])}"`).join(' ')}`,
      stops
        .map(
          ([at, color]) =>
            `<stop offset="${at.toFixed(4)}" stop-color="${hexOf(color)}" stop-opacity="${color[3].toFixed(3)}"/>`,
        )
        .join(''),
    )
  const overCurl = (colorOf: (cosine: number, share: number) => Rgba): string =>
    gradient(
      [crest, crest + bend].flatMap((far) => [far * Math.SQRT1_2, height - far * Math.SQRT1_2]),
      CURL_STOPS.map((root) => [
        root * root,
        colorOf(root / (root + ((2 * (crest - flap)) / bend) * (1 - root) ** 3), root),
      ]),
    )
  const blurred = (path: string, blur: number, color: Rgba, opacity: number, more = ''): string => {
    const region = `x="${round(-0.2 * side)}" y="${round(-0.2 * side)}" width="${round(width + 0.4 * side)}" height="${round(height + 0.4 * side)}"`
    const filter = definitions.url(
      'filter',
      `filterUnits="userSpaceOnUse" ${region} color-interpolation-filters="sRGB"`,
      `<feGaussianBlur stdDeviation="${round(blur / BLUR_WIDTH)}"/>`,
    )
    return `<path d="${path}" fill="${hexOf(color)}" opacity="${(opacity * matt[3]).toFixed(3)}" filter="${filter}"${more}/>`
  }

  // The cast shadow starts low enough that its blur does not show above the paper. It stops short of the raised
  // corner, which casts a softer one of its own.
  const [top, bottom, cut] = [0.5 * bottomBlur * side, height + castDrop * side, 1.9 * crest]
  const cast = pathOf([0, top, width, top, width, bottom, cut, bottom, 0, bottom - cut], round)
  const [near, far] = [0.3 * crest, 1.2 * cut]
  const corner = pathOf([near, bottom - near, far, bottom - near, near, bottom - far], round)
  const shadows =
    blurred(cast, bottomBlur * side, shadow, 0.8 * castAlpha * shadow[3]) +
    (crest > 0 ? blurred(corner, bottomBlur * side + crest, shadow, castAlpha * shadow[3]) : '') +
    blurred(outline, 1.6 * contactWidth * side, shadow, 1.6 * contactAlpha * shadow[3])

  const bow = gradient(
    [0, 0, 0, height],
    [0, 0.5, 1].map((down) => [down, lit(matt, matt, bowLight * (down - 0.5))]),
  )
  const sheet = [`<path d="${outline}" fill="${bow}"/>`]
  if (crest > 0) {
    // Its colours fade out toward the flat paper, where the bow's take over.
    const curl = overCurl((cosine, root) => {
      const light = slopeLight * Math.sqrt(1 - cosine * cosine) - crestShade * (1 - cosine) + 0.4 * bowLight
      return lit(matt, matt, light).with(3, Math.min(1, 2 * (1 - root))) as unknown as Rgba
    })
    const tinted = matt.map((channel) => channel + (255 - channel) * undersideTint) as unknown as Rgba
    const underside = overCurl((cosine) =>
      lit(tinted, matt, undersideLight - 1.25 * crestShade * (1 - cosine)),
    )
    const turned = pathOf(flapOutline(paper), round)
    const clip = definitions.url('clipPath', 'clipPathUnits="userSpaceOnUse"', `<path d="${outline}"/>`)
    sheet.push(
      `<path d="${outline}" fill="${curl}"/>`,
      blurred(turned, flap, lit(matt, matt, -2 * flapShadow), 0.8, ` clip-path="${clip}"`),
      `<path d="${turned}" fill="${underside}"/>`,
    )
  }
  return `${shadows}<g${matt[3] < 1 ? ` opacity="${matt[3]}"` : ''}>${sheet.join('')}</g>`
}
