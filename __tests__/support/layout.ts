import { format } from "prettier"

// Where a call is split or joined depends on which of its parts moved first, so layout is left out.
export const withoutLayout = (files) =>
  Promise.all(
    files.map(async (code) =>
      (await format(code, { parser: "typescript", printWidth: 1000, objectWrap: "collapse" }))
        .replace(/\s+/g, "")
        .replaceAll(",)", ")")
        .replace(/\)\.(pipe|check)\(/g, ",")
    )
  )
