// Cuts the helper library into one entry per name, in TypeScript and in JavaScript, with what each needs.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { parse } from "@babel/parser"
import { traverseFast } from "@babel/types"
import { transformSync } from "esbuild"
import prettier from "prettier"

const LAYOUT = { semi: false, printWidth: 120, trailingComma: "none" }

const parseTypeScript = (text) => parse(text, { sourceType: "module", plugins: ["typescript"] }).program

function namesIn(text) {
  const names = new Set()
  const members = new Set()
  const parameters = new Set()
  traverseFast(parseTypeScript(text), (node) => {
    if (node.type === "Identifier" && !members.has(node)) names.add(node.name)
    if (node.type === "TSTypeParameter") parameters.add(node.name)
    if (node.type === "TSImportType") traverseFast(node.qualifier, (part) => members.add(part))
    if (!node.computed) members.add(node.property ?? node.key ?? (node.type === "TSQualifiedName" && node.right))
  })
  return [...names].filter((name) => !parameters.has(name))
}

async function toJavaScript(comment, declaration) {
  const { code } = transformSync(declaration, { loader: "ts" })
  const options = { ...LAYOUT, parser: "babel" }
  return code === ""
    ? ""
    : comment +
        (
          await prettier.format(code.replaceAll("/* @__PURE__ */ ", "").replaceAll("void 0", "undefined"), options)
        ).trim()
}

/** The type that the compiler infers for each exported constant, for projects with `isolatedDeclarations`. */
function inferredTypes(folder) {
  const out = fs.mkdtempSync(path.join(os.tmpdir(), "helper-types-"))
  const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--rootDir", folder, "--outDir", out]
  spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder, ...emit])
  const texts = fs.readdirSync(out).map((file) => fs.readFileSync(path.join(out, file), "utf8"))
  fs.rmSync(out, { recursive: true })
  const entries = texts.flatMap((text) =>
    parseTypeScript(text)
      .body.flatMap((statement) => statement.declaration?.declarations ?? [])
      .filter(({ id }) => id.typeAnnotation)
      .map(({ id: { name, typeAnnotation } }) => [name, text.slice(typeAnnotation.start, typeAnnotation.end)])
  )
  return new Map(entries.map(([name, type]) => [name, type.replaceAll('import("effect-v4', 'import("effect')]))
}

async function withType(source, name, type) {
  const text = source.replace(`export const ${name} =`, () => `export const ${name}${type} =`)
  return text === source ? source : (await prettier.format(text, { ...LAYOUT, parser: "babel-ts" })).trim()
}

function declarationOf(statement, text) {
  const declaration = statement.declaration ?? statement
  return {
    name: (declaration.declarations?.[0] ?? declaration).id.name,
    comment: text.slice(statement.leadingComments?.at(-1).start ?? statement.start, statement.start),
    source: text.slice(statement.start, statement.end)
  }
}

const joined = (...parts) => parts.filter(Boolean).join("\n")

/** Users keep what a release wrote, so a helper is recognised in those forms too. */
async function addEarlierForms(helpers, file) {
  const text = fs.readFileSync(file, "utf8")
  const declared = parseTypeScript(text)
    .body.filter(({ type }) => type !== "ImportDeclaration")
    .map((statement) => declarationOf(statement, text))
  for (const [name, helper] of helpers) {
    const own = declared.filter((each) => each.name === name)
    const ts = joined(...own.map(({ comment, source }) => comment + source))
    if (ts === "" || ts === helper.ts) continue
    const js = joined(...(await Promise.all(own.map(({ comment, source }) => toJavaScript(comment, source)))))
    helper.earlier = [...(helper.earlier ?? []), ts, js]
  }
}

/** `released` has, for each earlier release, a module with all of its helpers. */
export async function buildCatalog(folder, released) {
  const types = inferredTypes(folder)
  const helpers = new Map()
  const modules = {}
  for (const file of fs
    .readdirSync(folder)
    .filter((name) => name.endsWith(".ts"))
    .sort()) {
    const text = fs.readFileSync(path.join(folder, file), "utf8")
    for (const statement of parseTypeScript(text).body) {
      if (statement.type === "ImportDeclaration") {
        // A module of a barrel is led by the barrel's name: `http/HttpRouter`.
        const barrel = /^effect(?:\/(.+))?$/.exec(statement.source.value)
        for (const { local, imported } of barrel ? statement.specifiers : [])
          modules[local.name] = path.posix.join(barrel[1] ?? "", imported.name)
        continue
      }
      const { name, comment, source } = declarationOf(statement, text)
      const { ts = "", js = "", typed = "" } = helpers.get(name) ?? {}
      helpers.set(name, {
        ts: joined(ts, comment + source),
        js: joined(js, await toJavaScript(comment, source)),
        typed: joined(typed, comment + (await withType(source, name, types.get(name) ?? "")))
      })
    }
  }
  for (const file of released) await addEarlierForms(helpers, file)
  const catalog = {}
  const seen = new Set()
  const add = (name) => {
    if (seen.has(name) || !helpers.has(name)) return
    seen.add(name)
    const helper = helpers.get(name)
    const needsOf = (text) =>
      namesIn(text).filter((each) => each !== name && (helpers.has(each) || Object.hasOwn(modules, each)))
    const needs = { ts: needsOf(helper.ts), js: needsOf(helper.js), typed: needsOf(helper.typed) }
    needs.ts.forEach(add)
    catalog[name] = { ...helper, needs }
  }
  for (const name of helpers.keys()) add(name)
  return { helpers: catalog, modules }
}
