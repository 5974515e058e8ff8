// Finds the brands of a revision, and the newtypes that it has already.
import path from "node:path"
import { ts } from "ts-morph"
import { groupBy } from "../../../src/support/group.js"
import type { Module } from "../../../src/resolve/module.js"
import { declarationAround, nodesIn, resolvedSymbolAt } from "../compiler/syntax.js"
import { Types } from "../compiler/types.js"
import type { View } from "../../../src/types/revisions/workspace.js"
import { effectSitesIn } from "./effect-brands.js"
import type { Brand, Site } from "./site.js"
import { typeSitesIn } from "./type-brands.js"
import { valibotSitesIn } from "./valibot-brands.js"
import { zodSitesIn } from "./zod-brands.js"

export interface Census {
  readonly brands: ReadonlyArray<Brand>
  readonly newtypeKeys: ReadonlySet<string>
  /** Keys and names of what is converted already, which `--brand` may name again. */
  readonly newtypeNames: ReadonlySet<string>
}

function newtypesIn({ source, checker }: View): Array<{ key: string | undefined; name: string | undefined }> {
  const types = new Types(checker)
  // Far cheaper than to instantiate every generic type.
  const declaresNewtype = (generic: ts.Symbol): boolean =>
    generic.name === "Newtype" ||
    (generic.declarations ?? []).some(
      (each) => ts.isTypeAliasDeclaration(each) && /\bNewtype</.test(each.type.getText())
    )
  return nodesIn(source).flatMap((node) => {
    const isMaker = ts.isCallExpression(node) && /\b(as|from)Newtype$/.test(node.expression.getText())
    const generic =
      ts.isTypeReferenceNode(node) && node.typeArguments ? resolvedSymbolAt(checker, node.typeName) : undefined
    const newtype = generic && declaresNewtype(generic) ? types.newtypeIn(types.at(node)) : undefined
    const key = isMaker
      ? node.arguments.map((each) => types.at(each)).find((type) => type.isStringLiteral())?.value
      : newtype?.key
    return isMaker || newtype ? { key, name: declarationAround(node)?.name.text } : []
  })
}

function groupSites(sites: ReadonlyArray<Site>): Array<[Site, ...Array<Site>]> {
  const rank = ({ isFollower, name }: Site): number => (isFollower ? 2 : name === undefined ? 1 : 0)
  const groups = groupBy(
    sites.toSorted((a, b) => rank(a) - rank(b)),
    ({ id }) => id
  )
  return [...groups.values()].filter(([first]) => !first.isFollower)
}

/** A brand with neither key nor alias is known by the field or the declaration that it is written in. */
function holderOf(node: ts.Node): string {
  const field = ts.findAncestor(node, ts.isPropertySignature)?.name.getText()
  return [declarationAround(node)?.name.text, field].filter(Boolean).join(".") || node.getText()
}

/** `effectModuleOf` gives the engine's parse of a file that could import effect. */
export function takeCensus(views: ReadonlyArray<View>, effectModuleOf: (file: string) => Module | undefined): Census {
  const sites = views.flatMap((view) => {
    const module = /brand|newtype/i.test(view.source.text) ? effectModuleOf(view.file) : undefined
    return [
      ...typeSitesIn(view),
      ...zodSitesIn(view),
      ...(/brand/.test(view.source.text) ? valibotSitesIn(view) : []),
      ...(module ? effectSitesIn(view, module) : [])
    ]
  })
  const newtypes = views.flatMap(newtypesIn)
  const newtypeKeys = new Set(newtypes.flatMap(({ key }) => key ?? []))

  // Equal keys would merge two types that their symbols or libraries kept apart.
  const taken = new Set(newtypeKeys)
  const brands = groupSites(sites).map((group): Brand => {
    const [first] = group
    const own = group.map(({ key }) => key).find((key) => key !== undefined)
    const wanted = own ?? first.name ?? holderOf(first.node)
    const qualified = `${path.parse(first.file).name}/${wanted}`
    let key = taken.has(wanted) && !first.isProposed ? qualified : wanted
    for (let suffix = 2; key !== wanted && taken.has(key); suffix++) key = qualified + suffix
    taken.add(key)
    const names = new Set([wanted, key, ...group.flatMap(({ name }) => name ?? [])])
    // A key such as "app/user-id" is known by its declaration, and `UserIdSchema` by its key.
    const isKnownByKey =
      key !== wanted || first.name === undefined || (!ts.isTypeNode(first.node) && first.name.startsWith(key))
    const name = isKnownByKey ? key : (first.name ?? key)
    return { id: first.id, name, names, key, isFactory: first.isFactory === true, sites: group }
  })
  const newtypeNames = newtypes.flatMap(({ key, name }) =>
    [key, key?.replace(/^.*\//, ""), name].flatMap((each) => each ?? [])
  )
  return { brands, newtypeKeys, newtypeNames: new Set(newtypeNames) }
}
