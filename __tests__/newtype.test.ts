// One test file, so that the compiler is loaded and warmed up once for all of them.
import "./newtype/kinds.js"
import "./newtype/generics.js"
import "./newtype/runs.js"
