// The browser's asynchronous clipboard, which a page may be refused.
import type { Clip } from './clip.js'

/** Resolves to whether it was written. Call it at once: Safari allows no write after a wait, but takes a promise. */
export async function writeSystemClipboard(
  window: typeof globalThis,
  clip: Clip | Promise<Clip>,
): Promise<boolean> {
  const blobOf = async (type: string, part: keyof Clip): Promise<Blob> =>
    new window.Blob([(await clip)[part]], { type })
  try {
    const flavours = { 'text/plain': blobOf('text/plain', 'text'), 'text/html': blobOf('text/html', 'html') }
    await window.navigator.clipboard.write([new window.ClipboardItem(flavours)])
    return true
  } catch {
    return false
  }
}

export async function readSystemClipboard(window: typeof globalThis): Promise<Clip & { files: File[] }> {
  const [item] = await window.navigator.clipboard.read()
  const read = async (type: string): Promise<string> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : ''
  const type = item?.types.find((one) => one.startsWith('image/'))
  const files = type ? [new File([await item.getType(type)], type.replace('/', '.'), { type })] : []
  return { text: await read('text/plain'), html: await read('text/html'), files }
}
