import { Activity } from 'lucide'
import type { AppContext } from '../context.js'
import { element } from '../ui/element.js'

/** The frame time shown is the median of this many. */
const FRAME_COUNT = 15

/** Frame time and draw calls. It does no work while it is off, and none while the board is still. */
export function readout({ add, board, editor: { renderer }, preferences, signal, words }: AppContext): void {
  const count = (value: number): string => value.toLocaleString(words.language)
  const list = element('dl', { class: 'panel readout' })
  const cells = [words.frameTime, words.drawCalls, words.triangles, words.gpuMemory, words.items].map(
    (name) => {
      const cell = element('dd', { dir: 'ltr' })
      list.append(element('dt', {}, name), cell)
      return cell
    },
  )
  let times: number[] = []
  let stop: (() => void) | undefined

  function show(): void {
    const { drawCalls, triangles, gpuBytes } = renderer.stats
    const median = times.toSorted((a, b) => a - b)[times.length >> 1]
    const values = [
      times.length ? `${median.toFixed(1)} ms` : '–',
      count(drawCalls),
      count(triangles),
      `${(gpuBytes / 2 ** 20).toFixed(1)} MB`,
      count(board.size),
    ]
    values.forEach((value, i) => (cells[i].textContent = value))
  }

  // From the start of a frame that drew to the start of the next. So it counts a GPU that holds the page back,
  // and is never less than the display's own interval.
  function timeFrame(): void {
    const start = Number(document.timeline.currentTime)
    requestAnimationFrame((next) => {
      if (next > start) times = [...times.slice(1 - FRAME_COUNT), next - start]
      if (!signal.aborted) show()
    })
  }

  const isOn = (): boolean => Boolean(preferences.current.readout)
  preferences.follow(() => {
    stop?.()
    stop = isOn() ? renderer.subscribe('frame', timeFrame) : undefined
    if (isOn()) show()
  }, signal)
  const run = (): void => preferences.set({ readout: !isOn() })
  add('overlay', { name: 'readout', element: list, when: isOn })
  add('menu', { name: 'readout', label: words.readout, icon: Activity, group: 70, checked: isOn, run })
}
