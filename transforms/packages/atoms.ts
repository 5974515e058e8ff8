import {
  defineTransform,
  leftForAPerson,
  type PlainRule,
  renamed,
  type Rules,
  table,
  withName
} from "../../src/kit/index.js"
import { schemaOption, withOptions } from "./platform/forms.js"

const NEW = "effect/reactivity"

/** The bindings for React pass on the modules of @effect-atom/atom. */
const inEach = (rules: (from: string) => Rules<PlainRule>): Rules<PlainRule> => ({
  ...rules("@effect-atom/atom"),
  ...rules("@effect-atom/atom-react")
})

const storing = withOptions(
  "The same, with `SchemaCompat.plainJson` around the schema if the JSON codec would change it",
  {
    schema: schemaOption
  }
)

const otherParameters = leftForAPerson({
  message: "This type has other parameters in v4.",
  fix: "Let it be inferred, or take it from the value with `typeof`."
})

const service = (module: string, differs: string): PlainRule => ({
  becomes: `\`${module}.Service\``,
  differs,
  rewrite: (use) => {
    use.review({
      message: differs,
      fix: "Check each `query` and `mutation` of this client, and any use of its `layer`."
    })
    return withName(use, `${NEW}/${module}.Service`)
  }
})

export default defineTransform({
  id: "atoms",
  kind: "rename",
  summary: "Result becomes AsyncResult and Registry AtomRegistry, and stored atoms keep their JSON",
  rules: inEach((from) => ({
    ...table(`${from}/Atom`, { "kvs serializable": storing }, (rule) => rule),
    [`${from}/Atom.subscribable`]: leftForAPerson({
      message: "v4 has no Subscribable.",
      fix: "Use `Atom.subscriptionRef`, or `Atom.make` with a stream of the changes."
    }),
    [`${from}/Atom.defaultMemoMap`]: leftForAPerson({
      message: "v4 keeps a memo map for each registry.",
      fix: "Make one with `Layer.makeMemoMapUnsafe()`, and pass it to `Atom.context`."
    }),
    [`${from}/Registry.isRegistry`]: renamed(`${NEW}/AtomRegistry.isAtomRegistry`),
    [`${from}/Result.isResult`]: renamed(`${NEW}/AsyncResult.isAsyncResult`),
    [`${from}/Result.Schema`]: leftForAPerson({
      message: "v4's schema takes an AsyncResult on both sides, and its JSON has another form.",
      fix: "Wrap it in `Schema.toCodecJson` where it is encoded by hand, and deploy both ends together."
    }),
    [`${from}/AtomHttpApi.Tag`]: service(
      "AtomHttpApi",
      "Requests take `params` and `query` for `path` and `urlParams`, and the client has no `layer`."
    ),
    [`${from}/AtomRpc.Tag`]: service("AtomRpc", "v4's Rpc cannot talk to a v3 server, and the client has no `layer`.")
  })),
  types: inEach((from) => ({
    [`${from}/Result.Builder`]: otherParameters,
    [`${from}/AtomHttpApi.AtomHttpApiClient`]: otherParameters,
    [`${from}/AtomRpc.AtomRpcClient`]: otherParameters,
    [`${from}/Atom.Context`]: renamed(`${NEW}/Atom.AtomContext`),
    [`${from}/Registry.Registry`]: renamed(`${NEW}/AtomRegistry.AtomRegistry`),
    ...table(`${from}/Result`, { "Result Result.Success Result.Failure Result.Proto": null }, (_, api) =>
      renamed(`${NEW}/AsyncResult.${api.replace(/.*?\.Result/, "AsyncResult")}`)
    )
  }))
})
