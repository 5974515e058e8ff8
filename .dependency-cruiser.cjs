// The floors of docs/architecture.md, from the top. Imports run down this list, never up.
const floors = [
  ["bin/", "src/index.ts"],
  ["src/docs/"],
  ["src/commands/"],
  ["src/typecheck/"],
  ["src/verify/"],
  ["transforms/index.ts"],
  ["transforms/(?!effect/)[^/]+/"],
  ["transforms/effect/"],
  ["src/kit/"],
  ["src/run/"],
  ["src/report/", "src/ledger/", "src/helpers/", "src/format/"],
  ["src/write/"],
  ["src/rules/"],
  ["src/apply/"],
  ["src/types/"],
  ["src/resolve/"],
  ["src/discover/"],
  ["src/compiler/"],
  ["src/parse/"],
  ["src/support/"]
]
/** A schema's shape is made of the shapes of its parts. */
const recursion = "^transforms/effect/shapes/"

const anyOf = (paths) => `^(${paths.join("|")})`
const rule = (name, from, to, more) => ({ name, severity: "error", from, to, ...more })

module.exports = {
  forbidden: [
    ...floors
      .slice(1)
      .map((floor, above) =>
        rule("upward", { path: anyOf(floor) }, { path: anyOf(floors.slice(0, above + 1).flat()) })
      ),
    rule("no-floor", {}, { path: "^src/", pathNot: anyOf(floors.flat()) }),
    rule("circle", { pathNot: recursion }, { circular: true }),
    rule("folder-circle", { path: "^(src|transforms)/" }, { circular: true }, { scope: "folder" }),
    rule("past-the-kit", { path: "^transforms/(?!newtype/)" }, { path: "^src/", pathNot: "^src/kit/index.ts" }),
    rule(
      "other-migration",
      { path: "^transforms/([^/]+)/" },
      { path: "^transforms/", pathNot: "^transforms/($1|effect)/" }
    )
  ],
  // swc reports type imports too, and TypeScript 7 has no API that dependency-cruiser knows.
  options: { parser: "swc", includeOnly: "^(bin|src|transforms)/", exclude: "/helpers/library/" }
}
