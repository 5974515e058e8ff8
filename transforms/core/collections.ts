import {
  calleeApiOf,
  code,
  defineTransform,
  definitionOf,
  isCall,
  leftForAPerson,
  linkOf,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  renamed,
  type Rules,
  table,
  type Use,
  withName
} from "../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../effect/values/types.js"
import { flipping, givingResult, sorting } from "./plain/callbacks.js"
import { dualOf, expanded, outOfSight, pipeAround } from "./plain/duals.js"

/** The use under the name `to`, with its last argument adapted. */
function adapting(use: Use, to: string, adapt: (fn: Node) => Part): Part | undefined {
  const fn = dualOf(use, 2)?.args.at(-1)
  return fn
    ? patch(use.node, [
        [use.callee, to],
        [fn, adapt(fn)]
      ])
    : outOfSight(use, `\`${to}\`, with a function that returns a Result`)
}

const takingResult = (to: string): PlainRule => ({
  becomes: `\`${to}\`, with a function that returns a Result for its Option`,
  rewrite: (use) => adapting(use, to, givingResult)
})

const GIVES_A_PAIR = /^(Array|Chunk|Record|Option)\.(partition|partitionMap|separate)$/

/** The step that makes the pair which `pattern` takes apart, if exchanging its two names is all that it takes. */
function pairMakerOf(pattern: Node | undefined): Node | undefined {
  const declarator = pattern && parentOf(pattern)
  if (
    pattern?.type !== "ArrayPattern" ||
    declarator?.type !== "VariableDeclarator" ||
    !isCall(declarator.init ?? undefined)
  )
    return undefined
  const isPlain = pattern.elements.length === 2 && pattern.elements.every((each) => each && each.type !== "RestElement")
  const init = declarator.init as NodeOf<"CallExpression">
  const last = init.arguments.at(-1)
  const step = last && pipeAround(last) ? last : init
  const isInSight = linkOf(step).args.every(({ type }) => type !== "SpreadElement")
  return isPlain && isInSight && !pattern.typeAnnotation && GIVES_A_PAIR.test(linkOf(step).api ?? "") ? step : undefined
}

function isSwappedByPattern({ node }: Use): boolean {
  const holder = parentOf(pipeAround(node)?.pipe ?? node)
  return holder?.type === "VariableDeclarator" && pairMakerOf(holder.id) === node
}

const reversed =
  "v4 puts the successes first. The names of a destructured pair are exchanged; otherwise the Results are."

const pairs = (module: string): Rules<PlainRule> => ({
  [`${module}.partition`]: {
    becomes: "The same, with a function that returns a Result",
    differs: reversed,
    rewrite: (use) => adapting(use, `${module}.partition`, (fn) => sorting(fn, !isSwappedByPattern(use)))
  },
  [`${module}.partitionMap`]: mappedPair(`${module}.partition`),
  [`${module}.separate`]: {
    becomes: `The same, or \`${module}.partition\` with \`Result.flip\``,
    differs: reversed,
    rewrite: (use) => {
      if (isSwappedByPattern(use)) return undefined
      const flip = "(result) => Result.flip(result)"
      if (use.args[0]) return code`${`${module}.partition`}(${use.args[0]}, ${flip})`
      if (pipeAround(use.node)) return code`${`${module}.partition`}(${flip})`
      return isCall(parentOf(use.node))
        ? code`(results) => ${`${module}.partition`}(results, ${flip})`
        : outOfSight(use, "the pair the other way round")
    }
  }
})

const mappedPair = (to: string): PlainRule => ({
  becomes: `\`${to}\``,
  differs: reversed,
  rewrite: (use) => (isSwappedByPattern(use) ? withName(use, to) : adapting(use, to, flipping))
})

