// Plain objects that are handed to the library, which encodes them with a class.
import {
  type Call,
  calleeApiOf,
  code,
  constantOf,
  type Context,
  expectedTypeOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  onSyntax,
  parentOf,
  type Part,
  patch,
  returnsOf,
  type SyntaxRule
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { projectMentions } from "../errors/family.js"
import { isValueOf } from "../platform/services.js"
import { builderFor, CLASSES, lacksInstance, plainForClass } from "./instances.js"

const ENCODERS = /\/(HttpClientRequest\.schemaBodyJson|HttpServerResponse\.schemaJson|HttpBody\.jsonSchema)$/

const wantedAt = (value: Node) => expectedTypeOf(value)?.members() ?? []

const isPlainForClass = (value: Node): boolean =>
  knownTypeOf(value)
    ?.members()
    .some((given) => lacksInstance(wantedAt(value), given, value)) === true

function built(value: Node, use: Context): Part | undefined {
  const [only, ...others] = wantedAt(value)
  const build = only && others.length === 0 ? builderFor(only, value) : undefined
  return build
    ? build(value.type === "ParenthesizedExpression" ? value.expression : value)
    : void use.review(plainForClass, value)
}

function encodedBy({ callee, arguments: args }: Call): ReadonlyArray<Node> {
  if (isMember(callee) && /^(set|modify)$/.test(keyOf(callee) ?? "")) {
    const value = projectMentions(callee, /forSchema|layerSchema/) ? args[1] : undefined
    if (!value || !isValueOf(callee.object, "@effect/platform/KeyValueStore.SchemaStore")) return []
    return isFunction(value) ? returnsOf(value) : [value]
  }
  if (!projectMentions(callee, /schemaBodyJson|schemaJson|jsonSchema/)) return []
  return ENCODERS.test(calleeApiOf(constantOf(callee)) ?? "") ? args : []
}

const plainIn = (call: Call): Array<Node> =>
  projectMentions(call, CLASSES) ? encodedBy(call).filter(isPlainForClass) : []

function isForClient(request: Node | undefined): boolean {
  const holder = request && parentOf(request)
  const wanted = request && isCall(holder) ? expectedTypeOf(request) : undefined
  return wanted?.members().some((each) => each.has("withResponse")) === true
}

const becomes = "`new TheClass({ ... })`, or a `review` finding where the class cannot be named or lies deeper"

export const sentValues: ReadonlyArray<SyntaxRule> = [
  onSyntax(["CallExpression"], {
    api: "a plain object for a body or a store",
    becomes,
    when: (call) => plainIn(call).length > 0,
    rewrite: (call, use) => {
      const edits = plainIn(call).flatMap((value) => {
        const instance = built(value, use)
        return instance ? [[value, instance] as const] : []
      })
      return edits.length > 0 ? patch(call, edits) : undefined
    }
  }),
  onSyntax(["ObjectProperty"], {
    api: "a plain object for a client's payload",
    becomes,
    keys: ["payload"],
    within: ["ObjectExpression"],
    when: (node) =>
      projectMentions(node, /HttpApiClient/) &&
      projectMentions(node, CLASSES) &&
      isForClient(parentOf(node)) &&
      isPlainForClass(node.value),
    rewrite: (node, use) => {
      const instance = built(node.value, use)
      return instance && code`payload: ${instance}`
    }
  })
]
