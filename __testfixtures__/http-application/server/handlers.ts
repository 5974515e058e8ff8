import { HttpApiBuilder } from "@effect/platform"
import { Effect, Layer } from "effect"
import { Library } from "../api"
import { Closed, CurrentMember, NoSuchLoan, Overdue, Shelf } from "../domain"
import { SessionLive } from "./session"

const find = (id: number) =>
  Effect.flatMap(Shelf, (shelf) => {
    const loan = shelf.get(id)
    return loan ? Effect.succeed(loan) : Effect.fail(new NoSuchLoan({ id }))
  })

export const LoansLive = HttpApiBuilder.group(Library, "loans", (handlers) =>
  handlers
    .handle("me", () => CurrentMember)
    .handle("find", ({ path }) => find(path.id))
    .handle("renew", ({ path, payload }) =>
      Effect.gen(function* () {
        const loan = yield* find(path.id)
        if (loan.fine) return yield* new Overdue()
        return { ...loan, due: new Date(payload.days * 86_400_000) }
      })
    )
    .handle("giveBack", ({ path }) => (path.id > 0 ? Effect.void : Effect.die("The shelf fell over")))
).pipe(Layer.provide(SessionLive))

export const DeskLive = HttpApiBuilder.group(Library, "desk", (handlers) =>
  handlers.handle("hours", ({ urlParams }) =>
    urlParams.day === "sunday" ? Effect.fail(new Closed({ until: undefined })) : Effect.succeed("9 to 5")
  )
)
