import { Schema } from "effect"
import {
  HttpApi,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpApiMiddleware,
  HttpApiSchema
} from "effect/http-api"
import * as SchemaCompat from "../schema-compat"

class Guard extends HttpApiMiddleware.Service<Guard>()("Guard") {}
class Timing extends HttpApiMiddleware.Service<Timing>()("Timing") {}
class Lost extends Schema.TaggedError<Lost>()("Lost", {}) {}

const base = HttpApiEndpoint.get("base", "/base").middleware(Timing)
// TODO(schema-codemod): HttpApiGroup chain: Pass `params`, `query`, `headers`, `payload`, `success` and `error` as its third argument there.
export const extended = base.addSuccess(Schema.String)
// TODO(schema-codemod): HttpApiEndpoint chain: Add it to `params`.
export const unnamed = HttpApiEndpoint.get("one", "/:org/:id", { params: { id: Schema.String } })
export const either = HttpApiEndpoint.get("a", "/a", { error: Schema.Union([Lost, Schema.String]) })
export const first = HttpApiEndpoint.get("b", "/b", { error: Lost.pipe(HttpApiSchema.status(404)) })
export const second = HttpApiEndpoint.get("c", "/c", { error: Lost.pipe(HttpApiSchema.status(410)) })

// TODO(schema-codemod): HttpApiGroup chain: Move `.middleware` to after the last `.add`.
export const ForOthersToFill = HttpApiGroup.make("empty").middleware(Guard)
export const Ordered = HttpApiGroup.make("ordered").add(base).middleware(Guard)
// TODO(schema-codemod): HttpApiGroup chain: Call `.middleware` again after the last `.add`.
export const withBase = (group: HttpApiGroup.HttpApiGroup<"any">) => group.add(base)
export const Api = HttpApi.make("api").add(Ordered).middleware(Guard).pipe(SchemaCompat.withErrorResponses)
