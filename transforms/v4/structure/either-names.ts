// The functions of Either that Result has, with the same arguments.

const SAME =
  "void try fromOption map liftPredicate merge getOrElse getOrNull getOrUndefined getOrThrowWith orElse flatMap andThen all flip gen Do bind bindTo let transposeOption transposeMapOption"
export const resultNames: Readonly<Record<string, string>> = {
  ...Object.fromEntries(SAME.split(" ").map((name) => [name, name])),
  right: "succeed",
  left: "fail",
  fromNullable: "fromNullishOr",
  isEither: "isResult",
  isLeft: "isFailure",
  isRight: "isSuccess",
  getRight: "getSuccess",
  getLeft: "getFailure",
  mapLeft: "mapError",
  filterOrLeft: "filterOrFail"
}
