// Whether a mutant behaves otherwise than the file it was made from. Both run under effect 4, on random values from
// effect's own generator and from fast-check. It shares no code with verify.
import fs from "node:fs"
import { createRequire } from "node:module"
import { inspect } from "node:util"
import { parse } from "@babel/parser"
import * as t from "@babel/types"
import * as effect from "effect-v4"
import { buildSync } from "esbuild"
import fc from "fast-check"

const { Arbitrary, Cause, Effect, Exit, Redacted, Schema, SchemaIssue } = effect
const valuesPerSide = 60
const junk = fc.sample(
  fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.integer({ min: -20, max: 120 }), fc.string(), fc.constant(undefined)),
  { seed: 1, numRuns: 499 }
)

/** The schemas among the file's top-level bindings, exported or not. */
export function load(file) {
  const source = fs.readFileSync(file, "utf8")
  const names = parse(source, { sourceType: "module", plugins: ["typescript"] })
    .program.body.map((node) => node.declaration ?? node)
    .filter((node) => (t.isVariableDeclaration(node) || t.isClassDeclaration(node)) && !node.declare)
    .flatMap((node) => Object.keys(t.getBindingIdentifiers(node)))
  const { outputFiles } = buildSync({
    stdin: { contents: `${source}\nexport const __all = { ${names} }`, loader: "ts", resolveDir: `${file}/..` },
    bundle: true,
    format: "cjs",
    packages: "external",
    target: "node20",
    write: false,
    logLevel: "silent"
  })
  const module = {}
  new Function("module", "require", outputFiles[0].text)(module, createRequire(file))
  const schemas = Object.entries(module.exports.__all).filter(([, value]) => Schema.isSchema(value))
  return { source, schemas: new Map(schemas) }
}

const generated = new WeakMap()

async function inputsOf(schema) {
  if (generated.has(schema)) return generated.get(schema)
  const sample = (make) =>
    Effect.suspend(() => Arbitrary.sampleEffect(Arbitrary.schema(make()), { count: valuesPerSide, seed: 1 }))
  const orNone = async (action) =>
    Exit.match(await Effect.runPromiseExit(action), { onSuccess: (all) => all, onFailure: () => [] })
  const data = [...(await orNone(sample(() => Schema.toEncoded(schema))))]
  for (const value of await orNone(sample(() => Schema.toType(schema))))
    data.push(
      ...(await orNone(Effect.suspend(() => Effect.map(Schema.encodeUnknownEffect(schema)(value), (one) => [one]))))
    )
  let turn = 0
  const damaged = (value) => {
    const keys = Array.isArray(value) || value?.constructor === Object ? Object.keys(value) : []
    const key = keys[turn++ % (keys.length + 1)]
    if (key === undefined) return junk[turn % junk.length]
    const copy = Array.isArray(value) ? [...value] : { ...value }
    if (turn % 5 === 0 && !Array.isArray(value)) delete copy[key]
    else copy[key] = damaged(value[key])
    return copy
  }
  // No data brings NaN, -0 or an Invalid Date, and the codemod does not promise to keep what happens to them.
  const inputs = [...data, ...data.map(damaged), ...data.map(damaged), ...junk.slice(0, 40)].filter(
    (input) => !/NaN|-0\b(?!\.)|Invalid Date/.test(print(input))
  )
  generated.set(schema, inputs)
  return inputs
}

const print = (value) =>
  inspect(
    value instanceof Error
      ? { ...value, name: value.name }
      : Redacted.isRedacted(value)
        ? Redacted.value(value)
        : value,
    {
      depth: 8,
      sorted: true,
      breakLength: Infinity
    }
  ).replace(/\n\s+at .*/g, "")

/** Decoding with its issues, then encoding, then `make` with each key left out. */
async function behaviour(schema, input, source) {
  const decoded = await Effect.runPromiseExit(Effect.suspend(() => Schema.decodeUnknownEffect(schema)(input)))
  if (Exit.isFailure(decoded)) {
    const { issue } = Cause.squash(decoded.cause) ?? {}
    if (!SchemaIssue.isIssue(issue)) return "throws"
    const { issues } = SchemaIssue.makeFormatterStandardSchemaV1()(issue)
    const own = issues.filter(({ message }) => !/^(Expected|Missing key)/.test(message) || source.includes(message))
    return `rejects ${print(own)}`
  }
  const { value } = decoded
  const encoded = await Effect.runPromiseExit(Effect.suspend(() => Schema.encodeUnknownEffect(schema)(value)))
  const made = Object.keys(schema.fields ?? {})
    .sort()
    .map((key) => {
      const { [key]: _, ...rest } = value
      try {
        return print(schema.make(rest))
      } catch {
        return "fails"
      }
    })
  return `gives ${print(value)}, encodes to ${Exit.isSuccess(encoded) ? print(encoded.value) : "nothing"}, makes ${made}`
}

/** The project's own texts in the JSON Schema. */
function documentation(schema, source) {
  const texts = []
  try {
    JSON.stringify(Schema.toJsonSchemaDocument(schema), (key, value) => {
      const isOwn = /^(examples|default)$/.test(key) || (/^(title|description)$/.test(key) && source.includes(value))
      if (isOwn) texts.push(`${key} ${JSON.stringify(value)}`)
      return value
    })
  } catch {
    // Not every schema has one.
  }
  return texts
}

/** The first difference found, in words, or undefined. */
export async function differenceBetween(original, mutant) {
  const { source } = original
  for (const [name, schema] of original.schemas) {
    const other = mutant.schemas.get(name)
    if (!other) return `${name} is no schema any more`
    const kept = documentation(other, source)
    const lost = documentation(schema, source).find((text) => !kept.includes(text))
    if (lost) return `${name} lost its ${lost}`
    for (const input of [...(await inputsOf(schema)), ...(await inputsOf(other))]) {
      // Each file has its own classes and symbols, so only plain data suits both.
      if (/\b[A-Z]\w* \{|Symbol\(/.test(print(input))) continue
      const [before, after] = [await behaviour(schema, input, source), await behaviour(other, input, source)]
      if (before === after) continue
      // What differs by itself, such as a random default, proves nothing.
      await new Promise((resolve) => setTimeout(resolve, 2))
      if (before !== (await behaviour(schema, input, source))) break
      return `${name} on ${print(input)}: ${before} | ${after}`
    }
  }
  return undefined
}
