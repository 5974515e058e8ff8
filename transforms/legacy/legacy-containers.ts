import {
  array,
  call,
  code,
  type Frame,
  frameOf,
  inTicks,
  isCall,
  isLaidOutInLines,
  type Link,
  list,
  type Node,
  object,
  objectLiteral,
  objectOf,
  onSyntax,
  type Part,
  type PlainRule,
  propertyOf,
  sequence,
  standingFor,
  table,
  unwrap,
  type Use,
  withName
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hasPlainArguments, hiddenArguments } from "./old-api/define.js"
import { inOldPackage, oldCalleeOf, withoutPackage } from "./old-api/names.js"
import { isBefore, mayBeBefore } from "./releases/release.js"

type Container = [to: string, ...keys: Array<string>]

/** The keys of the object that each takes now, in the order of the old arguments. */
const containers: Record<string, Container> = {
  "record Record": ["Record", "key", "value"],
  readonlyMap: ["ReadonlyMap", "key", "value"],
  readonlyMapFromSelf: ["ReadonlyMapFromSelf", "key", "value"],
  map: ["Map", "key", "value"],
  mapFromSelf: ["MapFromSelf", "key", "value"],
  hashMap: ["HashMap", "key", "value"],
  hashMapFromSelf: ["HashMapFromSelf", "key", "value"],
  either: ["Either", "left", "right"],
  eitherFromSelf: ["EitherFromSelf", "left", "right"],
  eitherFromUnion: ["EitherFromUnion", "left", "right"]
}

const withDefects: Record<string, Container> = {
  "cause Cause": ["Cause", "error", "defect"],
  "causeFromSelf CauseFromSelf": ["CauseFromSelf", "error", "defect"],
  "exit Exit": ["Exit", "failure", "success", "defect"],
  "exitFromSelf ExitFromSelf": ["ExitFromSelf", "failure", "success", "defect"]
}

const formOf = ([to, ...keys]: Container): string => `Schema.${to}({ ${keys.join(", ")} })`

function keyed({ args }: Use, [to, ...keys]: Container, ...more: Array<Part>): Part {
  const entries = args.map((arg, index) => standingFor(arg, code`${keys[index] ?? ""}: ${arg}`))
  return call(`Schema.${to}`, object([...entries, ...more], isLaidOutInLines(args[0])))
}

const keepingArguments = (use: Use, to: string): Part | undefined =>
  use.api.endsWith(`.${to}`) ? undefined : withName(use, `Schema.${to}`)

const container = (row: Container, api: string): PlainRule => ({
  becomes: inTicks(formOf(row)),
  example: /\.(record|either|readonlyMap)$/.test(api)
    ? writtenFor("0.60.7", `${api}(Schema.string, Schema.NumberFromString)`)
    : undefined,
  rewrite: (use) => {
    const [to] = row
    if (hasPlainArguments(use)) return use.args.length > 1 ? keyed(use, row) : keepingArguments(use, to)
    return isBefore(use, to === "Record" ? "0.69" : "0.62")
      ? hiddenArguments(use, formOf(row))
      : keepingArguments(use, to)
  }
})

const defectGap = "Before 0.64 a defect was encoded as its printed text, and decoded as it came."

