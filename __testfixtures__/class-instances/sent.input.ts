import { HttpApi, HttpApiClient, HttpApiEndpoint, HttpApiGroup, HttpClient, HttpClientRequest, HttpClientResponse, KeyValueStore } from "@effect/platform"
import { Effect, Schema } from "effect"

class Pet extends Schema.Class<Pet>("Pet")({ name: Schema.String }) {}

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("pets").add(HttpApiEndpoint.put("save", "/:id").setPath(Schema.Struct({ id: Schema.String })).setPayload(Pet).addSuccess(Schema.String))
)
const bodyOf = ({ body }: HttpClientRequest.HttpClientRequest) => (body._tag === "Uint8Array" ? new TextDecoder().decode(body.body) : "")
const echo = HttpClient.make((request) => Effect.succeed(HttpClientResponse.fromWeb(request, Response.json(bodyOf(request)))))

export const observePayload = () =>
  Effect.gen(function* () {
    const client = yield* HttpApiClient.make(Api, { baseUrl: "https://app.test" })
    const payload = { name: "Rex" }
    return [
      yield* client.pets.save({ path: { id: "1" }, payload: { name: "Tom" } }),
      yield* client.pets.save({ path: { id: "2" }, payload })
    ]
  }).pipe(Effect.provideService(HttpClient.HttpClient, echo), Effect.runPromise)

const withPet = HttpClientRequest.schemaBodyJson(Pet)
export const observeBody = () => withPet(HttpClientRequest.post("/"), { name: "Tom" }).pipe(Effect.map(bodyOf), Effect.runPromise)

export const observeStore = () =>
  Effect.gen(function* () {
    const store = yield* KeyValueStore.KeyValueStore
    const pets = store.forSchema(Pet)
    yield* pets.set("a", { name: "Tom" })
    yield* pets.modify("a", (pet) => ({ name: pet.name.toUpperCase() }))
    return yield* store.get("a")
  }).pipe(Effect.provide(KeyValueStore.layerMemory), Effect.runPromise)
