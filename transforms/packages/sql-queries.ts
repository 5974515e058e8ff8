import {
  bindingOf,
  call,
  calleeApiOf,
  closest,
  code,
  constantValueOf,
  defineTransform,
  isCall,
  isFunction,
  isLaidOutInLines,
  isNamed,
  isSpread,
  constantOf,
  textOf,
  keyOf,
  list,
  type Node,
  object,
  objectLiteral,
  onSyntax,
  parentOf,
  patch,
  propertyOf,
  receiver,
  table,
  unwrap
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { knownTypeOf } from "../effect/values/types.js"
import { fileMentions, projectMentions } from "./errors/family.js"
import { byHand, isValueOf, memberRules } from "./platform/services.js"
import { RESOLVER, resolverRule, resolverSyntax } from "./services/resolvers.js"
import { plainRequest } from "./services/requests.js"
import { advised, renames } from "./services/rows.js"

const HINT = /@effect\/sql/
const ERROR = "@effect/sql/SqlError.SqlError"
const STATEMENT = "@effect/sql/Statement"
const TRANSFORMER = "effect/sql/Statement.CurrentTransformer"

/** The function that has `node` as its first parameter. */
function receivedBy(node: Node): Node | undefined {
  const id = node.type === "ObjectPattern" ? node : bindingOf(unwrap(node))?.id
  const fn = id && parentOf(id)
  return isFunction(fn) && fn.params[0] === id ? fn : undefined
}

function isSqlError(node: Node): boolean {
  const handler = receivedBy(node)
  const holder = handler && parentOf(handler)
  const tag = isCall(holder) ? holder.arguments.at(-2) : undefined
  const isCaught = holder && (keyOf(holder) ?? constantValueOf(tag)) === "SqlError"
  return isCaught || isValueOf(node, ERROR)
}

/** An array that the compiler does not know to hold a row. A resolver's batch is known to, in v4. */
function mayBeEmpty(rows: Node | undefined): boolean {
  const inner = rows && unwrap(rows)
  if (!inner || inner.type === "ObjectExpression") return false
  if (inner.type === "ArrayExpression") return inner.elements.every((each) => !each || isSpread(each))
  const fn = receivedBy(inner)
  const maker = fn && closest(fn, isCall)
  if (maker && calleeApiOf(maker)?.startsWith(RESOLVER)) return false
  const type = knownTypeOf(inner)?.apparent()
  if (type) return type.has("flatMap") && !type.has("0")
  const source = constantOf(inner)
  return (
    /Array(Expression|Type)$/.test(source.type) ||
    /^(Readonly)?Array</.test(textOf(source)) ||
    (isCall(source) && /^(map|filter|flatMap)$/.test(keyOf(source.callee) ?? ""))
  )
}

const isUntyped = (node: Node): boolean => (knownTypeOf(node)?.kind ?? "unknown") === "unknown"

const isClient = (node: Node): boolean => knownTypeOf(node)?.apparent().has("onDialectOrElse") ?? isNamed(node, "sql")

export default defineTransform({
  id: "sql-queries",
  kind: "restructure",
  summary: "Keeps what queries and resolvers give for a missing row, and the driver's error within a SqlError",
  rules: {
    ...renames("@effect/sql/SqlSchema", "effect/sql/SqlSchema", { findOne: "findOneOption", single: "findOne" }),
    ...table(RESOLVER, { "ordered grouped findById void": resolverRule }, (rule) => rule),
    [ERROR]: {
      becomes: "The same. `new SqlError(fields)` gets the reason `new UnknownError(fields)`",
      rewrite: (use) => {
        const [fields] = use.args
        if (use.node.type !== "NewExpression") return undefined
        const bag = objectLiteral(fields)
        const rest = bag?.properties ?? (fields ? [code`...${fields}`] : [])
        const given = bag && propertyOf(bag, "cause") ? bag : object(["cause: undefined", ...rest])
        const reason = code`reason: new effect/sql/SqlError.UnknownError(${given})`
        return code`new effect/sql/SqlError.SqlError(${list("{", [reason], "}", isLaidOutInLines(bag?.properties[0]))})`
      }
    },
    [`${STATEMENT}.unsafeFragment`]: {
      becomes: "`Statement.fragment([Statement.literal(...)])`",
      rewrite: ({ args, isCalled }) =>
        isCalled ? code`effect/sql/Statement.fragment([${call("effect/sql/Statement.literal", ...args)}])` : undefined
    },
    [`${STATEMENT}.setTransformer`]: {
      becomes: "`Layer.succeed(Statement.CurrentTransformer, f)`",
      differs: "The transformer's third argument is the fiber, not its FiberRefs.",
      rewrite: ({ args: [transformer] }) => transformer && call("Layer.succeed", TRANSFORMER, transformer)
    },
    [`${STATEMENT}.withTransformer`]: {
      becomes: "`Effect.provideService(Statement.CurrentTransformer, f)`",
      rewrite: ({ args }) =>
        args[0] && call("Effect.provideService", ...args.slice(0, -1), TRANSFORMER, ...args.slice(-1))
    },
    [`${STATEMENT}.withTransformerDisabled`]: {
      becomes: "`Effect.provideService(Statement.CurrentTransformer, undefined)`",
      rewrite: ({ args }) => call("Effect.provideService", ...args, TRANSFORMER, "undefined")
    },
    ...advised(STATEMENT, {
      currentTransformer: {
        message: "v4 keeps the transformer in a reference, and `undefined` stands for none.",
        fix: "Read or provide `Statement.CurrentTransformer`."
      },
      custom: {
        message: "v4's constructor returns the segment, not a fragment, and names its parts `paramA` to `paramC`.",
        fix: "Wrap each segment as `Statement.fragment([segment])`."
      }
    }),
    ...advised("@effect/sql/SqlStream", {
      asyncPauseResume: {
        message: "In v4 `register` returns an Effect with a scope, and `onPause` and `onResume` are plain functions.",
        fix: "Return them from an Effect, and turn `onInterrupt` into a finalizer."
      }
    })
  },
  types: {
    ...renames(STATEMENT, "effect/sql/Statement", { "Statement.Transformer": "Transformer" }),
    ...advised(RESOLVER, {
      "SqlResolver SqlRequest": {
        message: "A resolver is now a RequestResolver of `SqlRequest<Input, A, E, R>`, and has no name.",
        fix: "Write that type, or the type of the function that `SqlResolver.request(resolver)` gives."
      }
    })
  },
  syntax: [
    ...resolverSyntax,
    plainRequest,
    ...memberRules(`${RESOLVER}.SqlResolver`, /SqlResolver/, {
      "makeExecute cachePopulate cacheInvalidate request": byHand(
        "v4's resolvers lack this member.",
        "Keep the resolver itself, shape it with `RequestResolver.setDelay` or `withCache`, and call `SqlResolver.request`."
      )
    }),
    onSyntax(["MemberExpression", "OptionalMemberExpression"], {
      api: "SqlError's cause",
      becomes: "`error.reason.cause`",
      keys: ["cause"],
      when: (node) => projectMentions(node, HINT) && isSqlError(node.object),
      rewrite: (node) => code`${receiver(node.object)}${node.optional ? "?." : "."}reason.cause`
    }),
    onSyntax(["MemberExpression", "OptionalMemberExpression"], {
      api: "the cause of an untyped error",
      becomes: "A `review` finding, in a file that uses Sql",
      keys: ["cause"],
      when: (node) => fileMentions(node, HINT) && isUntyped(node.object) && !isSqlError(node.object),
      rewrite: (_, use) =>
        void use.review({
          message: "If this is a SqlError, its `cause` is now its `reason`, and the driver's error lies one deeper.",
          fix: "Read `error.reason.cause` of a SqlError."
        })
    }),
    onSyntax(["ObjectProperty"], {
      api: "SqlError's cause",
      becomes: "`{ reason: { cause } }`, in a pattern",
      keys: ["cause"],
      within: ["ObjectPattern"],
      when: (node) => projectMentions(node, HINT) && isSqlError(parentOf(node) as Node),
      rewrite: (node) => code`reason: { ${node} }`
    }),
    onSyntax(["MemberExpression"], {
      api: "SqlClient's csv",
      becomes: "The same",
      differs: "No space follows the commas.",
      keys: ["csv"],
      when: (node) => projectMentions(node, HINT) && isClient(node.object),
      rewrite: (_, use) => void use.note("sql-lists")
    }),
    onSyntax(["CallExpression"], {
      api: "SqlClient's insert, updateValues",
      becomes: "The same, with `SchemaCompat.nonEmpty` around an array that may be empty",
      keys: ["insert", "updateValues"],
      when: (node) =>
        "object" in node.callee &&
        projectMentions(node, HINT) &&
        mayBeEmpty(node.arguments[0]) &&
        isClient(node.callee.object),
      rewrite: (node, use) => {
        const [rows] = node.arguments
        const helper = helperOr(use, "nonEmpty", { differs: "v4 takes only an array that is known to hold a row." })
        return rows && helper ? patch(node, [[rows, call(helper, rows)]]) : undefined
      }
    })
  ]
})
