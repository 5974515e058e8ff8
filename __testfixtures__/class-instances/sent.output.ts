import { Effect, Option, Schema } from "effect"
import { HttpClient, HttpClientRequest, HttpClientResponse } from "effect/http"
import { HttpApi, HttpApiClient, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import { KeyValueStore } from "effect/persistence"
import * as SchemaCompat from "../schema-compat"

class Pet extends Schema.Class<Pet>("Pet")({ name: Schema.String }) {}

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("pets").add(HttpApiEndpoint.put("save", "/:id", {
    params: { id: Schema.String },
    payload: Pet,
    success: Schema.String
  }))
).pipe(SchemaCompat.withErrorResponses)
const bodyOf = ({ body }: HttpClientRequest.HttpClientRequest) => (body._tag === "Uint8Array" ? new TextDecoder().decode(body.body) : "")
const echo = HttpClient.make((request) => Effect.succeed(HttpClientResponse.fromWeb(request, Response.json(bodyOf(request)))))

export const observePayload = () =>
  Effect.gen(function* () {
    const client = yield* HttpApiClient.make(Api, { baseUrl: "https://app.test" })
    const payload = { name: "Rex" }
    return [
      yield* client.pets.save({ params: { id: "1" }, payload: new Pet({ name: "Tom" }) }),
      yield* client.pets.save({ params: { id: "2" }, payload: new Pet(payload) })
    ]
  }).pipe(Effect.provideService(HttpClient.HttpClient, echo), Effect.runPromise)

const withPet = HttpClientRequest.schemaBodyJson(Pet)
export const observeBody = () => withPet(HttpClientRequest.post("/"), new Pet({ name: "Tom" })).pipe(Effect.map(bodyOf), Effect.runPromise)

export const observeStore = () =>
  Effect.gen(function* () {
    const store = yield* KeyValueStore.KeyValueStore
    const pets = KeyValueStore.toSchemaStore(store, Pet)
    yield* pets.set("a", new Pet({ name: "Tom" }))
    yield* pets.modify("a", (pet) => new Pet({ name: pet.name.toUpperCase() }))
    return Option.fromUndefinedOr(yield* store.get("a"))
  }).pipe(Effect.provide(KeyValueStore.layerMemory), Effect.runPromise)
