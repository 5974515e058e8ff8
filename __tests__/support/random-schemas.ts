// Source text of random v3 schemas that compile: nested, and in every calling style.
import fc from "fast-check"

const { constantFrom, oneof, tuple, array, subarray } = fc

/** `name(args)` applied to `subject`, in one of the styles that the operator allows. */
const applied = (subject, name, args, styles = ["pipe", "pipe function", "curried"]) =>
  tuple(subject, args, constantFrom(...styles)).map(([self, given, style]) => {
    const step = given === undefined ? `S.${name}` : `S.${name}(${given})`
    if (style === "pipe") return `${self}.pipe(${step})`
    if (style === "pipe function") return `pipe(${self}, ${step})`
    return style === "curried" ? `${step}(${self})` : `S.${name}(${self}, ${given})`
  })
const DUAL = ["pipe", "pipe function", "data first"]
const PIPED = ["pipe", "pipe function"]
const none = fc.constant(undefined)

const filtered = (base, filters) =>
  array(constantFrom(...filters), { maxLength: 3 }).chain((chosen) =>
    chosen.reduce(
      (subject, [name, args]) => applied(subject, name, fc.constant(args), name === "filter" ? PIPED : undefined),
      base
    )
  )

const text = filtered(
  constantFrom("S.String", "S.Trim", "S.NonEmptyString", "S.NonEmptyTrimmedString", "S.Lowercase"),
  [
    ["minLength", "2"],
    ["maxLength", "5"],
    ["pattern", "/^[a-z]*$/"],
    ["startsWith", '"a"'],
    ["trimmed", ""],
    ["filter", '(s) => s !== "abc" || "taken"'],
    ["brand", '"Text"']
  ]
)

const number = filtered(constantFrom("S.Number", "S.Int", "S.NumberFromString", "S.Positive", "S.NonNegativeInt"), [
  ["int", ""],
  ["between", "0, 10"],
  ["greaterThan", "1"],
  ["lessThanOrEqualTo", "100"],
  ["nonNegative", ""],
  ["clamp", "1, 5"],
  ["filter", "(n) => n !== 3"]
])

const leaf = oneof(
  text,
  number,
  constantFrom(
    "S.Boolean",
    "S.BooleanFromString",
    "S.Date",
    "S.BigInt",
    "S.UUID",
    "S.URL",
    "S.Unknown",
    "S.Null",
    "S.Undefined",
    "S.DurationFromMillis",
    'S.Literal("a")',
    'S.Literal("a", "b", 1)',
    'S.Literal("a", null)',
    'S.TemplateLiteral("id-", S.Number)',
    'S.split(",")'
  )
)

const DEFAULTS = [
  ["S.Number", "7"],
  ["S.NumberFromString", "7"],
  ['S.Literal("x", "y")', '"y"'],
  ["S.Array(S.String)", "[]"],
  ["S.Date", "new Date(0)"]
]

export const { schema: randomSchema } = fc.letrec((tie) => {
  const inner = tie("schema")
  const plainField = oneof(
    inner,
    inner,
    applied(inner, "optional", none),
    applied(inner, "optionalWith", fc.constant("{ exact: true }"), DUAL)
  )
  const flags = subarray(["exact: true", "nullable: true"])
  const field = oneof(
    plainField,
    applied(
      inner,
      "optionalWith",
      tuple(flags, constantFrom("nullable: true", 'as: "Option"')).map(
        ([some, one]) => `{ ${[...new Set([...some, one])]} }`
      ),
      DUAL
    ),
    tuple(constantFrom(...DEFAULTS), flags).map(
      ([[type, value], some]) => `S.optionalWith(${type}, { ${[...some, `default: () => ${value}`]} })`
    )
  )
  const struct = (of, keys = ["a", "b"]) =>
    tuple(...keys.map(() => of)).map(
      (fields) => `S.Struct({ ${keys.map((key, index) => `${key}: ${fields[index]}`).join(", ")} })`
    )
  const renamed = tuple(inner, field).map(
    ([a, b]) => `S.Struct({ a: S.propertySignature(${a}).pipe(S.fromKey("wire")), b: ${b} })`
  )
  const anyStruct = oneof(struct(field), struct(field), renamed)
  const tagged = (tag) => field.map((a) => `S.Struct({ kind: S.Literal("${tag}"), a: ${a} })`)
  const wrapped = (...names) => tuple(constantFrom(...names), inner).map(([name, of]) => `S.${name}(${of})`)
  return {
    schema: oneof(
      { maxDepth: 2, depthSize: "xlarge" },
      leaf,
      anyStruct,
      wrapped(
        "Array",
        "NonEmptyArray",
        "NullOr",
        "UndefinedOr",
        "NullishOr",
        "Option",
        "OptionFromNullOr",
        "Chunk",
        "ReadonlySet"
      ),
      tuple(inner, inner).map(([a, b]) => `S.Tuple(${a}, S.optionalElement(${b}))`),
      tuple(inner, inner).map(([a, b]) => `S.Tuple([${a}], ${b})`),
      tuple(constantFrom("S.String", 'S.Literal("k", "l")'), inner).map(
        ([key, value]) => `S.Record({ key: ${key}, value: ${value} })`
      ),
      fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2 }).chain((order) => {
        const members = [tagged("one"), tagged("two"), struct(plainField, ["a"]), leaf]
        return tuple(...order.map((index) => members[index])).map((chosen) => `S.Union(${chosen.join(", ")})`)
      }),
      applied(struct(field), "pick", fc.constant('"a"'), PIPED),
      tuple(anyStruct, constantFrom("pick", "omit")).map(([self, verb]) => `${self}.${verb}("b")`),
      applied(struct(plainField), "partial", none),
      applied(struct(plainField), "required", none),
      applied(struct(field), "mutable", none),
      applied(anyStruct, "extend", struct(field, ["c"]), DUAL),
      applied(struct(plainField), "rename", fc.constant('{ a: "z" }'), DUAL),
      applied(inner, "annotations", fc.constant('{ title: "T", message: () => "no" }'), DUAL),
      applied(
        inner,
        "transform",
        fc.constant("S.String, { strict: false, decode: (x) => typeof x, encode: (s) => s }"),
        DUAL
      )
    )
  }
})
