// Source text of random v3 schemas that compile: nested, and in every calling style.
import fc from "fast-check"

const { constantFrom, oneof, tuple, subarray } = fc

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

/** Annotations with a message of the user's own, which starts with "!". */
const message = tuple(
  fc.nat(99),
  constantFrom(
    '() => "!@"',
    '() => "!@"',
    '() => "!@"',
    "(issue) => `!@-${typeof issue.actual}`",
    '() => ({ message: "!@", override: true })'
  )
).map(([id, fn]) => `{ message: ${fn.replace("@", `m${id}`)} }`)
const sometimes = (change, subject) => oneof({ weight: 3, arbitrary: subject }, change(subject))
const worded = (subject) =>
  oneof(
    applied(subject, "annotations", message, DUAL),
    tuple(subject, message).map(([self, given]) => `${self}.annotations(${given})`)
  )

const withFilter = (subject, [name, args]) =>
  applied(
    subject,
    name,
    oneof(
      fc.constant(args),
      name === "clamp" ? fc.constant(args) : message.map((own) => (args ? `${args}, ${own}` : own))
    ),
    name === "filter" ? PIPED : undefined
  )
const filtered = (base, filters) =>
  fc
    .shuffledSubarray(filters, { maxLength: Math.min(3, filters.length) })
    .chain((chosen) => chosen.reduce(withFilter, sometimes(worded, base)))

const text = filtered(
  constantFrom("S.String", "S.Trim", "S.NonEmptyString", "S.NonEmptyTrimmedString", "S.Lowercase"),
  [
    ["minLength", "2"],
    ["maxLength", "5"],
    ["pattern", "/^[a-z]*$/"],
    ["startsWith", '"a"'],
    ["trimmed", ""],
    ["filter", '(s) => s !== "abc" || "!taken"'],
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
  sometimes(
    worded,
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
)

const DEFAULTS = [
  ["S.Number", "7"],
  ["S.NumberFromString", "7"],
  ['S.Literal("x", "y")', '"y"'],
  ["S.Array(S.String)", "[]"],
  ["S.Date", "new Date(0)"]
]

const PARSE_OPTIONS = ['{ parseOptions: { onExcessProperty: "error" } }', '{ parseOptions: { errors: "all" } }']

const STRUCT_FILTERS = [
  ["filter", "(x) => !Object.is(x.a, x.b) || x.a === undefined"],
  ["filter", '(x) => !/^(2|ab|null)$/.test(String(x.a)) || { path: ["a"], message: "!text" }'],
  [
    "filter",
    '(x) => [String(x.a) !== "4" || "!count", String(x.b) !== "" ? undefined : { path: ["b"], message: "!blank" }]'
  ]
]

const LENGTH = `{
  strict: false,
  decode: (s, _, ast) => s === "ab" ? ParseResult.fail(new ParseResult.Type(ast, s, "!pair")) : ParseResult.succeed(s.length),
  encode: (n) => ParseResult.succeed("a".repeat(Math.abs(n)))
}`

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
    inner.map((type) => `S.propertySignature(${type}).annotations({ missingMessage: () => "!missing" })`),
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
      worded(inner),
      applied(inner, "annotations", fc.constant('{ title: "T", description: "D" }'), DUAL),
      applied(anyStruct, "annotations", constantFrom(...PARSE_OPTIONS), DUAL),
      filtered(anyStruct, STRUCT_FILTERS),
      filtered(wrapped("Array"), [
        ["minItems", "2"],
        ["maxItems", "2"]
      ]),
      sometimes(worded, applied(text, "compose", text, DUAL)),
      sometimes(
        worded,
        tuple(text, number).map(([from, to]) => `S.transformOrFail(${from}, S.typeSchema(${to}), ${LENGTH})`)
      ),
      applied(
        inner,
        "transform",
        fc.constant("S.String, { strict: false, decode: (x) => typeof x, encode: (s) => s }"),
        DUAL
      )
    )
  }
})
