import { defineTransform, renamed, table } from "../../src/kit/index.js"

const to = (module: string) => (name: string) => renamed(`${module}.${name}`)

export default defineTransform({
  id: "effect-renames",
  kind: "rename",
  summary: "Renames the members of Effect, Cause and Exit that are otherwise the same",
  rules: {
    ...table(
      "Effect",
      {
        catchAll: "catch",
        catchAllCause: "catchCause",
        catchAllDefect: "catchDefect",
        tapErrorCause: "tapCause",
        zipRight: "andThen",
        zipLeft: "tap",
        async: "callback",
        fromNullable: "fromNullishOr",
        optionFromOptional: "catchNoSuchElement",
        whenEffect: "when",
        validateAll: "validate",
        ensureSuccessType: "satisfiesSuccessType",
        ensureErrorType: "satisfiesErrorType",
        ensureRequirementsType: "satisfiesServicesType"
      },
      to("Effect")
    ),
    ...table(
      "Cause",
      {
        failureOption: "findErrorOption",
        isFailure: "hasFails",
        isDie: "hasDies",
        isInterrupted: "hasInterrupts",
        isInterruptedOnly: "hasInterruptsOnly"
      },
      to("Cause")
    ),
    ...table("Exit", { isInterrupted: "hasInterrupts", causeOption: "getCause" }, to("Exit")),
    "Effect.yieldNow": {
      becomes: "`Effect.yieldNow`",
      rewrite: (use) => (use.isCalled ? "Effect.yieldNow" : undefined)
    }
  },
  types: table("Effect.Effect", { Success: "Success", Error: "Error", Context: "Services" }, to("Effect"))
})
