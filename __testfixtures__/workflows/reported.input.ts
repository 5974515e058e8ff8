import { Activity, DurableDeferred, Workflow, WorkflowEngine } from "@effect/workflow"
import { Effect, Schema } from "effect"

export const Invite = Workflow.make({
  name: "Invite",
  payload: { email: Schema.String },
  idempotencyKey: ({ email }) => email
})
export const Accepted = DurableDeferred.make("Accepted")

export const token = Activity.make({
  name: "Token",
  success: Schema.RedactedFromSelf(Schema.String),
  execute: Effect.die("unused")
})

export const state = Effect.map(Invite.poll("id"), (result) => `${Invite.name}: ${result?._tag}`).pipe(
  Effect.provide(WorkflowEngine.layerMemory)
)
