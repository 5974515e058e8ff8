import { type Advice, defineTransform, type Inspection } from "../../src/kit/index.js"
import { adviceFor, adviceForImport } from "./advice.js"

const reporting = (advice: Advice | undefined): Inspection | undefined => advice && ((use) => use.manual(advice))

export default defineTransform({
  id: "packages-unsupported",
  kind: "manual",
  summary: "Reports what the companion packages had and their successors lack, and says where each module went",
  fallback: (api, isType) => reporting(adviceFor(api, isType)),
  keptImport: (api) => reporting(adviceForImport(api))
})
