// The members of the plain modules that only changed their name, as `old:new`.
const COMPARISONS =
  "lessThan:isLessThan lessThanOrEqualTo:isLessThanOrEqualTo greaterThan:isGreaterThan greaterThanOrEqualTo:isGreaterThanOrEqualTo"
const SIDES = "getLefts:getFailures getRights:getSuccesses"
const NULLABLES = "fromNullable:fromNullishOr liftNullable:liftNullishOr flatMapNullable:flatMapNullishOr"
const EQUIVALENCE = "getEquivalence:makeEquivalence"
const INSTANCES = `${EQUIVALENCE} getOrder:makeOrder`
const OPTIONAL_UPDATES = "modifyOption:modify replaceOption:replace"
const PRIMITIVES = "string:String number:Number boolean:Boolean bigint:BigInt array:Array struct:Struct"

const rows: Readonly<Record<string, string>> = {
  Array: `${SIDES} ${NULLABLES} ${INSTANCES} ${OPTIONAL_UPDATES} isEmptyArray:isArrayEmpty isNonEmptyArray:isArrayNonEmpty
    isEmptyReadonlyArray:isReadonlyArrayEmpty isNonEmptyReadonlyArray:isReadonlyArrayNonEmpty unsafeGet:getUnsafe
    modifyNonEmptyHead:modifyHeadNonEmpty setNonEmptyHead:setHeadNonEmpty modifyNonEmptyLast:modifyLastNonEmpty
    setNonEmptyLast:setLastNonEmpty splitNonEmptyAt:splitAtNonEmpty liftEither:liftResult`,
  Chunk: `${EQUIVALENCE} ${OPTIONAL_UPDATES} unsafeFromArray:fromArrayUnsafe unsafeFromNonEmptyArray:fromNonEmptyArrayUnsafe
    unsafeGet:getUnsafe unsafeHead:headUnsafe unsafeLast:lastUnsafe`,
  Option: `${NULLABLES} ${INSTANCES} getRight:getSuccess getLeft:getFailure orElseEither:orElseResult`,
  Record: `${SIDES} ${EQUIVALENCE} ${OPTIONAL_UPDATES}`,
  Iterable: `${SIDES} unsafeHead:headUnsafe flatMapNullable:flatMapNullishOr`,
  Struct: `${INSTANCES} entries:Record.toEntries`,
  Tuple: "at:get",
  HashMap: "unsafeGet:getUnsafe",
  Trie: "unsafeGet:getUnsafe",
  Equal: "equivalence:asEquivalence",
  Order: `${PRIMITIVES} ${COMPARISONS} between:isBetween reverse:flip empty:alwaysEqual`,
  Equivalence: `${PRIMITIVES} strict:strictEqual`,
  Predicate: `isNullable:isNullish isNotNullable:isNotNullish isRecord:isObject isReadonlyRecord:isReadonlyObject
    isObject:isObjectKeyword struct:Struct`,
  Function: "isFunction:Predicate.isFunction unsafeCoerce:cast",
  Match: "either:result",
  Number: `${COMPARISONS} unsafeDivide:divideUnsafe`,
  BigInt: `${COMPARISONS} unsafeDivide:divideUnsafe unsafeSqrt:sqrtUnsafe`,
  BigDecimal: `${COMPARISONS} unsafeDivide:divideUnsafe unsafeRemainder:remainderUnsafe unsafeFromString:fromStringUnsafe
    unsafeFromNumber:fromNumberUnsafe fromNumber:fromNumberUnsafe safeFromNumber:fromNumber unsafeToNumber:toNumberUnsafe`,
  Duration: "unsafeToNanos:toNanosUnsafe",
  DateTime: `${COMPARISONS} unsafeFromDate:fromDateUnsafe unsafeNow:nowUnsafe zoneUnsafeMakeNamed:zoneMakeNamedUnsafe
    unsafeSetZoneNamed:setZoneNamedUnsafe unsafeIsFuture:isFutureUnsafe unsafeIsPast:isPastUnsafe`,
  Redacted: `${EQUIVALENCE} unsafeWipe:wipeUnsafe`,
  Secret: "fromString:Redacted.make value:Redacted.value isSecret:Redacted.isRedacted unsafeWipe:Redacted.wipeUnsafe",
  Inspectable: `toJSON:toJson redact:Redactable.redact isRedactable:Redactable.isRedactable`,
  Encoding: `${["Base64", "Base64Url", "Hex"]
    .map((name) =>
      [`encode${name}:encode`, `decode${name}:decode`, `decode${name}String:decodeString`]
        .join(" ")
        .replaceAll(":", `:effect/encoding/${name}.`)
    )
    .join(" ")} isDecodeException:effect/encoding/EncodingError.isEncodingError`
}

const typeRows: Readonly<Record<string, string>> = {
  Duration: "DurationInput:Input",
  Types: "MergeRecord:MergeLeft",
  Secret: "Secret:Redacted.Redacted",
  Encoding: "DecodeException:effect/encoding/EncodingError.EncodingError"
}

const pairsIn = (table: Readonly<Record<string, string>>): Array<readonly [from: string, to: string]> =>
  Object.entries(table).flatMap(([module, row]) =>
    Array.from(
      row.matchAll(/(\w+):(\S+)/g),
      ([, from, to = ""]) => [`${module}.${from}`, to.includes(".") ? to : `${module}.${to}`] as const
    )
  )

export const renames = pairsIn(rows)
export const typeRenames = pairsIn(typeRows)
