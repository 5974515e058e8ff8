// 0.54.1
import * as S from "effect/Schema"

export const Words = S.compose(S.String.pipe(S.nonEmptyString()), S.split(" "))
export const Lower = S.String.pipe(S.compose(S.Lowercase))
export const Short = S.String.pipe(S.maxLength(3), S.compose(S.Trim))
export const Json = S.String.pipe(S.compose(S.parseJson()))

type Tree = ReadonlyArray<Tree>
export const Tree: S.Schema<Tree> = S.suspend((): S.Schema<Tree> => S.Array(Tree))
