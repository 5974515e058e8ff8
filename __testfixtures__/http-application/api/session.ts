import { HttpApiError, HttpApiGroup, HttpApiMiddleware, HttpApiSecurity } from "@effect/platform"
import { CurrentMember } from "../domain"

export class Session extends HttpApiMiddleware.Tag<Session>()("Session", {
  failure: HttpApiError.Unauthorized,
  provides: CurrentMember,
  security: { bearer: HttpApiSecurity.bearer }
}) {}

export const membersOnly = <const Name extends string>(name: Name) => HttpApiGroup.make(name).middleware(Session)
