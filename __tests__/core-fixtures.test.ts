import { testFixtures } from "./support/fixture-suite.js"
import { built } from "./support/in-process.js"

testFixtures(built("transforms/core/index.js").core)
