import { HttpApi, HttpApiEndpoint, HttpApiGroup } from "@effect/platform"
import { Schema } from "effect"
import { Closed } from "../domain"
import { Loans } from "./loans"

const Desk = HttpApiGroup.make("desk", { topLevel: true }).add(
  HttpApiEndpoint.get("hours", "/hours")
    .setUrlParams(Schema.Struct({ day: Schema.Literal("monday", "sunday") }))
    .addSuccess(Schema.String)
)

export class Library extends HttpApi.make("library").addError(Closed, { status: 503 }).add(Loans).add(Desk).prefix("/v1") {}
