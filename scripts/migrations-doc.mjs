import fs from "node:fs"
import { migrationPages } from "../dist/lib/src/docs/migrations-page.js"

fs.mkdirSync("docs/migrations", { recursive: true })
for (const [file, text] of Object.entries(await migrationPages())) fs.writeFileSync(file, text)
