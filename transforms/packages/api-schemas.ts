import {
  apiOf,
  bagValues,
  call,
  callOf,
  code,
  constant,
  constantValueOf,
  defineTransform,
  inTicks,
  isCall,
  keyOf,
  member,
  moduleOf,
  type Node,
  object,
  objectLiteral,
  objectOf,
  onSyntax,
  type OperatorUse,
  outermost,
  parentOf,
  type Part,
  patch,
  piped,
  type PlainRule,
  propertyOf,
  receiver,
  renamed,
  type Step,
  table,
  textOf,
  typeArguments,
  typeArgumentsOf,
  type Use,
  valueOf,
  withName
} from "../../src/kit/index.js"
import { projectMentions } from "./errors/family.js"
import { limitsFor } from "./http/limits.js"
import { argumentsOf, PLATFORM, platformCallOf } from "./http/names.js"
import { EMPTY_ERRORS, isEmptyErrorClass, withoutContent } from "./http/responses.js"
import { hasV4Schemas } from "./json/survey.js"

const [OLD, NEW] = [`${PLATFORM}HttpApiSchema`, "effect/http-api/HttpApiSchema"]
const ENCODINGS: Readonly<Record<string, string>> = {
  Json: "asJson",
  UrlParams: "asFormUrlEncoded",
  Text: "asText",
  Uint8Array: "asUint8Array"
}

function annotations(use: Use): Part | undefined {
  const [bag] = use.args
  if (!bag) return undefined
  const literal = objectLiteral(bag)
  const status = literal && propertyOf(literal, "status")
  const written = status
    ? patch(bag, [[status, code`httpApiStatus: ${valueOf(status)}`]])
    : literal?.properties.every(keyOf)
      ? bag
      : (objectOf(bag) ?? bag.type === "Identifier") && !literal
        ? object([code`...${bag}`, code`httpApiStatus: ${member(receiver(bag), "status")}`])
        : undefined
  return written && (parentOf(use.node)?.type === "ArrowFunctionExpression" ? code`(${written})` : written)
}

function withEncoding(use: OperatorUse): Array<Step> | undefined {
  const [options] = use.args
  const definition = objectOf(options)
  const kind = definition && propertyOf(definition, "kind")
  const name = kind && ENCODINGS[String(constantValueOf(valueOf(kind)))]
  if (!definition || !name || !options)
    return use.manual({
      message: "v4 has a function for each kind of encoding, and the source does not show this kind.",
      fix: `Pipe the schema through ${Object.values(ENCODINGS).map(inTicks).join(", ")}, whichever it is.`
    })
  const type = propertyOf(definition, "contentType")
  const entry = objectLiteral(options) ? type : type && code`contentType: ${member(receiver(options), "contentType")}`
  return [piped(call(`${NEW}.${name}`, ...(entry ? [object([entry])] : [])))]
}

/** If the Schema migration is still to come, it must find the name that v3 has for these bytes. */
const bytesFor = (use: Use): string =>
  use.runs("from-self") || hasV4Schemas(moduleOf(use.node)) ? "Schema.Uint8Array" : "Schema.Uint8ArrayFromSelf"

const encoded = (schema: string, step: string, write: (use: Use) => string = () => schema): PlainRule => ({
  becomes: inTicks(`${schema}.pipe(HttpApiSchema.${step}())`),
  rewrite: (use) => (use.isCalled ? code`${write(use)}.pipe(${withName(use, `${NEW}.${step}`)})` : undefined)
})

const multipart = (step: string): PlainRule => ({
  becomes: `${inTicks(`S.pipe(HttpApiSchema.${step}(limits))`)}, with limits that are no Options`,
  rewrite: (use) => {
    const [schema, options] = use.args
    if (!schema) return use.isCalled ? undefined : call(`${NEW}.${step}`)
    return code`${receiver(schema)}.pipe(${call(`${NEW}.${step}`, ...(options ? [limitsFor(options, use)] : []))})`
  }
})

/** Whether an error class is used as a schema here, as opposed to being built, extended or tested for. */
function isUsedAsSchema(name: Node): boolean {
  const holder = parentOf(outermost(name))
  if (isCall(holder))
    return holder.callee !== name && !/instanceof$|^Schema\.is$/i.test(apiOf(holder.callee) ?? textOf(holder.callee))
  if (holder?.type === "MemberExpression") return /^(pipe|annotations|annotate)$/.test(keyOf(holder) ?? "")
  return holder?.type === "ArrayExpression" || (holder?.type === "ObjectProperty" && keyOf(holder) === "failure")
}

