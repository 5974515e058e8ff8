import fs from "node:fs"
import { migrationsPage } from "../dist/src/docs/migrations-page.js"

fs.writeFileSync("MIGRATIONS.md", await migrationsPage())
