/** A bundler may not copy the worker's file, and a script on another origin may not start it. */
let isFileUsable = true

/** A worker from a file beside the library, which `script-src 'self'` allows. */
export function startWorkerFromFile(name: 'mesh' | 'photo'): Worker | undefined {
  if (!isFileUsable) return undefined
  try {
    // Bundlers find a worker's file only where it is spelled out like this.
    const worker =
      name === 'mesh'
        ? new Worker(new URL('../meshes/mesh.worker.ts', import.meta.url), { type: 'module' })
        : new Worker(new URL('../pictures/photo.worker.ts', import.meta.url), { type: 'module' })
    // A file that did not load gives a plain event. An exception in a running worker gives an ErrorEvent.
    worker.addEventListener('error', (event: Event) => (isFileUsable &&= 'message' in event))
    return worker
  } catch {
    isFileUsable = false
    return undefined
  }
}
