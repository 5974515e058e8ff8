schema_version: "1.0"
name: schema-codemod
version: "0.1.0"
description: Moves a repository from effect 3 to effect 4. Each use is migrated and behaves as before, or is named in the report.
author: The schema-codemod maintainers
license: MIT
workflow: workflow.yaml
category: migration
targets:
  languages: [typescript, javascript]
keywords: [effect, schema, migration]
