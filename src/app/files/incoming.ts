import type { Incoming, Point } from '../../index.js'
import type { AppContext } from '../context.js'
import { isPicture } from '../pictures/is-picture.js'
import { closestTo, element } from '../ui/element.js'
import { openSources } from './open-files.js'

/** Other text, JSON and HTML included, is left to the editor, which makes a note of each line. */
const DRAWING_JSON =
  /"type"\s*:\s*"excalidraw|"tldrawFileFormatVersion"|"typeName"\s*:|"format"\s*:\s*"inkfold"|"nodes"\s*:\s*\[/
const DRAWING_XML = /<([\w.-]+:)?(svg|ink)[\s>]/
/** tldraw copies its shapes inside HTML. */
const TLDRAW_HTML = /<div data-tldraw|<tldraw>/

function isDrawing(text: string): boolean {
  const head = text.slice(0, 4096).trimStart()
  return (head.startsWith('{') && DRAWING_JSON.test(head)) || (head.startsWith('<') && DRAWING_XML.test(head))
}

async function addFiles(app: AppContext, files: File[], at: Point): Promise<unknown> {
  for (const file of files) {
    // An SVG that cannot be read as items may still be drawn. Any other fault comes again, and is then reported.
    if (!(await isPicture(app, file).catch(() => true))) return openSources(app, files, at)
  }
  return app.editor.addFiles(files, at)
}

/** Opens pasted or dropped files, and text that is another tool's drawing. Says whether it took them. */
export function takeIncoming(app: AppContext, { files, text, html = '', at }: Incoming): boolean {
  // A spreadsheet puts a picture of the copied cells beside their text. A file manager adds only the names.
  const wanted = files.filter(
    ({ name, type }) => !(text.trim() && type === 'image/png' && !text.includes(name)),
  )
  const drawing = TLDRAW_HTML.test(html.slice(0, 4096)) ? [html] : isDrawing(text) ? [text] : []
  if (wanted.length) void addFiles(app, wanted, at)
  else if (drawing.length) void openSources(app, drawing, at)
  return wanted.length + drawing.length > 0
}

/** Shows that files may be dropped, and takes those that land on a bar, which the browser would navigate to. */
export function welcomeDrops(app: AppContext): void {
  const { editor, root, signal, words } = app
  const hasFiles = (event: DragEvent): boolean =>
    !editor.state.readOnly && Boolean(event.dataTransfer?.types.includes('Files'))
  // Each element that the pointer crosses is entered before the last one is left.
  let depth = 0
  function setDepth(value: number): void {
    depth = value
    app.refresh()
  }
  app.add('overlay', { element: element('p', { class: 'dropping' }, words.dropToAdd), when: () => depth > 0 })

  function drop(event: DragEvent): void {
    setDepth(0)
    if (!hasFiles(event) || closestTo(event, '.board')) return
    event.preventDefault()
    const { left, top } = root.getBoundingClientRect()
    const at = editor.renderer.toBoard({ x: event.clientX - left, y: event.clientY - top })
    const files = [...(event.dataTransfer?.files ?? [])]
    if (!app.options.onIncoming?.({ files, text: '', at })) void addFiles(app, files, at)
  }

  const capture = { capture: true, signal }
  root.addEventListener('dragenter', (event) => hasFiles(event) && setDepth(depth + 1), capture)
  root.addEventListener('dragleave', (event) => hasFiles(event) && setDepth(Math.max(0, depth - 1)), capture)
  root.addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault(), { signal })
  root.addEventListener('drop', drop, capture)
}
