// A Clock that the code writes itself. v4's has no marker, other names, and a monotonic time as well.
import {
  apiOf,
  asValue,
  at,
  code,
  isLaidOutInLines,
  keyOf,
  type Node,
  onSyntax,
  type Part,
  patch,
  propertyOf,
  rangeOf,
  type Replacement,
  type SyntaxRule,
  valueOf,
  verbatim
} from "../../../src/kit/index.js"
import { renaming } from "./properties.js"

const NAMES = ["unsafeCurrentTimeMillis", "unsafeCurrentTimeNanos"]
const newName = (node: Node): string => `${keyOf(node)?.replace("unsafeC", "c")}Unsafe`

export const clockMembers: ReadonlyArray<SyntaxRule> = [
  onSyntax(["MemberExpression", "OptionalMemberExpression", "ClassMethod", "ClassProperty"], {
    api: "member of a Clock",
    becomes: "`currentTimeMillisUnsafe` and `currentTimeNanosUnsafe`",
    keys: NAMES,
    isCertain: true,
    rewrite: (node, use) =>
      "property" in node
        ? patch(node, [[node.property, newName(node)]])
        : use.manual({
            message: "v4's Clock has other members, and no marker.",
            fix: "Name them `currentTimeMillisUnsafe` and `currentTimeNanosUnsafe`, and add `monotonicTimeNanos` and `monotonicTimeNanosUnsafe`.",
            oncePerDeclaration: true
          })
  }),
  onSyntax(["ObjectExpression"], {
    api: "member of a Clock",
    becomes: "The same in an object, whose nanoseconds also serve as its monotonic time",
    isCertain: true,
    when: (node) => NAMES.some((name) => propertyOf(node, name)),
    rewrite: (node) => {
      const { properties } = node
      const gap = isLaidOutInLines(properties[0]) ? verbatim("\n") : " "
      const monotonic = (from: string, to: string): Part => {
        const property = propertyOf(node, from)
        return property ? code`,${gap}${to}: ${asValue(valueOf(property))}` : ""
      }
      const changes = properties.flatMap((each, index): Array<Replacement> => {
        if (each.type === "SpreadElement") return []
        if (NAMES.includes(keyOf(each) ?? "")) return [renaming(each, newName(each))]
        const [previous, next] = [properties[index - 1], properties[index + 1]]
        if (apiOf(each.key) !== "Clock.ClockTypeId") return []
        const range = next
          ? { ...rangeOf(each), end: rangeOf(next).start }
          : { ...rangeOf(each), start: rangeOf(previous ?? each).end }
        return [[range, ""]]
      })
      const added = [
        monotonic("currentTimeNanos", "monotonicTimeNanos"),
        monotonic("unsafeCurrentTimeNanos", "monotonicTimeNanosUnsafe")
      ]
      return patch(node, [...changes, [at(rangeOf(properties.at(-1) as Node).end), added]])
    }
  })
]
