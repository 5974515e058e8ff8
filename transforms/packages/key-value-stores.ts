import {
  call,
  code,
  defineTransform,
  isCall,
  isMember,
  keyOf,
  leftForAPerson,
  list,
  type Node,
  onSyntax,
  parentOf,
  type PlainRule,
  table,
  unwrap
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { knownTypeOf } from "../effect/values/types.js"
import { projectMentions } from "./errors/family.js"
import { pastJsonCodec } from "./json/codec.js"
import { parameterName } from "./platform/forms.js"
import { converted, isResultUnused, isValueOf, memberRules, yieldOf } from "./platform/services.js"

const OLD = "@effect/platform/KeyValueStore"
const STORE = "effect/persistence/KeyValueStore"
const HINT = /KeyValueStore/
const READS = ["get", "getUint8Array", "modify", "modifyUint8Array"]

const optional = converted("Option.fromUndefinedOr")

const isRead = (node: Node): boolean =>
  isCall(node) &&
  isMember(node.callee) &&
  READS.includes(keyOf(node.callee) ?? "") &&
  projectMentions(node, HINT) &&
  isValueOf(node.callee.object, `${OLD}.KeyValueStore`)

const onDisk = (runtime: string): PlainRule => ({
  becomes: "`KeyValueStore.layerFileSystem`, provided with the file system and Path",
  rewrite: ({ args, isCalled }) => {
    const layer = (name: string): string => `@effect/platform-${runtime.toLowerCase()}/${runtime}${name}.layer`
    return isCalled
      ? code`Layer.provide(${call(`${STORE}.layerFileSystem`, ...args)}, [${layer("FileSystem")}, ${layer("Path")}])`
      : undefined
  }
})

export default defineTransform({
  id: "key-value-stores",
  kind: "restructure",
  summary: "Keeps the Options that a KeyValueStore gave, and the JSON that a schema store wrote",
  rules: {
    "@effect/platform-node/NodeKeyValueStore.layerFileSystem": onDisk("Node"),
    "@effect/platform-bun/BunKeyValueStore.layerFileSystem": onDisk("Bun"),
    ...table(
      OLD,
      {
        "make makeStringOnly": {
          message:
            "v4's `get` gives a value or `undefined`, a store fails with KeyValueStoreError, and it lists its `keys`.",
          fix: "Map `get` with `Option.getOrUndefined`, fail with `KeyValueStore.KeyValueStoreError`, and add `keys`."
        }
      },
      leftForAPerson
    ),
    [`${OLD}.KeyValueStore`]: {
      becomes: "The same. With nothing installed, a `review` finding where the store cannot be followed",
      rewrite: (use) => {
        const holder = parentOf(yieldOf(use.node) ?? use.node)
        const isNamed = holder?.type === "VariableDeclarator" && holder.id.type === "Identifier"
        if (isNamed || knownTypeOf(use.node)) return undefined
        return void use.review({
          message:
            "No type shows where this store is used. Its `get` and `modify` now give a value or `undefined`, not an Option.",
          fix: "Map their results with `Option.fromUndefinedOr`, and write `KeyValueStore.toSchemaStore` for `forSchema`."
        })
      }
    },
    [`${OLD}.layerSchema`]: {
      becomes: "`SchemaCompat.serviceWithLayer` of `KeyValueStore.toSchemaStore`",
      rewrite: (use) => {
        const [schema, key] = use.args
        const helper =
          schema && key && helperOr(use, "serviceWithLayer", { differs: "v4 has no layer for a schema store." })
        if (!schema || !key || !helper) return undefined
        const store = parameterName(schema, "store")
        const made = call(`${STORE}.toSchemaStore`, store, pastJsonCodec(use, schema, "both"))
        return code`${helper}${list("(", [key, code`${`${STORE}.KeyValueStore`}.useSync((${store}) => ${made})`], ")", true)}`
      }
    },
    [`${OLD}.prefix`]: {
      becomes: "The same. A schema store is a `manual` finding",
      differs: "`clear`, `size`, `isEmpty` and the reading of bytes now keep to the prefix.",
      rewrite: (use) =>
        use.args.length > 1 && use.args[0] && isValueOf(use.args[0], `${OLD}.SchemaStore`)
          ? use.manual({ message: "v4 prefixes only a plain store.", fix: "Prefix the store before `toSchemaStore`." })
          : void use.note("store-prefixes")
    }
  },
  types: {
    [`${OLD}.SchemaStore`]: {
      becomes: "`Readonly<SchemaStore<Schema.Codec<A, unknown, R, R>>>`, which any store of such values fits",
      rewrite: ({ args: [value, services] }) => {
        const needs = services?.type === "TSNeverKeyword" ? "" : code`, ${services ?? ""}, ${services ?? ""}`
        return value && code`Readonly<${`${STORE}.SchemaStore`}<Schema.Codec<${value}, unknown${needs}>>>`
      }
    }
  },
  syntax: [
    onSyntax(["YieldExpression"], {
      api: `KeyValueStore's ${READS.join(", ")}`,
      becomes: "`Option.fromUndefinedOr(yield* ...)`",
      when: ({ argument }) => !!argument && isRead(unwrap(argument)) && !isResultUnused(argument),
      rewrite: (node) => call("Option.fromUndefinedOr", node)
    }),
    ...memberRules(`${OLD}.KeyValueStore`, HINT, {
      [READS.join(" ")]: {
        ...optional,
        rewrite: (member, node, use) => (node && yieldOf(node) ? undefined : optional.rewrite(member, node, use))
      },
      forSchema: {
        becomes: "`KeyValueStore.toSchemaStore(store, schema)`",
        rewrite: (member, node, use) =>
          node?.arguments[0]
            ? call(`${STORE}.toSchemaStore`, member.object, pastJsonCodec(use, node.arguments[0], "both"))
            : use.manual({ message: "v4's stores lack this method.", fix: "Call `KeyValueStore.toSchemaStore`." })
      }
    })
  ]
})
