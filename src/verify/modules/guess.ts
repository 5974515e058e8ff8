/** What an expression may be, going by its source alone. */
export type Guess =
  | "schema"
  /** A function that returns a schema. */
  | "factory"
  /** An object or array with schemas in it. */
  | "holder"
  /** A function that returns one. */
  | "holder-factory"
  /** What unknown code made out of schemas: perhaps a schema. */
  | "made"
  /** Code that cannot be seen through. It may make a schema out of schemas. */
  | "unknown"
  | "pipe"
  | "no"
  /** A module, which looks its members up. */
  | ((member: string) => Guess)

const byStrength: ReadonlyArray<Guess> = ["schema", "factory", "holder", "holder-factory", "made"]
const runsASchema =
  /^((de|en)code([A-Z]\w+)?|validate\w*|is|isSchema|isPropertySignature|asserts|equivalence|format|standardSchemaV1|(de)?serialize\w*|\w+Id)$/
const leadsToASchema = /^(pipe|annotations|pick|omit|extend|transformOrFail(From)?|from|to|key|value)$/
const partsOfASchema: Readonly<Record<string, Guess>> = {
  fields: "holder",
  members: "holder",
  elements: "holder",
  make: "no",
  literals: "no",
  enums: "no",
  ast: "no",
  identifier: "no",
  Type: "no",
  Encoded: "no"
}

const schemaModule: Guess = (member) => (runsASchema.test(member) ? "no" : "schema")

function effectModule(name: string): Guess {
  if (name === "Schema") return schemaModule
  if (name === "pipe") return "pipe"
  if (name === "" || name === "Function") return effectModule
  return /^(Struct|Record|Array|dual|flow|identity)$/.test(name) ? "unknown" : "no"
}

export function libraryModule(specifier: string): Guess {
  const effect = /^(?:effect|@effect\/schema)(?:\/(.*))?$/.exec(specifier)
  return effect ? effectModule(effect[1] ?? "") : (member) => (member === "Schema" ? schemaModule : "unknown")
}

export const strongest = (guesses: ReadonlyArray<Guess>): Guess =>
  byStrength.find((guess) => guesses.includes(guess)) ?? "no"

export function holding(members: ReadonlyArray<Guess>): Guess {
  if (members.includes("schema") || members.includes("holder")) return "holder"
  return members.includes("factory") ? "holder-factory" : members.includes("made") ? "made" : "no"
}

export function functionOf(results: ReadonlyArray<Guess>): Guess {
  const result = strongest(results)
  if (result === "schema" || result === "factory") return "factory"
  return result === "no" ? "unknown" : "holder-factory"
}

export function memberOf(object: Guess, member: string): Guess {
  if (typeof object === "function") return object(member)
  if (object === "schema")
    return Object.hasOwn(partsOfASchema, member)
      ? (partsOfASchema[member] ?? "no")
      : leadsToASchema.test(member)
        ? "schema"
        : "made"
  return object === "holder" ? "made" : object
}

export function resultOf(callee: Guess, guessArguments: () => ReadonlyArray<Guess>): Guess {
  if (callee === "schema" || callee === "factory") return "schema"
  if (callee === "holder-factory" || callee === "made") return "made"
  if (callee === "no") return "no"
  const values = guessArguments()
  if (callee === "pipe" && strongest(values.slice(-1)) !== "no") return resultOf(strongest(values.slice(-1)), () => [])
  return strongest(values) === "no" ? "unknown" : "made"
}
