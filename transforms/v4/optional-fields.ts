import {
  asValue,
  bagValues,
  call,
  calleeApiOf,
  closest,
  code,
  constantValueOf,
  defineTransform,
  member,
  type Node,
  object,
  objectLiteral,
  type OperatorUse,
  type Part,
  type PlainRule,
  propertyOf,
  receiver,
  soleResultOf,
  type Step,
  valueOf,
  withName,
  wrapped
} from "../../src/kit/index.js"
import { helperIfFaithful, helperOr } from "../effect/helpers/faithful.js"
import { optionsIn } from "../effect/shapes/api-shapes.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import {
  constructorDefault,
  decodingDefault,
  isSimple,
  needsNamedType,
  withDefaultAfterOptional
} from "./structure/defaults.js"
import { exactOptional } from "./structure/fields.js"

const around = (name: string, ...rest: ReadonlyArray<Part>): Array<Step> => [
  wrapped((schema) => call(name, schema, ...rest))
]

function helped(
  use: OperatorUse,
  helper: string,
  idiomatic: () => Array<Step>,
  ...rest: ReadonlyArray<Part>
): Array<Step> {
  const name = helperIfFaithful(use, helper)
  return name ? around(name, ...rest) : idiomatic()
}

function asOption(
  use: OperatorUse,
  isExact: boolean,
  isNullable: boolean,
  onNone: Node | undefined
): Array<Step> | undefined {
  const returned = onNone && soleResultOf(onNone)
  const [blank] =
    returned && calleeApiOf(returned) === "Option.some" && "arguments" in returned ? returned.arguments : []
  const omits = !onNone || calleeApiOf(returned) === "Option.none" || (isExact && !isNullable)
  if (blank && !omits && !isNullable) {
    const helper = helperOr(use, "OptionFromOptionalAsUndefined", {
      differs: "`OptionFromOptional` encodes None as a missing key."
    })
    return helper === undefined ? undefined : around(helper)
  }
  if (!omits && !blank) {
    return use.manual({
      message: "v4 has no built-in for this `onNoneEncoding`.",
      fix: "Write `Schema.optional(S).pipe(Schema.decodeTo(Schema.Option(Schema.toType(S)), { decode, encode }))` with `SchemaGetter.transformOptional`."
    })
  }
  const options = omits ? [] : [code`{ onNoneEncoding: ${blank ?? ""} }`]
  const loose = (): Array<Step> => around("Schema.OptionFromOptionalNullOr", ...options)
  if (!isNullable) return around(isExact ? "Schema.OptionFromOptionalKey" : "Schema.OptionFromOptional")
  return isExact ? helped(use, "OptionFromOptionalKeyNullOr", loose, ...options) : loose()
}

function optionalWith(use: OperatorUse): Array<Step> | undefined {
  const [written] = use.args
  const options = optionsIn(written)
  const option = (key: string): Node | undefined => options?.get(key)
  const flags = ["exact", "nullable", "as"].map(option)
  if (!written || !options || flags.some((flag) => flag && constantValueOf(flag) === undefined)) {
    return use.manual({
      message: "What this becomes depends on its options, which are not written out.",
      fix: "See `schema-codemod explain optionalWith`, and pick the form for each use."
    })
  }
  const [isExact = false, isNullable = false, isOption = false] = flags.map((flag) => Boolean(constantValueOf(flag)))
  const callback = option("default") ?? option("onNoneEncoding") ?? written
  const isInline =
    objectLiteral(written) !== undefined &&
    (callback === written || closest(callback, (node) => node === written) !== undefined)
  const optional = isExact ? "optionalKey" : "optional"
  const thunk = option("default")
  if (thunk) {
    const idiomatic = (): Array<Step> => [
      ...(isNullable ? around("Schema.NullOr") : []),
      decodingDefault(thunk, subjectOf(use), isExact),
      constructorDefault(thunk, subjectOf(use))
    ]
    // v4 takes one constructor default per field.
    if (isInline && !isNullable && use.later.some(({ api }) => api === "Schema.withConstructorDefault"))
      return [decodingDefault(thunk, subjectOf(use), isExact)]
    if (isInline && !isNullable && ((isSimple(thunk) && !needsNamedType(use)) || use.options.prefer === "idiomatic"))
      return idiomatic()
    if (!isInline && use.options.prefer === "idiomatic") return undefined
    const helper = `${optional}${isNullable ? "Nullable" : ""}WithDefault`
    return helped(use, helper, idiomatic, isInline ? asValue(thunk) : member(receiver(written), "default"))
  }
  if (isOption)
    return isInline || !option("onNoneEncoding")
      ? asOption(use, isExact, isNullable, option("onNoneEncoding"))
      : undefined
  if (!isNullable) return around(isExact ? exactOptional(use, subjectOf(use).fillsMissingKey) : "Schema.optional")
  const keepingNull = (): Array<Step> => [...around("Schema.NullOr"), ...around(`Schema.${optional}`)]
  return helped(use, `${optional}Nullable`, keepingNull)
}

