version: "1"
params:
  schema:
    flags:
      type: string
      description: Options for schema-codemod, separated by spaces
      default: "--all"
nodes:
  - id: migrate
    name: Migrate to effect 4
    type: automatic
    steps:
      - name: Find the repository
        js-ast-grep:
          js_file: workflow/find-target.js
          language: json
          include: ["**/package.json", "**/deno.json", "**/deno.jsonc", "**/tsconfig.json"]
          exclude: ["**/node_modules/**"]
      - name: Run schema-codemod
        run: node "$CODEMOD_PATH/workflow/migrate.mjs"