const emptyError = (name: string): PlainRule => ({
  becomes: `${inTicks(`HttpApiError.${name}NoContent`)} as a schema, since v4's class has a body. \`new\` is unchanged`,
  rewrite: (use) =>
    !use.isCalled && isUsedAsSchema(use.node) ? `effect/http-api/HttpApiError.${name}NoContent` : undefined
})

const decodeErrors = {
  [`${PLATFORM}HttpApiError.HttpApiDecodeError`]: renamed("SchemaCompat.HttpApiDecodeError"),
  [`${PLATFORM}HttpApiError.Issue`]: { ...constant("SchemaCompat.ArrayFormatterIssue", ""), example: undefined }
}

export default defineTransform({
  id: "api-schemas",
  kind: "restructure",
  summary: "Statuses, encodings and empty errors of an API's schemas keep their meaning on the wire",
  rules: {
    [`${OLD}.annotations`]: {
      becomes: "The object itself, with `httpApiStatus` for `status`",
      example: "Schema.String.annotations(HttpApiSchema.annotations({ status: 201 }))",
      rewrite: annotations
    },
    [`${OLD}.Text`]: encoded("Schema.String", "asText"),
    [`${OLD}.Uint8Array`]: encoded("Schema.Uint8Array", "asUint8Array", bytesFor),
    [`${OLD}.Multipart`]: multipart("asMultipart"),
    [`${OLD}.MultipartStream`]: multipart("asMultipartStream"),
    ...Object.fromEntries(EMPTY_ERRORS.map((name) => [`${PLATFORM}HttpApiError.${name}`, emptyError(name)])),
    ...decodeErrors,
    ...table(`${PLATFORM}Multipart`, { FileSchema: "effect/http/Multipart.PersistedFileSchema" }, (to) => renamed(to))
  },
  types: { [`${PLATFORM}HttpApiError.HttpApiDecodeError`]: renamed("SchemaCompat.HttpApiDecodeError") },
  operators: {
    [`${OLD}.withEncoding`]: {
      becomes: Object.values(ENCODINGS).map(inTicks).join(", "),
      example: 'Schema.String.pipe(HttpApiSchema.withEncoding({ kind: "Text", contentType: "text/csv" }))',
      calling: { dataFirst: 2 },
      rewrite: withEncoding
    },
    [`${OLD}.param`]: {
      becomes: "The schema itself. Its name goes into the path and the `params` of each endpoint that uses it",
      example: 'HttpApiSchema.param("id", Schema.String)',
      calling: "curried",
      rewrite: ({ args: [, schema] }) => (schema ? [piped(schema)] : [])
    },
    [`${OLD}.asEmpty`]: {
      becomes: "`HttpApiSchema.asNoContent({ decode })` and `HttpApiSchema.status(n)`",
      example: 'HttpApiSchema.asEmpty(Schema.String, { status: 404, decode: () => "none" })',
      calling: { dataFirst: 2 },
      rewrite: (use) => {
        const [status, decode] = bagValues(use.args[0], ["status", "decode"]) ?? []
        return status && decode
          ? [piped(call(`${NEW}.asNoContent`, code`{ decode: ${decode} }`)), piped(call(`${NEW}.status`, status))]
          : undefined
      }
    }
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "HttpApiSchema.EmptyError",
      becomes: "`Schema.TaggedError` with a status, piped through `HttpApiSchema.asNoContent` where it is declared",
      isCertain: true,
      within: ["ClassDeclaration", "ClassExpression"],
      when: (node) => platformCallOf(node.callee) === "HttpApiSchema.EmptyError",
      rewrite: (node) => {
        const [tag, status] = bagValues(argumentsOf(node)[0], ["tag", "status"]) ?? []
        const self = typeArguments(typeArgumentsOf(node.callee))
        const types = self.items.length > 0 ? self : ""
        return tag && status && call(code`Schema.TaggedError${types}()`, tag, "{}", code`{ httpApiStatus: ${status} }`)
      }
    }),
    onSyntax(["Identifier", "MemberExpression"], {
      api: "an EmptyError as a schema",
      becomes: "The class piped through `HttpApiSchema.asNoContent`",
      isCertain: true,
      within: ["CallExpression", "ObjectProperty", "ArrayExpression"],
      when: (node) =>
        !callOf(node) && projectMentions(node, /EmptyError/) && isUsedAsSchema(node) && isEmptyErrorClass(node),
      rewrite: (node) => withoutContent(textOf(node))
    })
  ]
})
