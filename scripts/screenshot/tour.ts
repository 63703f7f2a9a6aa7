// What the README's animation shows: a drag, a new note, a stroke of the pen, and a close look at the paper.
const STEP_MS = 50

const ease = (share) => share * share * (3 - 2 * share)
const shares = (count) => Array.from({ length: count }, (_, step) => (step + 1) / count)

/** A screenshot has no pointer, so the page gets a dot that follows it. */
function addPointer() {
  const dot = document.body.appendChild(document.createElement('div'))
  dot.id = 'pointer'
  dot.style.cssText =
    'position:fixed;z-index:9;width:14px;height:14px;margin:-9px;border:2px solid white;border-radius:50%;' +
    'background:#1c1c1c;pointer-events:none;left:-20px'
  const follow = ({ x, y }) => Object.assign(dot.style, { left: `${x}px`, top: `${y}px` })
  addEventListener('pointermove', follow, true)
}

/** `shoot(milliseconds)` takes a frame. Points are in the board space of the opening board. */
export async function playTour(page, shoot) {
  const { mouse, keyboard } = page
  const moveTo = async ({ x, y }) =>
    mouse.move(...Object.values(await page.evaluate((point) => editor.renderer.toScreen(point), { x, y })))
  async function dragAlong(steps, pointAt) {
    await moveTo(pointAt(0))
    await shoot(300)
    await mouse.down()
    for (const share of shares(steps)) await moveTo(pointAt(share)).then(() => shoot(STEP_MS))
    await mouse.up()
  }

  await page.evaluate(addPointer)
  await shoot(1200)

  // The arrow follows its note.
  await dragAlong(22, (share) => {
    const swing = Math.sin(Math.PI * ease(share))
    return { x: 1100 - 150 * swing, y: 100 + 110 * swing * Math.cos(Math.PI * ease(share)) }
  })
  await keyboard.press('Escape')

  await keyboard.press('n')
  await moveTo({ x: 740, y: 330 })
  await shoot(300)
  await mouse.down().then(() => mouse.up())
  for (const letter of 'Ship it') await keyboard.type(letter).then(() => shoot(110))
  await keyboard.press('Escape')

  await keyboard.press('p')
  await dragAlong(26, (share) => {
    const [angle, swell] = [2.2 * Math.PI * share + 3.6, 0.92 + 0.14 * share]
    return { x: 740 + 80 * swell * Math.cos(angle), y: 326 + 46 * swell * Math.sin(angle) }
  })
  await keyboard.press('v')
  await page.evaluate(() => document.querySelector('#pointer').remove())
  await shoot(600)

  // The zoom keeps the new note's curl in its place on the screen, until that glides to the middle.
  const curl = { x: 700, y: 376 }
  const start = await page.evaluate(
    (point) => ({ ...editor.renderer.toScreen(point), zoom: editor.renderer.camera.zoom }),
    curl,
  )
  const { width, height } = page.viewport()
  for (const share of shares(9).map(ease)) {
    const zoom = start.zoom * 6 ** share
    const [x, y] = [start.x + (width / 2 - start.x) * share, start.y + (height / 2 - start.y) * share]
    const camera = { x: curl.x - x / zoom, y: curl.y - y / zoom, zoom }
    await page.evaluate((camera) => editor.renderer.setCamera(camera), camera)
    await shoot(share === 1 ? 2000 : 70)
  }
}
