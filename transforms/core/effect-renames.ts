import {
  apiOf,
  closest,
  code,
  defineTransform,
  definitionOf,
  isClass,
  isTypeScript,
  moduleOf,
  type Node,
  object,
  onSyntax,
  patch,
  type PlainRule,
  renamed,
  table,
  withName
} from "../../src/kit/index.js"
import { helperDocs, helperOr } from "../effect/helpers/faithful.js"

const to = (module: string) => (name: string) => renamed(`${module}.${name}`)

const noGlobalStore = { differs: "v4 has no store for values that outlive the reload of a module." }

function extendsEffectable(node: Node | undefined, depth = 0): boolean {
  const base = isClass(node) && depth < 10 ? node.superClass : undefined
  return !!base && (apiOf(base)?.startsWith("Effectable.") ?? extendsEffectable(definitionOf(base), depth + 1))
}

/** The type argument keeps v3's type for it, `Effect<never>`. */
const committing: PlainRule = {
  becomes: "`Effectable.Prototype`, with an `evaluate` that calls the object's `commit`",
  rewrite({ node }) {
    const self = isTypeScript(moduleOf(node).file) ? "<Effect.Effect<never> & { commit(): Effect.Effect<never> }>" : ""
    return code`Effectable.Prototype${self}(${object(['label: "Commit"', "evaluate() { return this.commit() }"], true)})`
  }
}

export default defineTransform({
  id: "effect-renames",
  kind: "rename",
  summary: "Renames the members of Effect, Cause, Exit and Cron that are otherwise the same",
  rules: {
    ...table(
      "Effect",
      {
        catchAll: "catch",
        catchAllCause: "catchCause",
        tapErrorCause: "tapCause",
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
    ...table("Cause", { failureOption: "findErrorOption", isFailure: "hasFails", isDie: "hasDies" }, to("Cause")),
    ...table("Exit", { causeOption: "getCause" }, to("Exit")),
    ...table("Cron", { unsafeParse: "parseUnsafe", isParseError: "isCronParseError" }, to("Cron")),
    ...table("ExecutionStrategy", { sequential: "sequential", parallel: "parallel" }, (name) => ({
      becomes: `\`"${name}"\``,
      rewrite: () => `"${name}"`
    })),
    "Cron.ParseError": renamed("Cron.CronParseError"),
    "Effectable.StructuralClass": renamed("Effectable.Class"),
    ...table("Effectable", { "CommitPrototype StructuralCommitPrototype": committing }, (rule) => rule),
    "GlobalValue.globalValue": {
      ...helperDocs("globalValue", noGlobalStore),
      example: '[1, 2].map((n) => GlobalValue.globalValue("app/first", () => n))',
      rewrite(use) {
        const name = helperOr(use, "globalValue", noGlobalStore)
        return name && withName(use, name)
      }
    }
  },
  types: {
    ...table("Effect.Effect", { Success: "Success", Error: "Error", Context: "Services" }, to("Effect")),
    ...table("Cron", { ParseError: "CronParseError" }, to("Cron")),
    "Effectable.StructuralClass": renamed("Effectable.Class"),
    "ExecutionPlan.TypesBase": renamed("ExecutionPlan.ConfigBase"),
    "Effect.EffectGenerator": renamed("Effect.EffectIterator"),
    "Cause.PrettyError": { becomes: "`Error`", rewrite: () => "Error" },
    "Utils.YieldWrap": { becomes: "Its argument", rewrite: ({ args: [effect] }) => effect },
    "Effect.Effect.AsEffect": {
      becomes: "`Effect.Effect` of the argument's success, error and services",
      rewrite: ({ args: [type] }) =>
        type && code`Effect.Effect<Effect.Success<${type}>, Effect.Error<${type}>, Effect.Services<${type}>>`
    }
  },
  syntax: [
    onSyntax(["MemberExpression", "Identifier"], {
      api: "Effect.EffectTypeId as the key of a type",
      becomes: "`Effect.TypeId`, under which an Effect still has `_A`, `_E` and `_R`",
      within: ["TSPropertySignature"],
      isCertain: true,
      when: (node) => apiOf(node) === "Effect.EffectTypeId",
      rewrite: () => "Effect.TypeId"
    }),
    onSyntax(["ClassMethod", "ClassProperty", "TSDeclareMethod"], {
      api: "Effectable.commit",
      becomes: "`asEffect`, in a class that extends `Effectable.Class`",
      isCertain: true,
      keys: ["commit"],
      when: (member) => extendsEffectable(closest(member, isClass)),
      rewrite: (member) => patch(member, [[member.key, "asEffect"]])
    })
  ]
})
