// The rules for a family of errors that v4 folds into one.
import {
  apiOf,
  calleeApiOf,
  code,
  constantValueOf,
  type Context,
  inTicks,
  isCall,
  isLaidOutInLines,
  keyOf,
  list,
  literalOf,
  type Node,
  object,
  objectLiteral,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  rangeOf,
  type Replacement,
  table,
  textOf,
  type Transform,
  type Use,
  valueOf
} from "../../../src/kit/index.js"
import { type Family, fileMentions, type Member, narrowedType, ownKeys, projectMentions, tagOf } from "./family.js"
import { BY_TAG, BY_TAGS, retagCases, retagHandler } from "./handlers.js"
import { foldedPattern, isErrorPattern } from "./patterns.js"
import {
  movedInPattern,
  movedRead,
  reasonsOf,
  renamedReason,
  reportDestructuredTag,
  reportUntyped,
  tagAsValue
} from "./reads.js"
import { retagAssertion, retagComparison, retagInstanceOf, retagSwitch } from "./tests.js"

function constructed(family: Family, { reasons, construct, fields: added }: Member, use: Use): Part | undefined {
  const holder = parentOf(use.node)
  if (!use.isCalled && isCall(holder) && /instanceOf$/i.test(textOf(holder.callee))) return family.parent
  const bag = use.node.type === "NewExpression" ? objectLiteral(use.args[0]) : undefined
  const property = bag && propertyOf(bag, "reason")
  const reason = property && valueOf(property)
  const fields = (first?: Part): Part =>
    object(
      [...(first ? [first] : []), ...(bag?.properties.filter((each) => each !== property) ?? [])],
      isLaidOutInLines(bag?.properties[0])
    )
  if (bag && construct && (reason || "" in reasons)) return construct(fields, reason)
  const tag = bag && reasons[String(constantValueOf(reason) ?? (reason ? "?" : ""))]
  if (tag)
    return code`new ${family.parent}(${list("{", [code`reason: new ${family.parent.replace(/\w+$/, tag)}(${fields(added?.[String(constantValueOf(reason))])})`], "}", true)})`
  return use.manual({
    message: `In v4 this error is a ${inTicks(tagOf(family))} with a \`reason\`, and no longer a class or schema of its own.`,
    fix: `Build or test a ${inTicks(tagOf(family))} whose reason is ${Object.values(reasons).map(inTicks).join(" or ")}.`
  })
}

/** A guard must leave the other members to its `else`. */
function typeFor(family: Family, tag: string, use: Use): Part | undefined {
  const holder = parentOf(use.node) as Node
  if (holder.type !== "TSIndexedAccessType")
    return parentOf(holder)?.type === "TSTypePredicate" ? narrowedType(family, tag) : family.parent
  const key = textOf(holder.indexType).slice(1, -1)
  if (key === "reason") return use.manual({ message: "`reason` is an object in v4.", fix: 'Take its `["_tag"]`.' })
  return [...family.moved, ...ownKeys(family)].includes(key) ? family.members[tag]?.reasonType : family.parent
}

