import { npm } from "../discover/manager.js"
import type { Session, Suite } from "./migration.js"

export type { Session, Surroundings } from "./migration.js"

export type SessionStart = Partial<Pick<Session, "packageManager">> &
  Omit<Session, "library" | "migrations" | "packageManager" | "created" | "noteRequests" | "nextSteps">

export const createSession = ({ library, migrations }: Suite, start: SessionStart): Session => ({
  library,
  migrations,
  packageManager: npm,
  ...start,
  created: new Map(),
  noteRequests: [],
  nextSteps: new Set()
})
