// Puppeteer's mouse and keyboard, as WebDriver actions.

/** WebDriver names these keys by code points from U+E000 on. */
const KEYS = {
  Backspace: 0x03,
  Tab: 0x04,
  Enter: 0x06,
  Shift: 0x08,
  Control: 0x09,
  Alt: 0x0a,
  Escape: 0x0c,
  Space: 0x0d,
  PageUp: 0x0e,
  PageDown: 0x0f,
  End: 0x10,
  Home: 0x11,
  ArrowLeft: 0x12,
  ArrowUp: 0x13,
  ArrowRight: 0x14,
  ArrowDown: 0x15,
  Delete: 0x17,
  F2: 0x32,
  Meta: 0x3d,
}
const BUTTONS = { left: 0, middle: 1, right: 2 }

export function keyboardOf(send) {
  const act = (actions) => send('POST', '/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] })
  const valueOf = (key) => (key in KEYS ? String.fromCharCode(0xe000 + KEYS[key]) : key)
  const down = (key) => ({ type: 'keyDown', value: valueOf(key) })
  const up = (key) => ({ type: 'keyUp', value: valueOf(key) })
  const press = (key) => [down(key), up(key)]
  return {
    down: (key) => act([down(key)]),
    up: (key) => act([up(key)]),
    press: (key) => act(press(key)),
    type: (text) => act([...text].flatMap((sign) => press(sign === '\n' ? 'Enter' : sign))),
  }
}

export function mouseOf(send) {
  const act = (actions) => send('POST', '/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] })
  const down = (button = 'left') => ({ type: 'pointerDown', button: BUTTONS[button] })
  const up = (button = 'left') => ({ type: 'pointerUp', button: BUTTONS[button] })
  let at = { x: 0, y: 0 }
  function movesTo(x, y, steps = 1) {
    const from = at
    at = { x: Math.round(x), y: Math.round(y) }
    return Array.from({ length: steps }, (_, step) => {
      const along = (axis) => Math.round(from[axis] + ((at[axis] - from[axis]) * (step + 1)) / steps)
      return { type: 'pointerMove', x: along('x'), y: along('y'), duration: 0 }
    })
  }
  return {
    move: (x, y, { steps } = {}) => act(movesTo(x, y, steps)),
    down: ({ button } = {}) => act([down(button)]),
    up: ({ button } = {}) => act([up(button)]),
    click: (x, y, { button, count = 1 } = {}) =>
      act([...movesTo(x, y), ...Array.from({ length: count }, () => [down(button), up(button)]).flat()]),
    wheel({ deltaX = 0, deltaY = 0 }) {
      const actions = [{ type: 'scroll', ...at, deltaX, deltaY }]
      return send('POST', '/actions', { actions: [{ type: 'wheel', id: 'wheel', actions }] })
    },
  }
}
