// The part of Puppeteer's Page that the tests of every engine use, on classic WebDriver.
import { EventEmitter } from 'node:events'
import { PNG } from 'pngjs'
import { vi } from 'vitest'
import { keyboardOf, mouseOf } from './webdriver-input.ts'

/** The browser's toolbar keeps its window from getting much narrower than this. */
const NARROWEST = 480

/** Source code for a value, since JSON has no `undefined`, NaN or infinities. */
function sourceOf(value) {
  if (value === undefined || typeof value === 'number') return String(value)
  if (Array.isArray(value)) return `[${value.map(sourceOf)}]`
  if (value === null || typeof value !== 'object') return JSON.stringify(value)
  return `{${Object.entries(value).map(([key, part]) => `${JSON.stringify(key)}:${sourceOf(part)}`)}}`
}

/**
 * Runs in the page. Starts a call unless it has begun, and answers with its outcome and the page's uncaught errors.
 * A long call answers without an outcome, and is asked again, so that input can reach the page meanwhile.
 */
function answer(id, start, respond) {
  if (!window.driven) {
    const driven = (window.driven = { calls: new Map(), errors: [], later: setTimeout.bind(window) })
    addEventListener('error', (event) => event.error && driven.errors.push(event))
    addEventListener('unhandledrejection', (event) => driven.errors.push(event))
  }
  // `later` is out of sight of tests that count the page's timers.
  const { calls, errors, later } = window.driven
  const describe = (error) => `${error}\n${error?.stack}`
  if (start) {
    const outcome = new Promise((resolve) => resolve(start())).then(
      (value) => ({ value }),
      (error) => ({ failure: describe(error) }),
    )
    calls.set(id, outcome)
  }
  const pause = new Promise((resolve) => later(resolve, 250))
  const ended = calls.get(id) ?? { failure: 'The page navigated during the call.' }
  Promise.race([ended, pause]).then((outcome) => {
    if (outcome) calls.delete(id)
    const uncaught = errors.splice(0).filter((event) => !event.defaultPrevented)
    respond(
      JSON.stringify({ outcome, errors: uncaught.map((event) => describe(event.error ?? event.reason)) }),
    )
  })
}

export class WebDriverPage extends EventEmitter {
  #send
  #calls = 0

  /** `send(method, path, body)` gives a WebDriver command to this page's tab. */
  constructor(send) {
    super()
    this.#send = send
    this.keyboard = keyboardOf(send)
    this.mouse = mouseOf(send)
  }

  /** `code` is a function or an expression. What it gives must survive JSON. */
  async evaluate(code, ...args) {
    const id = this.#calls++
    const call = typeof code === 'string' ? code : `(${code})(...${sourceOf(args)})`
    for (let start = `() => (${call})`; ; start = 'null') {
      const script = `(${answer})(${id}, ${start}, arguments[0])`
      const { outcome, errors } = JSON.parse(await this.#send('POST', '/execute/async', { script, args: [] }))
      for (const error of errors) this.emit('pageerror', error)
      if (outcome?.failure) throw new Error(outcome.failure)
      if (outcome) return outcome.value
    }
  }

  async waitForFunction(code, { timeout = 60_000 } = {}, ...args) {
    const value = await vi.waitUntil(() => this.evaluate(code, ...args), { timeout, interval: 20 })
    return { jsonValue: async () => value }
  }

  waitForSelector(selector) {
    return this.waitForFunction((selector) => document.querySelector(selector) !== null, {}, selector)
  }

  async goto(url) {
    await this.#send('POST', '/url', { url })
    await this.evaluate('0')
  }

  async reload() {
    await this.#send('POST', '/refresh', {})
    await this.evaluate('0')
  }

  /** WebDriver sets the size of the whole window, so the frame around the page is measured and added. */
  async setViewport({ width, height }) {
    const frame = await this.evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight])
    const outer = { width: Math.max(width, NARROWEST) + frame[0], height: height + frame[1] }
    await this.#send('POST', '/window/rect', outer)
    await this.waitForFunction(`innerWidth === ${outer.width - frame[0]} && innerHeight === ${height}`)
  }

  async screenshot({ clip, encoding } = {}) {
    let picture = PNG.sync.read(Buffer.from(await this.#send('GET', '/screenshot'), 'base64'))
    if (clip) {
      const part = new PNG(clip)
      PNG.bitblt(picture, part, clip.x, clip.y, clip.width, clip.height)
      picture = part
    }
    const bytes = PNG.sync.write(picture)
    return encoding ? bytes.toString(encoding) : bytes
  }

  async close() {
    await this.#send('DELETE', '/window')
  }
}
