import { HttpApi, HttpApiEndpoint, HttpApiGroup, HttpApiMiddleware } from "@effect/platform"
import { Schema } from "effect"

class Guard extends HttpApiMiddleware.Tag<Guard>()("Guard") {}
class Timing extends HttpApiMiddleware.Tag<Timing>()("Timing") {}
class Lost extends Schema.TaggedError<Lost>()("Lost", {}) {}

const base = HttpApiEndpoint.get("base", "/base").middleware(Timing)
export const extended = base.addSuccess(Schema.String)
export const unnamed = HttpApiEndpoint.get("one", "/:org/:id").setPath(Schema.Struct({ id: Schema.String }))
export const either = HttpApiEndpoint.get("a", "/a").addError(Schema.Union(Lost, Schema.String), { status: 404 })
export const first = HttpApiEndpoint.get("b", "/b").addError(Lost, { status: 404 })
export const second = HttpApiEndpoint.get("c", "/c").addError(Lost, { status: 410 })

export const ForOthersToFill = HttpApiGroup.make("empty").middleware(Guard)
export const Ordered = HttpApiGroup.make("ordered").add(base).middleware(Guard)
export const withBase = (group: HttpApiGroup.HttpApiGroup<"any">) => group.add(base)
export const Api = HttpApi.make("api").middleware(Guard).add(Ordered)
