import type { Notices } from '../ui/notices.js'

export interface Controls {
  signal: AbortSignal
  onProgress: (share: number) => void
}

/**
 * Runs `work` behind a notice with its progress and a Cancel button. Gives `undefined` if the user cancelled, or if
 * it failed, which is shown under the title `failure`.
 */
export async function longWork<Result>(
  notices: Notices,
  { doing, failure }: { doing: string; failure: string },
  work: (controls: Controls) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController()
  const progress = notices.progress(doing, () => {
    controller.abort()
    progress.close()
  })
  try {
    const result = await work({ signal: controller.signal, onProgress: progress.set })
    return controller.signal.aborted ? undefined : result
  } catch (error) {
    if (!controller.signal.aborted) notices.error(failure, error)
    return undefined
  } finally {
    progress.close()
  }
}
