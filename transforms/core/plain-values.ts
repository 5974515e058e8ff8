import {
  argumentRange,
  array,
  callOf,
  code,
  constantOf,
  constantValueOf,
  defineTransform,
  hole,
  isCall,
  isSpread,
  keyOf,
  member,
  type Node,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  receiver,
  table,
  typeArgumentsOf,
  typeOf,
  unwrap,
  type Use
} from "../../src/kit/index.js"
import { asObject, expanded, outOfSight } from "./plain/duals.js"
import { gone, goneTypes } from "./plain/gone.js"

const inArray = (to: string): PlainRule => ({
  becomes: `\`${to}([...])\``,
  rewrite: (use) =>
    use.isCalled ? code`${to}([${hole(argumentRange(use.node))}])` : outOfSight(use, `\`${to}([...])\``)
})

const isKey = (node: Node): boolean =>
  isSpread(node) ||
  constantValueOf(node) !== undefined ||
  typeOf(node)
    ?.members()
    .every(({ kind }) => /^(string|number|symbol)$/.test(kind)) === true

/** The Schema migration writes v4's forms there. */
function isSchemaMapping(node: Node): boolean {
  const holder = parentOf(node)
  return isCall(holder) && /^map(Fields|Members|Elements)$/.test(keyOf(holder.callee) ?? "")
}

const withKeyList: PlainRule = {
  becomes: "The same, with the keys in an array",
  example: 'Struct.pick({ a: 1, b: 2, c: 3 }, "a", "b")',
  rewrite: (use) => {
    const { args, node } = use
    const holder = parentOf(node)
    const isNew = args.some((arg) => constantOf(arg).type === "ArrayExpression") || isSchemaMapping(node)
    if (isNew) return undefined
    const [first] = args
    const keys = first && (args.length === 1 || isKey(first)) ? args : args.slice(1)
    const [start, end] = [keys[0], keys.at(-1)]
    // Without a subject, v4 learns the struct's type only as an argument.
    if (!start || !end || (keys === args && !isCall(holder)))
      return outOfSight(use, "a function of the struct, with the keys in an array")
    const range = { start: start.start ?? 0, end: end.end ?? 0 }
    return patch(node, [
      [range, start.type === "SpreadElement" && start === end ? start.argument : code`[${hole(range)}]`]
    ])
  }
}

/** v4 compares plain values by content, so they need no wrapper. `copy` is for one that is not written in place. */
const plainValue = (written: Node["type"], copy: (value: Node, use: Use) => Part): PlainRule => ({
  becomes: "The plain value",
  rewrite: (use) => {
    const [value] = use.args
    if (!use.isCalled && isCall(parentOf(use.node))) return "(value) => value"
    if (!value) return outOfSight(use, "the plain value")
    if (unwrap(value).type !== written) return copy(value, use)
    const [type] = typeArgumentsOf(use.node)
    if (type) return code`Function.identity<${type}>(${value})`
    return value.type === "ObjectExpression" ? asObject(use, value) : receiver(value)
  }
})

const pair = (build: (self: Part, fn: Node) => Part, becomes: string, example: string): PlainRule =>
  expanded({ becomes, example, arity: 2, repeats: true, readsMember: true, build })
const unary = (becomes: string, example: string, build: (self: Part) => Part, repeats = false): PlainRule =>
  expanded({ becomes, example, arity: 1, repeats, readsMember: becomes.includes("self["), build })

