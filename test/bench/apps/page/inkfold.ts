// inkfold as a subject of the benchmark. The pages in test/rivals/bench define the same members.
import { Board } from 'inkfold'
import { mountApp } from 'inkfold/app'
import { allKinds } from 'inkfold/kinds'

let editor
let ids

window.subject = {
  /** The workshop's heaps as the app would have saved them: plain JSON. */
  convert(heaps) {
    const board = new Board()
    for (const { notes, strokes } of heaps) {
      for (const note of notes) board.addNote(note)
      for (const stroke of strokes) board.addStroke(stroke)
    }
    return board.snapshot()
  },
  /** A camera is the board point at the view's top-left corner, and the zoom. */
  async open(container, saved, camera) {
    const board = new Board({ kinds: allKinds })
    board.load(saved)
    editor = (await mountApp(container, { board, page: true, theme: 'light' })).editor
    editor.renderer.setCamera(camera)
  },
  /** Resolves when the picture is final, in an app that can tell. */
  settled: () => editor.renderer.settled(),
  camera: () => editor.renderer.camera,
  setCamera: (camera) => editor.renderer.setCamera(camera),
  deselect: () => editor.select([]),
  /** A point that moves with each item, in the order in which they were made. A new stroke has its `width` too. */
  places() {
    const { board } = editor
    ids = new Set([...(ids ?? []), ...board.items().map(({ id }) => id)])
    return Array.from(ids, (id) => {
      const { points, noteId } = board.get(id)
      // The points of a stroke that has stuck to a note count from that note.
      const { x = 0, y = 0 } = board.get(noteId ?? id)
      if (!points) return { x, y }
      return { x: x + points[0][0], y: y + points[0][1], width: points.at(-1)[0] - points[0][0] }
    })
  },
}
