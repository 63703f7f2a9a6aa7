// regl writes JavaScript for each command and compiles it with `Function`. Its buffers, textures and framebuffers need
// no such thing. So here regl still keeps those, and a command reads its options at each draw instead.
import type { DrawConfig, Regl } from 'regl'
import { applyState } from './apply-state.js'
import { LinkedProgram } from './linked-program.js'
import { checkOptions, readOptions, type Options } from './options.js'

export function startReglWithoutEval(gl: WebGL2RenderingContext, createRegl: () => Regl): Regl {
  /** The options of the commands whose bodies are running. What is drawn inside inherits them. */
  let inherited: Options = {}
  const poll = (): void => applyState(gl, inherited)

  function scope(options: Options, body: () => void): void {
    const outer = inherited
    inherited = { ...outer, ...options }
    try {
      body()
    } finally {
      inherited = outer
    }
  }

  // What regl compiles as it starts: `poll` and `refresh` bring GL's state up to date, and `scope` belongs to the
  // command behind `framebuffer.use`, whose props are the framebuffer.
  const regl = withCompiled(createRegl, {
    poll,
    refresh: poll,
    scope: (props: Options, body: (context: null, props: Options) => void) =>
      scope({ framebuffer: props.framebuffer }, () => body(null, props)),
  })

  function createCommand(config: DrawConfig): (props?: object, body?: () => void) => void {
    checkOptions(config)
    const { vert, frag } = config
    const program = vert ? new LinkedProgram(gl, vert as string, frag as string) : undefined
    if (program) regl.on('destroy', () => program.destroy())
    return (props = {}, body) =>
      scope(
        readOptions(config, props),
        body ??
          (() => {
            poll()
            program?.draw(inherited)
          }),
      )
  }
  return Object.assign(createCommand, regl) as Regl
}

/**
 * Runs `start` while `Function` answers any source with a function that gives `compiled`. regl has no option for this.
 * It starts synchronously, so no other code sees the change.
 */
function withCompiled<Result>(start: () => Result, compiled: object): Result {
  const real = globalThis.Function
  globalThis.Function = (() => () => compiled) as unknown as FunctionConstructor
  try {
    return start()
  } finally {
    globalThis.Function = real
  }
}
