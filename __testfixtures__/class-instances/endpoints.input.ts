import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup, HttpServer } from "@effect/platform"
import { Effect, Layer, Schema } from "effect"

class Pet extends Schema.Class<Pet>("Pet")({ name: Schema.String }) {}

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("pets")
    .add(HttpApiEndpoint.get("literal", "/literal").addSuccess(Pet))
    .add(HttpApiEndpoint.get("generated", "/generated").addSuccess(Pet))
    .add(HttpApiEndpoint.get("stored", "/stored").addSuccess(Schema.Array(Pet)))
    .add(HttpApiEndpoint.get("built", "/built").addSuccess(Schema.Struct({ pet: Pet })))
)

const rows = Effect.succeed([{ name: "Rex" }])

const Pets = HttpApiBuilder.group(Api, "pets", (handlers) =>
  handlers
    .handle("literal", () => Effect.succeed({ name: "Tom" }))
    .handle("generated", () =>
      Effect.gen(function* () {
        const [first] = yield* rows
        if (!first) return new Pet({ name: "none" })
        return { ...first }
      })
    )
    .handle("stored", () => rows)
    .handle("built", () => Effect.succeed({ pet: new Pet({ name: "Kit" }) }))
)

const get = async (path: string) => {
  const { handler } = HttpApiBuilder.toWebHandler(Layer.mergeAll(HttpApiBuilder.api(Api).pipe(Layer.provide(Pets)), HttpServer.layerContext))
  const response = await handler(new Request(`http://app.test/${path}`))
  return [response.status, await response.text()]
}

export const observeAnswers = () => Promise.all(["literal", "generated", "stored", "built"].map(get))