/** v4 gives an Option, which is empty where v3 gave the collection as it was. */
const updates = (module: string, copyOf: (self: Part) => Part): Rules<PlainRule> =>
  table(module, { "modify replace": copyOf }, (_, api) =>
    expanded({
      becomes: `\`Option.getOrElse(${api}(self, ...), () => self)\``,
      arity: 3,
      repeats: true,
      build: (self, key, value) => code`Option.getOrElse(${api}(${self}, ${key}, ${value}), () => ${copyOf(self)})`
    })
  )

function isHashSet(node: Node): boolean {
  const made = calleeApiOf(definitionOf(node))
  const type = made?.startsWith("HashSet.") && made !== "HashSet.toValues" ? undefined : knownTypeOf(node)
  return type ? apiOfType(type) === "HashSet.HashSet" : made?.startsWith("HashSet.") === true
}

const withOtherSet: PlainRule = {
  becomes: "The same, with `HashSet.fromIterable` around an argument that is no HashSet",
  rewrite: (use) => {
    const that = dualOf(use, 2)?.args[0]
    return that && !isHashSet(that) ? patch(use.node, [[that, code`HashSet.fromIterable(${that})`]]) : undefined
  }
}

const each = (names: string, rules: (module: string) => Rules<PlainRule>): Rules<PlainRule> =>
  Object.assign({}, ...names.split(" ").map(rules))

export default defineTransform({
  id: "collections",
  kind: "restructure",
  summary: "Keeps the results of filterMap, partition, separate, modify and difference, whose names stay",
  rules: {
    ...each("Array Chunk Record Iterable HashMap Trie", (module) =>
      table(module, { filterMap: 0 }, (_, api) => takingResult(api))
    ),
    ...each("Chunk Iterable", (module) => table(module, { filterMapWhile: 0 }, (_, api) => takingResult(api))),
    "Array.filterMapWhile": takingResult("Array.takeWhileFilter"),
    "Option.filterMap": renamed("Option.flatMap", { example: "Option.filterMap(Option.some(1), Option.some)" }),
    ...each("Array Chunk Record", pairs),
    "Option.partitionMap": mappedPair("Option.partitionMap"),
    ...updates("Array", (self) => code`Array.copy(${self})`),
    ...updates("Chunk", (self) => self),
    ...updates("Record", (self) => code`({ ...${self} })`),
    ...table("HashSet", { "difference intersection union": withOtherSet }, (rule) => rule),
    "Chunk.difference": expanded({
      becomes: "`Chunk.difference(that, self)`",
      differs: "v3 took the subject away from the argument; v4 does the reverse.",
      example: "[...Chunk.difference(Chunk.make(1, 2), Chunk.make(2, 3))]",
      arity: 2,
      build: (self, that) => code`Chunk.difference(${that}, ${self})`
    }),
    "Chunk.differenceWith": leftForAPerson({
      message: "v3 took the subject away from the argument; v4 does the reverse.",
      fix: "Exchange the two chunks in each call of the result."
    }),
    "Array.unionWith": expanded({
      becomes: "`Array.dedupeWith(Array.appendAll(self, that), isEquivalent)`",
      differs:
        "v4's `unionWith` keeps the repeats within either array. The rewrite also drops them if the other is empty.",
      example: "Array.unionWith([1, 1], [2, 2, 1], (a, b) => a === b)",
      arity: 3,
      build: (self, that, isEquivalent) => code`Array.dedupeWith(Array.appendAll(${self}, ${that}), ${isEquivalent})`
    }),
    ...table("MutableHashMap", { "keys values": 0 }, (_, api) =>
      expanded({ becomes: `\`[...${api}(self)]\``, arity: 1, build: (self) => code`[...${api}(${self})]` })
    )
  },
  syntax: [
    onSyntax(["ArrayPattern"], {
      api: "destructured pair",
      becomes: "Its two names, exchanged",
      within: ["VariableDeclarator"],
      when: (pattern) => pairMakerOf(pattern) !== undefined,
      rewrite: (pattern) => {
        const [first, second] = pattern.elements as [Node, Node]
        return patch(pattern, [
          [first, second],
          [second, first]
        ])
      }
    })
  ]
})
