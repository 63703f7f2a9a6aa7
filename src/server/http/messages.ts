// Reading requests and writing answers.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { pipeline } from 'node:stream/promises'

/** A refusal, whose message is meant for the client. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

/** Whatever an answer holds, a browser does not run it or show it as a page. */
export const API_HEADERS = new Map([
  ['x-content-type-options', 'nosniff'],
  ['content-security-policy', "sandbox; default-src 'none'"],
  ['cache-control', 'no-store'],
  // A site that may not use the server can still read why.
  ['access-control-allow-origin', '*'],
  ['access-control-allow-headers', 'inkfold-key, inkfold-token'],
  ['access-control-allow-methods', 'GET, POST, PUT, DELETE'],
  ['access-control-max-age', '7200'],
])

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value))
}

export async function sendBytes(response: ServerResponse, parts: readonly Uint8Array[]): Promise<void> {
  response.writeHead(200, {
    'content-type': 'application/octet-stream',
    'content-disposition': 'attachment',
    'content-length': parts.reduce((sum, part) => sum + part.length, 0),
  })
  // It fails only when the client has gone.
  await pipeline(parts, response).catch(() => {})
}

/** Returns nothing as soon as the body is known to be longer than `most` bytes. */
export async function readBody(request: IncomingMessage, most: number): Promise<Buffer | undefined> {
  if (Number(request.headers['content-length']) > most) return undefined
  const chunks: Buffer[] = []
  let length = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    if ((length += chunk.length) > most) return undefined
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

export const headerOf = (request: IncomingMessage, name: string): string | undefined =>
  request.headers[name]?.toString()

const LOOPBACK_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/

/** Keeps other sites' pages from using a visitor's cookies, or a server that only the visitor can reach. */
export function isOriginAllowed({ headers }: IncomingMessage, origins: readonly string[]): boolean {
  const { origin, host } = headers
  if (origin === undefined || origin.replace(/^https?:\/\//, '') === host) return true
  return LOOPBACK_ORIGIN.test(origin) || origins.includes(origin) || origins.includes('*')
}
