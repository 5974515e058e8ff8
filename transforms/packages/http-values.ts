import {
  apiOf,
  call,
  calleeApiOf,
  code,
  constant,
  constantOf,
  defineTransform,
  isMember,
  isTypeScript,
  itemsOf,
  keyOf,
  leftForAPerson,
  moduleOf,
  type Node,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  type PlainRule,
  quoted,
  renamed,
  table,
  textOf,
  verbatim,
  withName
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { fileMentions, projectMentions } from "./errors/family.js"
import { readIfPresent } from "./platform/empty-bodies.js"
import { parameterName, withJsonSchema } from "./platform/forms.js"
import { byHand, isValueOf, memberRules } from "./platform/services.js"

const old = (module: string): string => `@effect/platform/${module}`

const renames = {
  HttpBody: { unsafeJson: "jsonUnsafe", fileInfo: "fileFromInfo" },
  Headers: { unsafeFromRecord: "fromRecordUnsafe", currentRedactedNames: "CurrentRedactedNames" },
  Cookies: { unsafeMakeCookie: "makeCookieUnsafe", unsafeSet: "setUnsafe", unsafeSetAll: "setAllUnsafe" }
}

const removeHeader: PlainRule = {
  becomes: "`Headers.removeMany` for an array. A pattern is a `manual` finding",
  example: 'Object.keys(Headers.remove(Headers.fromInput({ a: "1", b: "2", c: "3" }), ["A", "b"]))',
  rewrite: (use) => {
    const key = use.args.at(-1)
    const source = key && constantOf(key)
    const items = source?.type === "ArrayExpression" ? itemsOf(source.elements) : undefined
    const isName = (node: Node): boolean =>
      /^(String|Template)Literal$/.test(constantOf(node).type) ||
      knownTypeOf(node)
        ?.members()
        .every(({ kind }) => kind === "string") === true
    if (key && isName(key)) return undefined
    if (items?.every(isName) || (key && /^(readonly )?string\[\]$/.test(knownTypeOf(key)?.text() ?? "")))
      return withName(use, "effect/http/Headers.removeMany")
    return use.manual({
      message: "v4 removes one name, and no patterns.",
      fix: "Pass the names to `Headers.removeMany`; filter `Object.keys(headers)` for those that match a pattern."
    })
  }
}

const decodingParams: PlainRule = {
  becomes: "`Schema.decodeUnknownEffect` of `UrlParams.toRecord`",
  rewrite: ({ args, node, isCalled }) => {
    const params = parameterName(node, "params")
    const decode = call("Schema.decodeUnknownEffect", ...args)
    return isCalled
      ? code`((${params}${isTypeScript(moduleOf(node).file) ? ": effect/http/UrlParams.UrlParams" : ""}) => ${decode}(effect/http/UrlParams.toRecord(${params})))`
      : undefined
  }
}

const asPairs = (params: Node): Part => code`[...new URLSearchParams(effect/http/UrlParams.toString(${params}))]`

const ARRAY_MEMBERS = "at concat entries every filter find flat flatMap forEach length map reduce slice some toSorted"
const URL_PARAMS = /[uU]rlParams/
const isUrlParams = (node: Node): boolean =>
  /params/i.test(textOf(node)) && projectMentions(node, URL_PARAMS) && isValueOf(node, old("UrlParams.UrlParams"))

/** Whether code other than the library's own takes the value for the array that it was. */
function isUsedAsArray(node: Node): boolean {
  const holder = parentOf(outermost(node)) as Node
  if (isMember(holder)) return ARRAY_MEMBERS.split(" ").includes(keyOf(holder) ?? "") || holder.computed === true
  if (holder.type === "ObjectProperty")
    return keyOf(holder) !== "urlParams" && !calleeApiOf(parentOf(parentOf(holder) as Node))
  const isStandard =
    "callee" in holder &&
    apiOf(holder.callee) === undefined &&
    /^(expect|URLSearchParams|Map|(JSON|Object|Array|assert)\.\w+|.*\.push)$/.test(textOf(holder.callee))
  return isStandard || /^(SpreadElement|ForOfStatement|ArrayExpression)$/.test(holder.type)
}

export default defineTransform({
  id: "http-values",
  kind: "restructure",
  summary: "Migrates bodies, headers, cookies and URL parameters, which are no longer an array",
  rules: {
    ...Object.assign(
      {},
      ...Object.entries(renames).map(([module, rows]) =>
        table(old(module), rows, (to) => renamed(`effect/http/${module}.${to}`))
      )
    ),
    [old("HttpBody.jsonSchema")]: withJsonSchema("out"),
    [old("HttpIncomingMessage.schemaBodyJson")]: withJsonSchema("in"),
    ...table(old("HttpMethod"), { "all isHttpMethod": null }, () => ({
      becomes: "The same, and a `review` finding",
      rewrite: (use) =>
        void use.review({
          message: "v4 also counts TRACE and QUERY as methods.",
          fix: "Leave them out if they must not pass."
        })
    })),
    [old("Headers.remove")]: removeHeader,
    [old("Headers.schemaFromSelf")]: constant("Schema.Headers", "Headers.schemaFromSelf"),
    [old("Headers.schema")]: constant("Schema.toCodecJson(Schema.Headers)", "Headers.schema"),
    [old("UrlParams.schemaFromSelf")]: constant("Schema.UrlParams", "UrlParams.schemaFromSelf"),
    [old("UrlParams.schemaStruct")]: decodingParams,
    ...table(
      old("UrlParams"),
      {
        makeUrl: {
          message: "v4 has it in Url, takes the hash as a string and fails with a UrlError.",
          fix: "Write `Url.make(url, params, Option.getOrUndefined(hash))`."
        },
        "schemaFromString schemaJson schemaParse schemaRecord": {
          message: "v4 has the schemas of URL parameters in Schema.",
          fix: "Build on `Schema.UrlParams`, `Schema.RecordFromUrlParams` or `Schema.JsonFromUrlParamsField` with `Schema.decodeTo`."
        }
      },
      leftForAPerson
    ),
    ...table(
      old("HttpIncomingMessage"),
      {
        "MaxBodySize withMaxBodySize": {
          message: "The limit is now a ByteSize or `undefined`, where it was an Option.",
          fix: "Write `Effect.provideService(HttpIncomingMessage.MaxBodySize, ByteSize.bytes(limit))`."
        }
      },
      leftForAPerson
    ),
    [old("HttpBody.HttpBodyError")]: leftForAPerson({
      message: "It is a class in v4, and what failed is its `cause`.",
      fix: 'Write `new HttpBody.HttpBodyError({ reason: { _tag: "JsonError" }, cause })`.'
    }),
    [old("HttpBody.fileWeb")]: leftForAPerson({
      message: "v4 has no body for a web File.",
      fix: "Write `HttpBody.raw(file, { contentType: file.type, contentLength: file.size })`."
    }),
    [old("Cookies.CookiesError")]: leftForAPerson({
      message: "Its `reason` is now an object.",
      fix: 'Write `Cookies.CookiesError.fromReason("InvalidCookieName")`, and so on.'
    })
  },
  syntax: [
    onSyntax(["MemberExpression", "Identifier"], {
      api: "UrlParams as an array",
      becomes: "`[...new URLSearchParams(UrlParams.toString(params))]`",
      within: [
        "MemberExpression",
        "CallExpression",
        "NewExpression",
        "SpreadElement",
        "ForOfStatement",
        "ArrayExpression",
        "ObjectProperty"
      ],
      when: (node) =>
        /params$/i.test(node.type === "Identifier" ? node.name : (keyOf(node) ?? "")) &&
        isUsedAsArray(node) &&
        isUrlParams(node),
      rewrite: (node) => {
        const holder = parentOf(node)
        return holder?.type === "ObjectProperty" && holder.shorthand
          ? code`${verbatim(textOf(node))}: ${asPairs(node)}`
          : asPairs(node)
      }
    }),
    onSyntax(["StringLiteral"], {
      api: '"CookieError"',
      becomes: '`"CookiesError"`',
      keys: ["CookieError"],
      when: (node) => fileMentions(node, /Cookie/) && !fileMentions(node, /class CookieError\b/),
      rewrite: () => quoted("CookiesError")
    }),
    ...memberRules(old("HttpBody.Empty"), /HttpBody|HttpClient|HttpServerResponse/, {
      "contentType contentLength": {
        becomes: "The same behind a test, since an empty body has neither",
        rewrite: readIfPresent
      }
    }),
    ...memberRules(old("Cookies.Cookies"), /[cC]ookies/, {
      cookies: byHand("In effect 4.2 this is an array, not a record.", "Use `Cookies.get` or `Cookies.toRecord`.")
    }),
    ...memberRules(old("Cookies.CookiesError"), /Cookie/, {
      reason: byHand("It is an object now.", 'Read `reason._tag`, which is "InvalidCookieName" and so on.')
    })
  ]
})
