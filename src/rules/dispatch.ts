// Walks a module from the top, hands each use to its rule, and goes on into the holes of the result.
import { type Code, code, holesOf, type Part, piecesOf, reference, sequence, verbatim } from "../apply/code.js"
import type { Edit } from "../apply/print.js"
import {
  childrenOf,
  closest,
  contains,
  eachChild,
  isCall,
  keyOf,
  type Node,
  ownerOf,
  parentOf,
  type Range,
  rangeOf,
  typeArgumentsOf
} from "../parse/nodes.js"
import { apiOf, targetOf } from "../resolve/bindings.js"
import { namesFromElsewhere } from "../resolve/imports.js"
import { HELPER_MODULE, type Library } from "../resolve/library.js"
import type { Module } from "../resolve/module.js"
import { bindingOf, isVariable } from "../resolve/scope.js"
import { Chains } from "./chains.js"
import type { Gate, Site } from "./gate.js"
import type { Owned, Rulebook } from "./rulebook.js"
import type { PlainRule, SyntaxRule, Transform, Use } from "./transform.js"

export interface Dispatched {
  readonly edits: ReadonlyArray<Edit>
  /** The declaring identifiers of the imports that the output still uses. */
  readonly kept: ReadonlySet<Node>
}

const MAY_BE_A_USE = new Set(
  `Identifier TSQualifiedName MemberExpression OptionalMemberExpression CallExpression OptionalCallExpression
  NewExpression TSTypeReference TSExpressionWithTypeArguments TSImportType`.split(/\s+/)
)

function typeNameOf(node: Node): Node | null | undefined {
  if (node.type === "TSTypeReference") return node.typeName
  if (node.type === "TSExpressionWithTypeArguments") return node.expression
  return node.type === "TSImportType" ? node.qualifier : undefined
}

/** A name that is read here, as opposed to declared, imported or exported. */
function isValueName(node: Node): boolean {
  if (node.type === "Identifier") {
    return parentOf(node)?.type !== "ExportSpecifier" && bindingOf(node)?.id !== node
  }
  return ownerOf(node) !== undefined
}

/** `Schema` in `Schema.String`, which is no use of its own. */
function leadsToMember(api: string, node: Node): boolean {
  const holder = parentOf(node) as Node
  return ownerOf(holder) === node && !api.includes(".") && keyOf(holder) !== undefined
}

/** The name in a constant's replacement, if no more than a joined method follows, which keeps its type. */
function typeOfConstant(result: Part, { joinedMethods }: Library): Code | undefined {
  const [first, second] = piecesOf(sequence(result)).filter((piece) => piece.kind !== "sequence")
  const keepsType =
    second === undefined ||
    (second.kind === "text" && joinedMethods.some((name) => second.text.startsWith(`.${name}(`)))
  return first?.kind === "reference" && keepsType ? first : undefined
}

function followsOpenStatement(node: Node, text: string): boolean {
  const { start } = rangeOf(node)
  const statement = closest(node, (outer) => outer.type === "ExpressionStatement" || rangeOf(outer).start !== start)
  if (statement?.type !== "ExpressionStatement" || rangeOf(statement).start !== start) return false
  const siblings = childrenOf(parentOf(statement) as Node)
  const previous = siblings[siblings.indexOf(statement) - 1]
  return (
    previous !== undefined &&
    /Statement$|Declaration$/.test(previous.type) &&
    parentOf(statement)?.type !== "IfStatement" &&
    text[rangeOf(previous).end - 1] !== ";"
  )
}