function withDefect(row: Container, api: string): PlainRule {
  const [to, ...keys] = row
  const isEncoded = !to.endsWith("FromSelf")
  const defaultDefect = (use: Use): string => {
    if (isEncoded && mayBeBefore(use, "0.64"))
      use.review({ message: defectGap, fix: "Check whatever reads defects, or pass a `defect` schema of your own." })
    return `defect: Schema.${isEncoded ? "Defect" : "Unknown"}`
  }
  return {
    becomes: `${inTicks(formOf(row))}, with the old default for \`defect\` written out`,
    differs: isEncoded ? defectGap : undefined,
    example:
      api === "Schema.Exit"
        ? writtenFor("0.68.27", "Schema.Exit({ failure: Schema.String, success: Schema.Number })")
        : undefined,
    rewrite: (use) => {
      const [first] = use.args
      if (!first || !hasPlainArguments(use))
        return isBefore(use, "0.69") ? hiddenArguments(use, formOf(row)) : undefined
      const bag = objectOf(first)
      if (!bag && (use.args.length > 1 || isBefore(use, "0.62")))
        return keyed(use, row, ...(use.args.length < keys.length ? [defaultDefect(use)] : []))
      if (bag ? propertyOf(bag, "defect") : !isBefore(use, "0.69")) return keepingArguments(use, to)
      const written = objectLiteral(first)
      const hasSpread = !written || written.properties.some(({ type }) => type === "SpreadElement")
      const entries = written?.properties ?? [code`...${first}`]
      const all = hasSpread ? [defaultDefect(use), ...entries] : [...entries, defaultDefect(use)]
      return call(`Schema.${to}`, object(all, isLaidOutInLines(written?.properties[0])))
    }
  }
}

const TUPLE_STEP = /^Schema\.(rest|element|optionalElement)$/
const stepName = (api: string | undefined): string | undefined => TUPLE_STEP.exec(withoutPackage(api) ?? "")?.[1]

const tupleFrameOf = (node: Node): Frame | undefined =>
  frameOf(unwrap(node), { callingOf: (api) => (stepName(api) ? "curried" : undefined), isMethod: () => false })

/** `tuple(a)` and the steps that lengthen it, which may be spread over several pipes. */
function tupleOf(node: Node): { readonly elements: ReadonlyArray<Node>; readonly steps: Array<Link> } | undefined {
  const inner = unwrap(node)
  if (isCall(inner) && oldCalleeOf(inner) === "Schema.tuple") return { elements: inner.arguments, steps: [] }
  const frame = tupleFrameOf(node)
  const start = frame?.links.every(({ api }) => stepName(api)) ? tupleOf(frame.subject) : undefined
  return frame && start && { ...start, steps: [...start.steps, ...frame.links] }
}

function foldedTuple(node: Node): Part | undefined {
  const frame = tupleFrameOf(node)
  const start = frame && stepName(frame.links[0]?.api) ? tupleOf(frame.subject) : undefined
  if (!frame || !start) return undefined
  const count = frame.links.findIndex(({ api }) => !stepName(api))
  const later = count < 0 ? [] : frame.links.slice(count).map((link) => link.node)
  const fixed: Array<Part> = [...start.elements]
  const rest: Array<Part> = []
  for (const { api, args } of [...start.steps, ...frame.links.slice(0, count < 0 ? undefined : count)]) {
    if (stepName(api) === "optionalElement") fixed.push(call("Schema.optionalElement", ...args))
    else (stepName(api) === "rest" || rest.length > 0 ? rest : fixed).push(...args)
  }
  const tuple = call("Schema.Tuple", ...(rest.length > 0 ? [array(fixed), ...rest] : fixed))
  return later.length === 0 ? tuple : sequence(tuple, ".pipe", list("(", later, ")"))
}

export default defineLegacy({
  id: "legacy-containers",
  summary: "Names the arguments of Record, Either, Exit and the maps, and folds rest and element into Tuple",
  rules: {
    ...table("Schema", containers, container),
    ...table("Schema", withDefects, withDefect),
    ...table("Schema", { "rest element optionalElement": "" }, (_, api) => ({
      becomes: "Before 0.64, an argument of `Schema.Tuple`; a `manual` finding if the tuple is declared elsewhere",
      rewrite: (use) =>
        api === "Schema.rest" || isBefore(use, "0.64")
          ? use.manual({
              message: "effect 3 cannot add elements to an existing tuple.",
              fix: "List them all in one `Schema.Tuple([...elements], rest, ...trailing)`."
            })
          : undefined
    }))
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: inOldPackage("Schema.tuple.pipe"),
      becomes: "One `Schema.Tuple`",
      example: writtenFor("0.60.7", "Schema.tuple(Schema.string).pipe(Schema.rest(Schema.number))"),
      rewrite: foldedTuple
    })
  ]
})
