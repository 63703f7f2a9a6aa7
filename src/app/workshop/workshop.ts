import { Users, X } from 'lucide'
import type { AppContext } from '../context.js'
import { placeBar } from '../places/show-place.js'
import { attach, element } from '../ui/element.js'
import { faceDown } from './face-down.js'
import { laser } from './laser.js'
import { present } from './present.js'
import { createWorkshop } from './settings.js'
import { timer } from './timer.js'
import { voting } from './voting.js'

/** The workshop's bar. It stays out of sight until the user opens it, or someone starts what it shows. */
export function workshop(app: AppContext): void {
  const { add, opened, words } = app
  const shared = createWorkshop(app)
  const status = element('p', { class: 'unseen', role: 'status' })
  const announce = (message: string): void => void (status.textContent = message)

  const bar = placeBar(app, 'workshop', words.workshop, () => Boolean(opened.showsWorkshop))
  bar.dataset.opens = 'below'
  attach(app, bar, status)
  shared.follow((settings) => (opened.showsWorkshop ||= Object.values(settings).some(Boolean)))

  timer(app, shared, announce)
  faceDown(app, shared, announce)
  voting(app, shared, announce)
  present(app, announce)
  laser(app)

  const toggle = (): void => void (opened.showsWorkshop = !opened.showsWorkshop)
  add('workshop', { name: 'closeWorkshop', label: words.closeWorkshop, icon: X, group: 90, run: toggle })
  add('menu', {
    name: 'workshop',
    label: words.workshop,
    icon: Users,
    keys: 'Shift W',
    group: 10,
    run: toggle,
  })
}
