// Keys and the mouse go through the browser's own pipeline. It hands a page one move a frame, and each call returns when
// the page has taken it. So a gesture goes as fast as the app draws, and at best 60 steps a second.

export async function pressKeys(page, ...keys) {
  for (const key of keys) await page.keyboard.down(key)
  for (const key of keys.toReversed()) await page.keyboard.up(key)
}

/**
 * Turns the wheel at a point, once in each frame. These events are made in the page: the browser's own take two frames
 * each when a program asks for them, which would hide any app that is quicker than that.
 */
export function turnWheel(page, point, turns) {
  return page.evaluate(
    async ({ x, y }, turns) => {
      for (const turn of turns) {
        await new Promise(requestAnimationFrame)
        const outer = document.elementFromPoint(x, y)
        const target = outer.shadowRoot?.elementFromPoint(x, y) ?? outer
        const flags = { bubbles: true, cancelable: true, composed: true }
        target.dispatchEvent(new WheelEvent('wheel', { clientX: x, clientY: y, ...flags, ...turn }))
      }
    },
    point,
    turns,
  )
}

/** Presses where the mouse is, goes through the points and lets go. */
export async function dragThrough(page, points) {
  await page.mouse.down()
  for (const { x, y } of points) await page.mouse.move(x, y)
  await page.mouse.up()
}