export function foldedErrors(family: Family): Required<Pick<Transform, "rules" | "types" | "syntax">> {
  const tags = Object.keys(family.members)
  const isTag = (node: Node | null | undefined): boolean => node?.type === "StringLiteral" && tags.includes(node.value)
  const isClass = (node: Node): boolean => tags.some((tag) => apiOf(node) === `${family.module}.${tag}`)
  const isMemberType = (node: Node): boolean => node.type === "TSTypeReference" && isClass(node.typeName)
  const mayOccur = (node: Node): boolean => projectMentions(node, family.hint)
  const cautiously =
    <Place extends Node>(rewrite: (family: Family, node: Place, use: Context) => Part | undefined) =>
    (node: Place, use: Context): Part | undefined => {
      const [result, caveat] = [rewrite(family, node, use), family.caveat?.(node)]
      if (result && caveat) use.review(caveat)
      return result
    }
  const parent = inTicks(tagOf(family))
  const keys = ["reason", ...family.moved, ...ownKeys(family)]
  const about = (what: string, becomes: string) => ({ api: `${what} ${tagOf(family)}`, becomes })
  const byTag = {
    ...about("handling", `A handler of ${parent}, behind a test of its reason where another could arrive`),
    isCertain: true
  }
  const tested = about("testing for", `A test for ${parent}, and of its reason`)
  const read = about("reading", "The same from `reason`, whose `_tag` is the kind of error")
  const rule =
    (rewrite: (tag: string, use: Use) => Part | undefined) =>
    (_: Member, api: string): PlainRule => ({
      becomes: `${parent}, with this as its \`reason\``,
      rewrite: (use) => rewrite(api.replace(/.*\./, ""), use)
    })
  return {
    rules: table(
      family.module,
      family.members,
      rule((tag, use) => constructed(family, family.members[tag] as Member, use))
    ),
    types: table(
      family.module,
      family.members,
      rule((tag, use) => typeFor(family, tag, use))
    ),
    syntax: [
      onSyntax(["CallExpression"], {
        ...byTag,
        when: (node) => node.arguments.some(isTag) && BY_TAG.test(calleeApiOf(node) ?? ""),
        rewrite: cautiously(retagHandler)
      }),
      onSyntax(["ObjectExpression"], {
        ...byTag,
        within: ["CallExpression"],
        when: (node) =>
          node.properties.some((each) => tags.includes(keyOf(each) ?? "")) &&
          BY_TAGS.test(calleeApiOf(parentOf(node)) ?? ""),
        rewrite: cautiously(retagCases)
      }),
      onSyntax(["BinaryExpression"], {
        ...tested,
        when: (node) =>
          node.operator === "instanceof"
            ? isClass(node.right)
            : (isTag(node.left) || isTag(node.right)) && mayOccur(node),
        rewrite: (node, use) =>
          cautiously(node.operator === "instanceof" ? retagInstanceOf : retagComparison)(node, use)
      }),
      onSyntax(["ObjectExpression"], {
        ...tested,
        within: ["CallExpression"],
        when: (node) => isErrorPattern(family, node) && fileMentions(node, family.hint),
        rewrite: cautiously(foldedPattern)
      }),
      onSyntax(["SwitchStatement"], {
        ...tested,
        when: (node) => node.cases.some(({ test }) => isTag(test)) && mayOccur(node),
        rewrite: cautiously(retagSwitch)
      }),
      onSyntax(["StringLiteral"], {
        ...tested,
        keys: tags,
        within: ["CallExpression"],
        when: mayOccur,
        rewrite: cautiously(retagAssertion)
      }),
      onSyntax(["StringLiteral"], {
        ...read,
        keys: [...reasonsOf(family).keys()],
        when: mayOccur,
        rewrite: (node, use) => renamedReason(family, node, use)
      }),
      onSyntax(["MemberExpression", "OptionalMemberExpression"], {
        ...read,
        keys,
        when: (node) => apiOf(node) === undefined && literalOf(node.object) === undefined && mayOccur(node),
        rewrite: (node, use) => movedRead(family, node, use)
      }),
      onSyntax(["ObjectPattern"], {
        ...read,
        when: (node) => node.properties.some((each) => keys.includes(keyOf(each) ?? "")) && mayOccur(node),
        rewrite: (node, use) => movedInPattern(family, node, use)
      }),
      onSyntax(["MemberExpression", "OptionalMemberExpression"], {
        ...read,
        keys: ["_tag"],
        when: (node) => fileMentions(node, family.hint),
        rewrite: (node, use) => tagAsValue(family, node, use)
      }),
      onSyntax(["ObjectProperty"], {
        ...read,
        keys: ["_tag"],
        within: ["ObjectPattern"],
        when: (node) => fileMentions(node, family.hint),
        rewrite: (node, use) => reportDestructuredTag(family, node, use)
      }),
      onSyntax(["MemberExpression", "OptionalMemberExpression", "ObjectProperty"], {
        ...read,
        keys: ["reason"],
        when: (node) => parentOf(node)?.type !== "ObjectExpression" && fileMentions(node, family.hint),
        rewrite: (node, use) => reportUntyped(family, node, use)
      }),
      onSyntax(["TSUnionType"], {
        ...about("a union of", parent),
        when: (node) => node.types.filter(isMemberType).length > 1,
        rewrite: (node) =>
          patch(
            node,
            node.types
              .filter(isMemberType)
              .slice(1)
              .map((type): Replacement => [
                { start: rangeOf(node.types[node.types.indexOf(type) - 1] as Node).end, end: rangeOf(type).end },
                ""
              ])
          )
      })
    ]
  }
}
