import { get } from "effect/http-api/HttpApiEndpoint"
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import { NotFoundNoContent } from "effect/http-api/HttpApiError"
import { make as group } from "effect/http-api/HttpApiGroup"
import * as S from "effect/Schema"

const Notes = group("notes")
  .add(get("read", "/:id", {
    params: { id: S.String },
    error: NotFoundNoContent
  }))
  .add(HttpApiEndpoint.delete("clear", "/", { error: NotFoundNoContent }))

export const observeMethods = () => Object.values(Notes.endpoints).map(({ method, path }) => [method, path])
