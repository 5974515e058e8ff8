// Takes an expression out of its function, with the local constants that it uses, so that it can run by itself.
import * as t from "@babel/types"
import { declaredNames } from "./parse-module.js"
import { boundBy, freeNames, type Slot } from "./slots.js"

/** An expression for the module's top level, or the name that ties it to its function. */
export type Lifted = { readonly expression: string } | { readonly needs: string }

/** `mayRun` says whether a local constant can be computed without doing the function's work. */
export function lift(code: string, { node, ancestors }: Slot, mayRun: (value: t.Node) => boolean): Lifted {
  const textOf = (part: t.Node): string => code.slice(part.start ?? 0, part.end ?? 0)
  const locals = new Set(["this", "await", "yield"])
  const fixed = new Map<string, t.Node>()
  for (const ancestor of ancestors) {
    const isTopLevelName = (name: string): boolean =>
      ancestor === ancestors[0] && declaredNames(ancestor as t.Statement).includes(name)
    if (!t.isVariableDeclarator(ancestor))
      for (const name of boundBy(ancestor)) if (!isTopLevelName(name)) locals.add(name)
    const head = t.isForXStatement(ancestor) ? ancestor.left : t.isForStatement(ancestor) && ancestor.init
    if (head && t.isVariableDeclaration(head)) for (const name of declaredNames(head)) locals.add(name)
    const block = t.isBlockStatement(ancestor) ? ancestor.body : t.isSwitchCase(ancestor) ? ancestor.consequent : []
    for (const statement of block) {
      for (const name of declaredNames(statement)) locals.add(name)
      if (!t.isVariableDeclaration(statement)) for (const name of declaredNames(statement)) fixed.set(name, statement)
      else if (statement.kind === "const")
        for (const one of statement.declarations) for (const name of boundBy(one)) fixed.set(name, one)
    }
  }

  const needed = new Set<t.Node>([node])
  for (const part of needed) {
    for (const name of freeNames(part)) {
      if (!locals.has(name)) continue
      const declaration = fixed.get(name)
      const value = t.isVariableDeclarator(declaration) ? declaration.init : declaration
      if (!declaration || !value || !mayRun(value)) return { needs: name }
      needed.add(declaration)
    }
  }
  const declarations = [...needed]
    .slice(1)
    .sort((a, b) => (a.start ?? 0) - (b.start ?? 0))
    .map((part) => `${t.isVariableDeclarator(part) ? "const " : ""}${textOf(part)};\n`)
  return { expression: `(() => {\n${declarations.join("")}return (${textOf(node)}) })()` }
}
