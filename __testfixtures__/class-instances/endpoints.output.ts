import { Effect, Layer, Schema } from "effect"
import { HttpRouter, HttpServer } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import * as SchemaCompat from "../schema-compat"

class Pet extends Schema.Class<Pet>("Pet")({ name: Schema.String }) {}

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("pets")
    .add(HttpApiEndpoint.get("literal", "/literal", { success: Pet }))
    .add(HttpApiEndpoint.get("generated", "/generated", { success: Pet }))
    .add(HttpApiEndpoint.get("stored", "/stored", { success: Schema.Array(Pet) }))
    .add(HttpApiEndpoint.get("built", "/built", { success: Schema.Struct({ pet: Pet }) }))
).pipe(SchemaCompat.withErrorResponses)

const rows = Effect.succeed([{ name: "Rex" }])

const Pets = HttpApiBuilder.group(Api, "pets", (handlers) =>
  handlers
    .handle("literal", () => Effect.succeed(new Pet({ name: "Tom" })))
    .handle("generated", () =>
      Effect.gen(function* () {
        const [first] = yield* rows
        if (!first) return new Pet({ name: "none" })
        return new Pet({ ...first })
      })
    )
    .handle("stored", () => Effect.map(rows, (items) => items.map((fields) => new Pet(fields))))
    .handle("built", () => Effect.succeed({ pet: new Pet({ name: "Kit" }) }))
)

const get = async (path: string) => {
  const { handler } = HttpRouter.toWebHandler(Layer.provideMerge(HttpApiBuilder.layer(Api).pipe(Layer.provide(Pets)), HttpServer.layerServices), { disableLogger: true })
  const response = await handler(new Request(`http://app.test/${path}`))
  return [response.status, await response.text()]
}

export const observeAnswers = () => Promise.all(["literal", "generated", "stored", "built"].map(get))