const oneSided = (name: string, example: string): PlainRule => ({
  becomes: `\`SchemaCompat.${name}\``,
  example: `Schema.Struct({ a: Schema.${name}(Schema.String, Schema.String, ${example}) })`,
  rewrite: (use) => {
    const helper = helperOr(use, name, {
      differs: "With `SchemaGetter.transformOptional` both ways, v4 no longer insists on the key on its required side."
    })
    return helper && withName(use, helper)
  }
})

export default defineTransform({
  id: "optional-fields",
  kind: "manual",
  summary: "optionalWith, defaults and the other property signatures become v4's field schemas",
  pullsIn: ["annotations", "rename-keys"],
  rules: {
    "Schema.optionalToRequired": oneSided(
      "optionalToRequired",
      '{ decode: Option.getOrElse(() => ""), encode: Option.some }'
    ),
    "Schema.requiredToOptional": oneSided(
      "requiredToOptional",
      '{ decode: Option.some, encode: Option.getOrElse(() => "") }'
    ),
    "Schema.optionalToOptional": {
      becomes:
        "`Schema.optionalKey(from).pipe(Schema.decodeTo(Schema.optionalKey(to), ...))` with `SchemaGetter.transformOptional`",
      example:
        'Schema.Struct({ a: Schema.optionalToOptional(Schema.String, Schema.String, { decode: Option.filter((s) => s !== ""), encode: (o) => o }) })',
      rewrite: ({ args: [from, to, options] }) => {
        const [decode, encode] = bagValues(options, ["decode", "encode"]) ?? []
        if (!from || !to || !decode || !encode) return undefined
        const getters = object(
          [
            code`decode: SchemaGetter.transformOptional(${decode})`,
            code`encode: SchemaGetter.transformOptional(${encode})`
          ],
          true
        )
        return code`Schema.optionalKey(${from}).pipe(${call("Schema.decodeTo", code`Schema.optionalKey(${to})`, getters)})`
      }
    }
  },
  operators: {
    "Schema.optional": { becomes: "Unchanged", calling: "unary", rewrite: () => undefined },
    "Schema.propertySignature": {
      becomes: "The schema itself",
      example:
        'Schema.Struct({ a: Schema.propertySignature(Schema.String).annotations({ missingMessage: () => "required" }) })',
      calling: "unary",
      rewrite: () => []
    },
    "Schema.optionalWith": {
      becomes:
        "`exact`: `optionalKey`. `default`: `withDecodingDefaultType` and `withConstructorDefault`, or `SchemaCompat.optionalWithDefault` for a default too long to write twice. " +
        '`as: "Option"`: `OptionFromOptional` and its kin. `nullable`: `SchemaCompat.optionalNullable` and its kin',
      example:
        "Schema.Struct({ a: Schema.optionalWith(Schema.Number, { default: () => 1 }), b: Schema.optionalWith(Schema.String, { nullable: true }) })",
      calling: { dataFirst: 2 },
      rewrite: optionalWith
    },
    "Schema.withConstructorDefault": {
      becomes: "The same name, with the default as an Effect",
      example:
        "Schema.Struct({ a: Schema.propertySignature(Schema.Number).pipe(Schema.withConstructorDefault(() => 1)) })",
      calling: { dataFirst: 2 },
      rewrite: (use) => {
        const [thunk] = use.args
        return thunk && !calleeApiOf(thunk)?.startsWith("Effect.")
          ? [constructorDefault(thunk, subjectOf(use))]
          : undefined
      }
    },
    "Schema.withDecodingDefault": {
      becomes: "`Schema.withDecodingDefaultType`, without the `optional` before it",
      example: "Schema.Struct({ a: Schema.optional(Schema.Number).pipe(Schema.withDecodingDefault(() => 1)) })",
      calling: { dataFirst: 2 },
      rewrite: (use) =>
        calleeApiOf(use.args[0])?.startsWith("Effect.") ? undefined : withDefaultAfterOptional(use, use.args[0])
    },
    "Schema.withDefaults": {
      becomes: "`Schema.withDecodingDefaultType` and `Schema.withConstructorDefault`",
      example:
        "Schema.Struct({ a: Schema.optional(Schema.Number).pipe(Schema.withDefaults({ constructor: () => 0, decoding: () => 1 })) })",
      calling: { dataFirst: 2 },
      rewrite: (use) => {
        const bag = objectLiteral(use.args[0])
        const [decoding, constructing] = ["decoding", "constructor"]
          .map((key) => bag && propertyOf(bag, key))
          .map((entry) => entry && valueOf(entry))
        return withDefaultAfterOptional(use, constructing && decoding, constructing)
      }
    }
  }
})
