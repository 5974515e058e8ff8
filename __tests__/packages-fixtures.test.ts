import { openWithCompanions } from "./support/companions.js"
import { testFixtures } from "./support/fixture-suite.js"
import { built } from "./support/in-process.js"

testFixtures(built("transforms/packages/index.js").packages, openWithCompanions)
