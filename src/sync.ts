export { bindDoc } from './sync/document/bind-doc.js'
export { connect } from './sync/room/connect.js'
export { showPresence, type PresenceView } from './sync/presence/show-presence.js'
export { checkLink, createRoom } from './sync/room/requests.js'
export type {
  Binding,
  BindOptions,
  ConnectOptions,
  CreateOptions,
  Peer,
  Room,
  RoomLinks,
  RoomPresence,
  RoomState,
  RoomStatus,
  UnreadableItem,
} from './sync/sync-api.js'
export type { Access, Version } from './sync/wire/protocol.js'
