import type { AppContext } from '../context.js'

export function contextMenu(app: AppContext): void {
  void app
}
