import { del, get } from "@effect/platform/HttpApiEndpoint"
import { NotFound } from "@effect/platform/HttpApiError"
import { make as group } from "@effect/platform/HttpApiGroup"
import * as S from "effect/Schema"

const Notes = group("notes")
  .addError(NotFound)
  .add(get("read", "/:id").setPath(S.Struct({ id: S.String })))
  .add(del("clear", "/"))

export const observeMethods = () => Object.values(Notes.endpoints).map(({ method, path }) => [method, path])
