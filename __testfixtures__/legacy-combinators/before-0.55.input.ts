// 0.54.1
import * as S from "@effect/schema/Schema"

export const Words = S.split(S.string.pipe(S.nonEmpty()), " ")
export const Lower = S.string.pipe(S.lowercase)
export const Short = S.string.pipe(S.maxLength(3), S.trim)
export const Json = S.string.pipe(S.parseJson)

type Tree = ReadonlyArray<Tree>
export const Tree: S.Schema<Tree> = S.suspend<Tree>(() => S.array(Tree))