export function dispatch(module: Module, rulebook: Rulebook, gate: Gate): Dispatched {
  const edits: Array<Edit> = []
  const kept = new Set<Node>()
  const answered = new Set<Node>()
  const importedNames = namesFromElsewhere(module)
  const isOwnName = (node: Node): boolean => node.type === "Identifier" && !importedNames.has(node.name)

  const siteOf = (transform: Transform, api: string, node: Node, anchor: Node, isType = false): Site => {
    const { dialect } = gate.termsOf(transform)
    const isGone = dialect.isGone(api, isType)
    return { transform, api, node, anchor, isGone, isOld: isGone || dialect.isOldForm(api, node, isType) }
  }
  const chains = new Chains(rulebook, gate, siteOf)

  function ask(
    { transform, rule }: Owned<Pick<PlainRule, "rewrite">>,
    api: string,
    node: Node,
    callee: Node,
    isType: boolean
  ): Part | undefined {
    answered.add(callee)
    const isCalled = node !== callee && !isType
    const args = isType ? typeArgumentsOf(node) : isCalled && "arguments" in node ? node.arguments : []
    return gate.attempt(siteOf(transform, api, node, callee, isType), (context) =>
      rule.rewrite(Object.assign(context, { callee, isCalled, args }))
    )
  }

  /** `Whole.Module`, where a package is imported as a whole and the module has left it. */
  function askMoved(api: string, node: Node, isType: boolean): Part | undefined {
    const owned = rulebook.modules.get(api)
    const owner = ownerOf(node)
    if (!owned || !owner || targetOf(owner)?.kind !== "external") return undefined
    return gate.attempt({ ...siteOf(owned.transform, api, node, node, isType), isOld: true }, () =>
      reference(owned.rule)
    )
  }

  function askFallback(api: string, node: Node, callee: Node, isType: boolean): undefined {
    const fallbacks = rulebook.fallbacksFor(api, isType)
    if (fallbacks.length === 0 || leadsToMember(api, node)) return
    for (const { transform, rule } of fallbacks)
      gate.attempt(Object.assign(siteOf(transform, api, node, callee, isType), { isGone: false }), rule)
  }

  /** A constant as a type, or after `typeof`, where only a name may stand. */
  function askConstantType(
    owned: Owned<PlainRule>,
    api: string,
    node: Node,
    callee: Node,
    prefix: string
  ): Part | undefined {
    const rewrite = (use: Use): Part | undefined => {
      const result = owned.rule.rewrite(use)
      const name = result && typeOfConstant(result, module.library)
      if (name)
        return name.kind === "reference" && name.api.startsWith(`${HELPER_MODULE}.`) ? code`${prefix}${name}` : name
      return (
        result &&
        use.manual({
          message: "Its replacement is an expression, which cannot stand in a type.",
          fix: `Give ${owned.rule.becomes} a name, and use \`typeof\` that.`
        })
      )
    }
    return ask({ transform: owned.transform, rule: { rewrite } }, api, node, callee, prefix !== "")
  }

  function rewriteType(node: Node, name: Node): Part | undefined {
    const api = apiOf(name)
    if (api === undefined) return undefined
    const owned = rulebook.types.get(api)
    if (owned) return ask(owned, api, node, name, true)
    const value = rulebook.values.get(api)
    if (value?.rule.isConstant && node.type !== "TSExpressionWithTypeArguments") {
      return askConstantType(value, api, node, name, "typeof ")
    }
    return askFallback(api, node, name, true)
  }

  function rewriteValue(node: Node, callee: Node): Part | undefined {
    const api = apiOf(callee)
    if (api === undefined) return undefined
    const operator = rulebook.operators.get(api)
    const owned = rulebook.values.get(api)
    if (operator) return chains.handled(callee) ? undefined : chains.rewriteAlone(node, operator)
    if (!owned)
      return node === callee ? (askMoved(api, node, false) ?? askFallback(api, node, callee, false)) : undefined
    if (answered.has(callee)) return undefined
    if (!owned.rule.isConstant) return ask(owned, api, node, callee, false)
    if (node !== callee) return undefined
    const inTypeQuery = /^TS(TypeQuery|QualifiedName)$/.test(parentOf(node)?.type ?? "")
    return inTypeQuery ? askConstantType(owned, api, node, callee, "") : ask(owned, api, node, callee, false)
  }

  function rewriteUse(node: Node): { readonly part: Part | undefined; readonly name: Node } | undefined {
    if (isOwnName(node.type === "TSTypeReference" ? node.typeName : node)) return undefined
    const typeName = typeNameOf(node)
    if (typeName) return { part: rewriteType(node, typeName), name: typeName }
    if (isCall(node) || node.type === "NewExpression") {
      return { part: chains.rewrite(node) ?? rewriteValue(node, node.callee), name: node.callee }
    }
    const api = isValueName(node) ? apiOf(node) : undefined
    if (api === undefined) return undefined
    if (isInTypeName(node)) return { part: askMoved(api, node, true), name: node }
    const part = rewriteValue(node, node)
    const holder = parentOf(node)
    const isShorthand = holder?.type === "ObjectProperty" && holder.shorthand
    return { part: part && isShorthand ? code`${verbatim(keyOf(holder) ?? "")}: ${part}` : part, name: node }
  }

  function isInTypeName(node: Node): boolean {
    const parent = parentOf(node)
    return (
      parent !== undefined && (parent.type === "TSQualifiedName" ? isInTypeName(parent) : typeNameOf(parent) === node)
    )
  }

  function askSyntax({ transform, rule }: Owned<SyntaxRule>, node: Node): Part | undefined {
    const site = { transform, api: rule.api, node, anchor: node, isGone: false, isOld: rule.isCertain === true }
    return gate.attempt(site, (context) => rule.rewrite(node as never, context))
  }

  function visitWithin(node: Node, range: Range): void {
    for (const child of childrenOf(node)) {
      const { start, end } = rangeOf(child)
      if (contains(range, { start, end })) visit(child, node)
      else if (start < range.end && range.start < end) visitWithin(child, range)
    }
  }

  /** Returns whether the result keeps the node whole, so that further rules may rewrite it. */
  function record(node: Node, part: Part, name: Node | undefined): boolean {
    const range = rangeOf(node)
    const result = sequence(part)
    const needsSeparator = edits.at(-1)?.start !== range.start && followsOpenStatement(node, module.text)
    edits.push({ start: range.start, end: range.end, code: result, node, name, needsSeparator })
    const holes = holesOf(result)
    const wraps = holes.some(({ start, end }) => start === range.start && end === range.end)
    openHoles++
    if (!wraps) for (const hole of holes) if (hole.start < hole.end) visitWithin(node, hole)
    openHoles--
    return wraps
  }

  // Only holes can overlap, so only within one can a node come up twice.
  const visited = new Set<Node>()
  let openHoles = 0

  function keep(identifier: Node): void {
    const id = bindingOf(identifier)?.id
    if (id && id !== identifier) kept.add(id)
  }

  function visit(node: Node, parent: Node | undefined): void {
    if (openHoles > 0) {
      if (visited.has(node)) return
      visited.add(node)
    }
    const { type } = node
    if (type === "Identifier" && !isVariable(node)) return
    const rules = rulebook.syntaxFor(node, parent)
    for (let index = 0; index < rules.length; index++) {
      const owned = rules[index] as Owned<SyntaxRule>
      const part = owned.rule.when?.(node as never) === false ? undefined : askSyntax(owned, node)
      if (part !== undefined && !record(node, part, undefined)) return
    }
    if (type === "ImportDeclaration") return
    const use = MAY_BE_A_USE.has(type) ? rewriteUse(node) : undefined
    if (use?.part !== undefined && !record(node, use.part, use.name)) return
    if ((type === "Identifier" || type === "JSXIdentifier") && importedNames.has(node.name)) keep(node)
    eachChild(node, visit)
  }

  visit(module.program, undefined)
  return { edits, kept }
}