export default defineTransform({
  id: "plain-values",
  kind: "restructure",
  summary: "Data's constructors become plain values, key lists become arrays, and small functions are written out",
  rules: {
    ...table("Struct", { "pick omit": withKeyList }, (rule) => rule),
    ...table(
      "Data",
      {
        "struct unsafeStruct": plainValue("ObjectExpression", (value, use) => asObject(use, code`{ ...${value} }`)),
        "array unsafeArray": plainValue("ArrayExpression", (value) => code`[...${value}]`)
      },
      (rule) => rule
    ),
    "Data.tuple": {
      becomes: "`Tuple.make`",
      example: 'Data.tuple(1, "a")[1]',
      rewrite: (use) => patch(use.node, [[use.callee, "Tuple.make"]])
    },
    "Data.tagged": {
      becomes: "`Data.taggedEnum<A>().Tag`",
      example: 'Data.tagged<{ _tag: "Moved"; by: number }>("Moved")({ by: 1 })',
      rewrite: (use) => {
        const [type] = typeArgumentsOf(use.node)
        const [tag] = use.args
        if (!tag) return outOfSight(use, "`Data.taggedEnum<A>().Tag`")
        const all = code`Data.taggedEnum${type ? code`<${type}>` : ""}()`
        return tag.type === "StringLiteral" ? member(all, tag.value) : code`${all}[${tag}]`
      }
    },
    "Data.case": {
      becomes: "`(args: A): A => ({ ...args })`",
      rewrite: (use) => {
        const [type] = typeArgumentsOf(use.node)
        const make = type ? code`(args: ${type}): ${type} => ({ ...args })` : "(args) => ({ ...args })"
        return isCall(parentOf(use.node)) ? code`(${make})` : make
      }
    },
    ...Object.fromEntries(
      Object.entries({
        "Order.tuple": "Order.Tuple",
        "Equivalence.tuple": "Equivalence.Tuple",
        "Predicate.tuple": "Predicate.Tuple",
        "Tuple.getOrder": "Tuple.makeOrder",
        "Tuple.getEquivalence": "Tuple.makeEquivalence"
      }).map(([api, to]) => [api, inArray(to)])
    ),
    ...Object.fromEntries(
      ["Order", "Equivalence", "Predicate"].map((module) => [
        `${module}.product`,
        expanded({
          becomes: `\`${module}.Tuple([self, that])\``,
          arity: 2,
          build: (self, that) => code`${`${module}.Tuple`}(${array([self, that])})`
        })
      ])
    ),
    ...Object.fromEntries(
      ["Order", "Equivalence"].map((module) => [
        `${module}.combineMany`,
        expanded({
          becomes: `\`${module}.combineAll([self, ...others])\``,
          arity: 2,
          build: (self, others) => code`${`${module}.combineAll`}([${self}, ...${others}])`
        })
      ])
    ),
    "Ordering.combine": expanded({
      becomes: "`Ordering.Reducer.combine`",
      example: "Ordering.combine(0, -1)",
      arity: 2,
      build: (self, that) => code`Ordering.Reducer.combine(${self}, ${that})`
    }),
    "Ordering.combineAll": unary(
      "`Ordering.Reducer.combineAll`",
      "Ordering.combineAll([0, 1, -1])",
      (all) => code`Ordering.Reducer.combineAll(${all})`
    ),
    "Tuple.getFirst": unary("`self[0]`", "Tuple.getFirst([1, 2])", (self) => code`${self}[0]`),
    "Tuple.getSecond": unary("`self[1]`", "Tuple.getSecond([1, 2])", (self) => code`${self}[1]`),
    "Tuple.swap": unary(
      "`Tuple.make(self[1], self[0])`",
      "Tuple.swap([1, 2])",
      (self) => code`Tuple.make(${self}[1], ${self}[0])`,
      true
    ),
    "Tuple.mapFirst": pair(
      (self, fn) => code`Tuple.make(${receiver(fn)}(${self}[0]), ${self}[1])`,
      "`Tuple.make(f(self[0]), self[1])`",
      "Tuple.mapFirst([1, 2], (n) => -n)"
    ),
    "Tuple.mapSecond": pair(
      (self, fn) => code`Tuple.make(${self}[0], ${receiver(fn)}(${self}[1]))`,
      "`Tuple.make(self[0], f(self[1]))`",
      "Tuple.mapSecond([1, 2], (n) => -n)"
    ),
    "Tuple.map": {
      becomes: "A `manual` finding, unless it is given one of v4's lambdas",
      rewrite: (use) =>
        isSchemaMapping(use.node)
          ? undefined
          : use.manual({
              message: "v4 takes a typed lambda here, not a function.",
              fix: "Use `Array.map`, or `Tuple.evolve` with a function per element."
            })
    },
    "HashMap.keySet": unary(
      "`HashSet.fromIterable(HashMap.keys(self))`",
      "[...HashMap.keySet(HashMap.make([1, 2]))]",
      (self) => code`HashSet.fromIterable(HashMap.keys(${self}))`
    ),
    "HashMap.countBy": expanded({
      becomes: "`HashMap.size(HashMap.filter(self, f))`",
      example: "HashMap.countBy(HashMap.make([1, 2]), (value) => value > 1)",
      arity: 2,
      build: (self, test) => code`HashMap.size(HashMap.filter(${self}, ${test}))`
    }),
    "HashSet.toValues": unary("`[...self]`", "HashSet.toValues(HashSet.make(1))", (self) => code`[...${self}]`),
    "HashSet.values": unary(
      "`[...self].values()`",
      "[...HashSet.values(HashSet.make(1))]",
      (self) => code`[...${self}].values()`
    ),
    "HashSet.forEach": expanded({
      becomes: "`Iterable.forEach`",
      arity: 2,
      build: (self, fn) => code`Iterable.forEach(${self}, ${fn})`
    }),
    "HashSet.flatMap": expanded({
      becomes: "`HashSet.fromIterable(Iterable.flatMap(self, f))`",
      example: "[...HashSet.flatMap(HashSet.make(1), (n) => [n, n])]",
      arity: 2,
      build: (self, fn) => code`HashSet.fromIterable(Iterable.flatMap(${self}, ${fn}))`
    }),
    "Number.negate": unary(
      "`Number.multiply(self, -1)`",
      "Number.negate(2)",
      (self) => code`Number.multiply(${self}, -1)`
    ),
    "Option.ap": expanded({
      becomes: "`Option.zipWith(self, that, (f, a) => f(a))`",
      example: "Option.ap(Option.some((n: number) => -n), Option.some(1))",
      arity: 2,
      build: (self, that) => code`Option.zipWith(${self}, ${that}, (f, a) => f(a))`
    }),
    "Hash.cached": {
      becomes: "The hash itself: v4 caches every hash",
      example: "Hash.cached({}, 7)",
      rewrite: ({ args: [, hash], node }) => (hash ? receiver(hash) : callOf(node) ? "" : "(hash) => hash")
    },
    "Inspectable.format": unary(
      "`JSON.stringify(self, null, 2)`",
      "Inspectable.format({ a: [1] })",
      (self) => code`JSON.stringify(${self}, null, 2)`
    ),
    "Inspectable.stringifyCircular": {
      becomes: "`Formatter.formatJson(value, { space })`",
      example: "Inspectable.stringifyCircular({ a: [1] }, 2)",
      rewrite: (use) => {
        const space = use.args[1]
        return patch(use.node, [
          [use.callee, "Formatter.formatJson"],
          ...(space ? [[space, code`{ space: ${space} }`] as const] : [])
        ])
      }
    },
    "Function.apply": {
      becomes: "The same for one argument; otherwise `(f) => f(a, b)`",
      rewrite: (use) =>
        use.isCalled && (use.args.length !== 1 || use.args.some(isSpread))
          ? code`(f) => f(${hole(argumentRange(use.node))})`
          : undefined
    },
    "Pipeable.Class": {
      becomes: "`Pipeable.Class` itself, or `Pipeable.Mixin(Base)`",
      rewrite: ({ isCalled, args: [base] }) =>
        base ? code`Pipeable.Mixin(${base})` : isCalled ? "Pipeable.Class" : undefined
    },
    ...gone
  },
  types: goneTypes
})
