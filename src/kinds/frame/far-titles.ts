import { plainWordsOf } from '../../text/markdown/parse.js'
import type { Editor } from '../../editor/editor-api.js'
import { intersects } from '../../geometry/bounds.js'
import { boundsOfBox } from '../../geometry/box.js'
import { pinLabels } from '../shared/pinned-labels.js'
import { framesOn } from './membership.js'

// In CSS pixels.
const SMALLEST_READABLE = 10
/** A narrower frame has no room for a word. */
const NARROWEST = 32

const STYLE =
  'left:0;bottom:100%;transform-origin:0 100%;padding:1px 5px;border-radius:4px;font:600 12px/1.4 system-ui,sans-serif;' +
  'color:#fff;background:#4a4f59;white-space:nowrap;overflow:hidden;text-overflow:ellipsis'

/** Where a frame's title is drawn too small to read, lays a label of a fixed size over it. */
export function showFarTitles(editor: Editor<string>): () => void {
  return pinLabels(editor, 'frame-title', (view, zoom) =>
    framesOn(editor.board)
      .filter(
        ({ text, fontSize, width }) =>
          text && fontSize * zoom < SMALLEST_READABLE && width * zoom >= NARROWEST,
      )
      .filter((frame) => intersects(view, boundsOfBox(frame)))
      .map(({ id, text, markdown, width }) => ({
        id,
        text: plainWordsOf({ text, markdown }),
        style: `${STYLE};transform:scale(${1 / zoom});max-width:${width * zoom}px`,
      })),
  )
}
