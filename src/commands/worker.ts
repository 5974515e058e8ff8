// Where a worker thread starts.
import { suite } from "../../transforms/index.js"
import { serve } from "../run/worker.js"

serve(suite)
