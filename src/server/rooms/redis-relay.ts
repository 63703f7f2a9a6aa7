import { randomUUID } from 'node:crypto'
import { Redis } from 'ioredis'
import type { Log } from '../log.js'
import type { News, Relay } from './relay.js'

/** In milliseconds. */
const RETRY_DELAY = 500

const ignore = (): void => {}

export function openRelay(url: string, log: Log): Relay {
  const self = randomUUID()
  const listeners = new Map<string, (news: News) => void>()
  const channelOf = (room: string): string => `inkfold:${room}`
  // Nothing is queued while Redis is away. A connection that subscribes cannot publish, so there are two.
  const options = { enableOfflineQueue: false, autoResubscribe: false, retryStrategy: () => RETRY_DELAY }
  const [publisher, subscriber] = [new Redis(url, options), new Redis(url, options)]

  async function subscribe(channel: string): Promise<void> {
    await subscriber.subscribe(channel)
    await publisher.publish(channel, JSON.stringify([self, { opened: true }]))
  }

  let isLost = false
  publisher.on('error', ignore)
  subscriber.on('error', (error) => {
    if (!isLost) log.error('redis-lost', error)
    isLost = true
  })
  subscriber.on('ready', () => {
    if (isLost) log.info('redis-back')
    isLost = false
    for (const channel of listeners.keys()) subscribe(channel).catch(ignore)
  })
  subscriber.on('message', (channel: string, message: string) => {
    try {
      const [sender, news] = JSON.parse(message) as [string, News]
      if (sender !== self) listeners.get(channel)?.(news)
    } catch (error) {
      log.error('relay-failed', error)
    }
  })

  return {
    get isConnected() {
      return publisher.status === 'ready' && subscriber.status === 'ready'
    },
    publish: (room, news) =>
      void publisher.publish(channelOf(room), JSON.stringify([self, news])).catch(ignore),
    listen(room, listener) {
      const channel = channelOf(room)
      listeners.set(channel, listener)
      subscribe(channel).catch(ignore)
      return () => {
        listeners.delete(channel)
        subscriber.unsubscribe(channel).catch(ignore)
      }
    },
    async close() {
      subscriber.disconnect()
      // The last news is that this server's people have left.
      await publisher.quit().catch(() => publisher.disconnect())
    },
  }
}
