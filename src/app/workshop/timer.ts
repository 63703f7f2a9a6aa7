import { Pause, Play, Plus, Square, Timer } from 'lucide'
import type { Action } from '../app-api.js'
import type { AppContext } from '../context.js'
import { element } from '../ui/element.js'
import type { Workshop } from './settings.js'

const [SECOND, MINUTE] = [1000, 60_000]
const MINUTES_OFFERED = [1, 2, 3, 5, 10, 15]
/** A timer that ran out longer ago than this is no longer shown. */
const LINGERS = MINUTE

/** Such as "4:05". */
function clockFace(left: number): string {
  const seconds = Math.max(0, Math.ceil(left / SECOND))
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`
}

/** One soft note. A browser keeps it silent on a page that the user has not touched. */
function chime({ window }: AppContext): void {
  const audio = new window.AudioContext()
  const [tone, volume] = [new OscillatorNode(audio, { frequency: 880 }), new GainNode(audio)]
  volume.gain.setValueAtTime(0.2, 0).exponentialRampToValueAtTime(0.001, 1.5)
  tone.connect(volume).connect(audio.destination)
  tone.start()
  setTimeout(() => void audio.close(), 2 * SECOND)
}

/** A countdown. Only its end is stored, and each person works out the rest from the workshop's clock. */
export function timer(app: AppContext, workshop: Workshop, announce: (message: string) => void): void {
  const { add, editor, signal, window, words } = app
  const face = element('span', { class: 'clock', role: 'timer' })
  const isPaused = (): boolean => 'left' in (workshop.settings.timer ?? {})
  const isLive = (): boolean => timeLeft() > 0

  function timeLeft(): number {
    const { timer } = workshop.settings
    return !timer ? -Infinity : 'left' in timer ? timer.left : timer.endsAt - workshop.now()
  }
  const setTimer = (left: number, paused = false): void =>
    workshop.set({ timer: paused ? { left } : { endsAt: workshop.now() + left } })

  let timeout: number | undefined
  let wasLive = false
  function tick(): void {
    const left = timeLeft()
    window.clearTimeout(timeout)
    face.hidden = left < -LINGERS
    face.textContent = clockFace(left)
    face.dataset.state = left <= 0 ? 'over' : isPaused() ? 'paused' : 'running'
    if (face.hidden) wasLive = false
    if (left > 0 && !wasLive) announce(`${words.timer}: ${face.textContent}`)
    if (left <= 0 && wasLive) {
      app.notify({ title: words.timeIsUp })
      app.refresh()
      chime(app)
    }
    wasLive = left > 0
    // Just when the face changes, so that everyone's changes together.
    if (!face.hidden && !isPaused())
      timeout = window.setTimeout(tick, left > 0 ? left % SECOND || SECOND : left + LINGERS + 1)
  }
  workshop.follow(tick)
  signal.addEventListener('abort', () => window.clearTimeout(timeout))

  const offer = (action: Action, when: () => boolean): void =>
    void add('timer', { ...action, when: () => !editor.state.readOnly && when() })
  offer(
    { label: words.pause, icon: Pause, run: () => setTimer(timeLeft(), true) },
    () => isLive() && !isPaused(),
  )
  offer({ label: words.resume, icon: Play, run: () => setTimer(timeLeft()) }, isPaused)
  offer({ label: words.addMinute, icon: Plus, run: () => setTimer(timeLeft() + MINUTE, isPaused()) }, isLive)
  offer(
    { label: words.stopTimer, icon: Square, run: () => workshop.set({ timer: undefined }) },
    () => !face.hidden,
  )
  const minutes = new Intl.NumberFormat(words.language, {
    style: 'unit',
    unit: 'minute',
    unitDisplay: 'long',
  })
  for (const count of MINUTES_OFFERED) {
    offer(
      { label: minutes.format(count), icon: Timer, group: 60, run: () => setTimer(count * MINUTE) },
      () => !isLive(),
    )
  }
  add('workshop', { name: 'timer', label: words.timer, icon: Timer, opens: 'timer', group: 10 })
  add('workshop', { name: 'timer', element: element('span', {}, face), group: 10 })
}
