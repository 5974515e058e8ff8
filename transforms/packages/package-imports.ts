import { defineTransform, onSyntax } from "../../src/kit/index.js"
import {
  importTypeAround,
  renamedInImportType,
  loadedModule,
  namesCompanion,
  pointedImportType,
  specifierIn
} from "./loads.js"
import { passedOn } from "./re-exports.js"
import { homes } from "./versions/homes.js"

const importType = {
  api: "import type of a companion package",
  becomes: '`import("effect/http").HttpClient.HttpClient`, and so on',
  isCertain: true
}

export default defineTransform({
  id: "package-imports",
  kind: "rename",
  summary: "Points imports and re-exports of the companion packages at the places that v4 has for their modules",
  modules: homes,
  syntax: [
    onSyntax(["ExportNamedDeclaration", "ExportAllDeclaration"], {
      api: "re-export of a companion package",
      becomes: "The same from the module's new place. A module that was renamed is still exported under its old name",
      isCertain: true,
      when: ({ source }) => namesCompanion(source),
      rewrite: passedOn
    }),
    onSyntax(["StringLiteral"], {
      ...importType,
      within: ["TSImportType"],
      when: namesCompanion,
      rewrite: pointedImportType
    }),
    onSyntax(["TSQualifiedName"], {
      ...importType,
      within: ["TSImportType", "TSQualifiedName"],
      when: (name) => name.left.type === "Identifier" && importTypeAround(name) !== undefined,
      rewrite: renamedInImportType
    }),
    onSyntax(["CallExpression", "TSModuleDeclaration", "ImportDeclaration", "VariableDeclarator"], {
      api: "loading a companion package",
      becomes:
        "`require` and `import()` load the module's new place. Where the code does not show what it takes, as with `vi.mock`, a finding",
      isCertain: true,
      when: (node) => namesCompanion(specifierIn(node)),
      rewrite: loadedModule
    })
  ]
})
