import { Effect, Option, Schema } from "effect"
import { Activity, DurableDeferred, Workflow, WorkflowEngine } from "effect/workflow"
import * as SchemaCompat from "../schema-compat"

export const Invite = Workflow.make("Invite", {
  payload: { email: Schema.String },
  idempotencyKey: ({ email }) => email
})
export const Accepted = DurableDeferred.make("Accepted")

export const token = Activity.make({
  name: "Token",
  success: SchemaCompat.plainJson(Schema.Redacted(Schema.String)),
  execute: Effect.die("unused")
})

export const state = Effect.map(Effect.map(Invite.poll("id"), Option.getOrUndefined), (result) => `${Invite._tag}: ${result?._tag}`).pipe(
  Effect.provide(WorkflowEngine.layerMemory, { local: true })
)
