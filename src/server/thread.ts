// Calls to a worker thread, which answers them one at a time and in order.
import { parentPort, Worker } from 'node:worker_threads'
import { messageOf } from './log.js'

export interface Thread<Job, Result> {
  run(job: Job): Promise<Result>
  stop(): Promise<void>
}

type Answer<Result> = { result: Result } | { error: string }

/** `file` is an entry point of the server's build. A thread that has died starts again at the next job. */
export function startThread<Job, Result>(file: string, workerData?: unknown): Thread<Job, Result> {
  const waiting: ((answer: Answer<Result>) => void)[] = []
  let worker: Worker | undefined
  let isStopped = false

  function start(): Worker {
    let error = 'The thread was stopped'
    // The host's own flags, such as --input-type, are not meant for this file.
    return new Worker(new URL(file, import.meta.url), { workerData, execArgv: [] })
      .on('message', (answer: Answer<Result>) => waiting.shift()?.(answer))
      .on('error', (cause) => (error = messageOf(cause)))
      .on('exit', () => {
        worker = undefined
        for (const answer of waiting.splice(0)) answer({ error })
      })
  }

  return {
    run: (job) =>
      new Promise((resolve, reject) => {
        if (isStopped) return reject(new Error('The server is closed'))
        worker ??= start()
        worker.postMessage(job)
        waiting.push((answer) =>
          'error' in answer ? reject(new Error(answer.error)) : resolve(answer.result),
        )
      }),
    async stop() {
      isStopped = true
      await worker?.terminate()
    },
  }
}

/** The worker's side. */
export function answerJobs<Job>(work: (job: Job) => unknown): void {
  let last = Promise.resolve()
  parentPort!.on('message', (job: Job) => {
    last = last
      .then(() => work(job))
      .then(
        (result) => parentPort!.postMessage({ result }),
        (error) => parentPort!.postMessage({ error: messageOf(error) }),
      )
  })
}
