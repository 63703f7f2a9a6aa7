/** After this many workers in a row have failed, it is taken that none can run here. */
const MOST_FAILURES = 3

/** Workers that each take one job at a time. They start when first needed, and one that dies is replaced. */
export class WorkerPool<Job, Result> {
  /** The number of jobs that are under way. */
  busy = 0
  isDestroyed = false
  private readonly idle: Worker[] = []
  /** Each gives up a job. */
  private readonly running = new Set<() => void>()
  private failures = 0

  /** `load` fetches the workers' code, and gives the function that starts one. */
  constructor(private readonly load: () => Promise<() => Worker>) {}

  get canRun(): boolean {
    return this.failures < MOST_FAILURES && !this.isDestroyed
  }

  /** Gives nothing if the worker fails. One that the browser ends says nothing, so it is given up after `timeout` ms. */
  async run(job: Job, timeout: number): Promise<Result | undefined> {
    this.busy++
    const worker = this.idle.pop() ?? (await this.start())
    const result = worker && (await this.ask(worker, job, timeout))
    this.busy--
    return result
  }

  destroy(): void {
    this.isDestroyed = true
    for (const giveUp of this.running) giveUp()
    for (const worker of this.idle.splice(0)) worker.terminate()
  }

  private async start(): Promise<Worker | undefined> {
    try {
      const start = await this.load()
      return this.isDestroyed ? undefined : start()
    } catch {
      this.failures = MOST_FAILURES
      return undefined
    }
  }

  private ask(worker: Worker, job: Job, timeout: number): Promise<Result | undefined> {
    return new Promise((resolve) => {
      const finish = (result?: Result): void => {
        clearTimeout(timer)
        this.running.delete(giveUp)
        worker.onmessage = worker.onerror = worker.onmessageerror = null
        this.failures = result ? 0 : this.failures + 1
        if (result) this.idle.push(worker)
        else worker.terminate()
        resolve(result)
      }
      const giveUp = (): void => finish()
      const timer = setTimeout(giveUp, timeout)
      this.running.add(giveUp)
      if (this.isDestroyed) return giveUp()
      worker.onmessage = ({ data }: MessageEvent<Result>) => finish(data)
      worker.onerror = worker.onmessageerror = (event: Event) => {
        event.preventDefault()
        giveUp()
      }
      worker.postMessage(job)
    })
  }
}
