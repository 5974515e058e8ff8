import {
  calleeApiOf,
  code,
  defineTransform,
  importsApi,
  isCall,
  leftForAPerson,
  moduleOf,
  objectLiteral,
  onSyntax,
  patch,
  type PlainRule,
  propertyOf,
  renamed,
  table,
  typeArguments,
  type Use,
  withName,
  withPositional
} from "../../src/kit/index.js"
import { natureOf, resultNatureOf } from "../effect/values/nature.js"
import { expectedOf, isUsedAs } from "../effect/values/positions.js"
import { signatureOf } from "../effect/values/signatures.js"
import { noted } from "./advice/sites.js"
import { eitherExits } from "./structure/either-exits.js"
import { resultNames } from "./structure/either-names.js"
import { eitherReads, exitAdvice, isExit, withKey } from "./structure/either-reads.js"

const moved = (to: string): PlainRule => ({
  ...renamed(`Result.${to}`),
  rewrite: (use) => {
    if (signatureOf(use.api).gives) {
      use.note("result-json")
      if (importsApi(moduleOf(use.node), /^(Effect|Stream)(\.|$)/)) use.note("result-is-no-effect")
    }
    if (!isExit(use.args[0], use)) return withName(use, `Result.${to}`)
    return /^is(Failure|Success)$/.test(to) ? withName(use, `Exit.${to}`) : use.manual(exitAdvice)
  }
})

const withHandlers = (name: string): PlainRule => ({
  becomes: `\`Result.${name}\`, with \`onFailure\` and \`onSuccess\``,
  example: `Either.${name}(Either.right(1), { onLeft: () => 0, onRight: (n) => n + 1 })`,
  rewrite: (use: Use) => {
    const handlers = objectLiteral(use.args.at(-1))
    const [onLeft, onRight] = ["onLeft", "onRight"].map((key) => handlers && propertyOf(handlers, key))
    if (use.args.length > 1 && isExit(use.args[0], use)) return use.manual(exitAdvice)
    if (!onLeft || !onRight)
      return use.manual({
        message: "Its handlers are not written here.",
        fix: `Use \`Result.${name}\`, and rename them to \`onFailure\` and \`onSuccess\`.`
      })
    return patch(use.node, [
      [use.callee, `Result.${name}`],
      withKey(onLeft, "onFailure"),
      withKey(onRight, "onSuccess")
    ])
  }
})

const swapped = (to: string, api: string): PlainRule => ({
  becomes: `\`${to}\`, with the success type first`,
  example: `${api}<string, number>`,
  rewrite: ({ args }) => [to, typeArguments(args.toReversed())]
})

export default defineTransform({
  id: "either-to-result",
  kind: "rename",
  summary: "Moves from Either to Result: the module, its tags, and reads of left and right",
  pullsIn: ["runners", "validate"],
  rules: {
    ...table("Either", resultNames, moved),
    "Either.match": withHandlers("match"),
    "Either.mapBoth": withHandlers("mapBoth"),
    "Either.getOrThrow": {
      becomes: "`Result.getOrThrow`",
      differs: "It throws the failure itself; v3 threw a generic Error.",
      example: "Either.getOrThrow(Either.right(1))",
      rewrite: (use) => {
        use.note("get-or-throw")
        return moved("getOrThrow").rewrite(use)
      }
    },
    "Either.getEquivalence": {
      becomes: "`Result.makeEquivalence(right, left)`",
      rewrite: (use) => withPositional(use, "Result.makeEquivalence", ["right", "left"])
    },
    "Effect.either": noted(
      "result-json",
      renamed("Effect.result", { example: "Effect.runSync(Effect.either(Effect.fail(1)))" })
    ),
    ...table(
      "Either",
      {
        "zipWith ap": { message: "Result has no such function.", fix: "Use `Result.all([a, b])` and `Result.map`." },
        TypeId: { message: "v4 does not export the marker.", fix: "Test with `Result.isResult`." }
      },
      leftForAPerson
    )
  },
  types: {
    "Either.Either": renamed("Result.Result", { example: "Either.Either<number, string>" }),
    "Either.Either.Left": renamed("Result.Result.Failure", {
      example: "Either.Either.Left<Either.Either<number, string>>"
    }),
    "Either.Either.Right": renamed("Result.Result.Success", {
      example: "Either.Either.Right<Either.Either<number, string>>"
    }),
    ...table("Either", { Left: "Result.Failure", Right: "Result.Success" }, swapped),
    ...table(
      "Either",
      { EitherUnify: "ResultUnify", EitherUnifyIgnore: "ResultUnifyIgnore", EitherTypeLambda: "ResultTypeLambda" },
      (to) => renamed(`Result.${to}`)
    ),
    "Either.TypeId": leftForAPerson({
      message: "v4 does not export the marker.",
      fix: "Use `Result.Result<unknown, unknown>`."
    })
  },
  syntax: [
    ...eitherReads,
    ...eitherExits,
    onSyntax(["CallExpression", "Identifier"], {
      api: "Either as an Effect",
      becomes:
        "`Effect.fromResult(...)` where an Either is yielded or used as an Effect; `Effect.fromOption(...)` for what an Option runner returns",
      example: "Effect.runSync(Effect.gen(function* () { return yield* Schema.decodeUnknownEither(Schema.Int)(1) }))",
      isCertain: true,
      when: (node) => isUsedAs(node, "effect"),
      rewrite: (node, use) => {
        const direct = { "Either.right": "Effect.succeed", "Either.left": "Effect.fail" }[calleeApiOf(node) ?? ""]
        if (direct && isCall(node)) return patch(node, [[node.callee, direct]])
        const nature = natureOf(node)
        if (nature === "option") return code`Effect.fromOption(${node})`
        return nature === "either" && !isExit(node, use) ? code`Effect.fromResult(${node})` : undefined
      }
    }),
    onSyntax(["CallExpression", "Identifier", "MemberExpression"], {
      api: "Either as an Effect",
      becomes: "Likewise for a function that returns one, passed to `Effect.flatMap` or piped into Effect's functions",
      example: "Effect.runSync(Effect.succeed(1).pipe(Effect.flatMap(Schema.decodeUnknownEither(Schema.Int))))",
      isCertain: true,
      within: ["CallExpression", "OptionalCallExpression"],
      when: (node) => expectedOf(node, "effect") !== undefined,
      rewrite: (node, use) => {
        const nature = use.options.either === "exit" ? undefined : resultNatureOf(node)
        const lift = nature === "either" ? "Effect.fromResult" : nature === "option" ? "Effect.fromOption" : undefined
        return (
          lift &&
          (expectedOf(node, "effect") === "step" ? code`${node}, ${lift}` : code`(input) => ${lift}(${node}(input))`)
        )
      }
    })
  ]
})
