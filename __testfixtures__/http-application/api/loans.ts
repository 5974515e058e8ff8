import { HttpApiEndpoint, HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { Loan, Member, NoSuchLoan, RenewalError } from "../domain"
import { membersOnly } from "./session"

const id = HttpApiSchema.param("id", Schema.NumberFromString)

export class Loans extends membersOnly("loans")
  .add(HttpApiEndpoint.get("me", "/me").addSuccess(Member))
  .add(HttpApiEndpoint.get("find")`/loans/${id}`.addSuccess(Loan).addError(NoSuchLoan))
  .add(
    HttpApiEndpoint.post("renew")`/loans/${id}/renewals`
      .setPayload(Schema.Struct({ days: Schema.Number, reason: Schema.optional(Schema.String) }))
      .addSuccess(Loan, { status: 201 })
      .addError(RenewalError)
  )
  .add(HttpApiEndpoint.del("giveBack")`/loans/${id}`.addSuccess(Schema.Void)) {}
