// The members of the plain modules that need no rule. Types are led by a colon.
const byModule = {
  Array: `:NonEmptyArray :NonEmptyReadonlyArray :ReadonlyArray.AndNonEmpty :ReadonlyArray.Flatten
    :ReadonlyArray.Infer :ReadonlyArray.OrNonEmpty :ReadonlyArray.With :ReadonlyArrayTypeLambda Do allocate append
    appendAll bind bindTo cartesian cartesianWith chop chunksOf containsWith copy countBy dedupeAdjacentWith
    dedupeWith differenceWith drop dropRight dropWhile empty ensure every extend filter findFirst findFirstIndex
    findFirstWithIndex findLast findLastIndex flatMap flatten forEach fromIterable fromOption fromRecord get getSomes
    groupBy groupWith head headNonEmpty init initNonEmpty insertAt intersectionWith intersperse isArray join last
    lastNonEmpty length let liftOption liftPredicate make makeBy map mapAccum match matchLeft matchRight max min of
    pad prepend prependAll range reduce reduceRight remove replicate reverse rotate scan scanRight some sort sortBy
    sortWith span split splitAt splitWhere tail tailNonEmpty take takeRight takeWhile unappend unfold unprepend unzip
    window zip zipWith`,
  BigDecimal: `:BigDecimal :RoundingMode Equivalence Order abs between ceil clamp divide equals floor format
    fromBigInt fromString isBigDecimal isInteger isNegative isPositive isZero make max min multiply negate normalize
    remainder round scale sign subtract sum sumAll toExponential truncate`,
  BigInt: `Equivalence Order abs between clamp decrement divide fromNumber fromString gcd increment isBigInt lcm max
    min multiply multiplyAll sign sqrt subtract sum sumAll toNumber`,
  Boolean: "Equivalence Order and eqv every implies isBoolean match nand nor not or some xor",
  Chunk: `:Chunk :Chunk.AndNonEmpty :Chunk.Flatten :Chunk.Infer :Chunk.OrNonEmpty :Chunk.With :ChunkTypeLambda
    :NonEmptyChunk append appendAll chunksOf compact containsWith drop dropRight dropWhile empty every filter
    findFirst findFirstIndex findLast findLastIndex flatMap flatten forEach fromIterable get head headNonEmpty
    isChunk isEmpty isNonEmpty join last lastNonEmpty make makeBy map mapAccum of prepend prependAll range reduce
    reduceRight remove reverse size some sort sortWith split splitAt splitNonEmptyAt splitWhere tail tailNonEmpty
    take takeRight takeWhile toArray toReadonlyArray unzip zip zipWith`,
  Data: `:TaggedEnum :TaggedEnum.Args :TaggedEnum.Constructor :TaggedEnum.GenericMatchers :TaggedEnum.Kind
    :TaggedEnum.Value :TaggedEnum.WithGenerics Class Error TaggedClass TaggedError taggedEnum`,
  DateTime: `:CurrentTimeZone :DateTime :DateTime.Input :DateTime.Parts :DateTime.PartsForMath
    :DateTime.PartsWithWeekday :DateTime.PreserveZone :DateTime.Proto :DateTime.Unit :DateTime.UnitPlural
    :DateTime.UnitSingular :Disambiguation :TimeZone :TimeZone.Named :TimeZone.Offset :TimeZone.Proto :Utc :Zoned
    CurrentTimeZone Equivalence Order addDuration between clamp endOf format formatIntl formatIso formatIsoDate
    formatIsoDateUtc formatIsoOffset formatIsoZoned formatLocal formatUtc isDateTime isFuture isPast isTimeZone
    isTimeZoneNamed isTimeZoneOffset isUtc isZoned layerCurrentZone layerCurrentZoneLocal layerCurrentZoneNamed
    layerCurrentZoneOffset makeZonedFromString mapEpochMillis match max min mutate mutateUtc nearest now nowAsDate
    nowInCurrentZone removeTime setZone setZoneCurrent setZoneNamed setZoneOffset startOf subtractDuration toDate
    toDateUtc toEpochMillis toUtc withCurrentZone withCurrentZoneLocal withCurrentZoneNamed withCurrentZoneOffset
    withDate withDateUtc zoneFromString zoneMakeLocal zoneMakeNamed zoneMakeNamedEffect zoneMakeOffset zoneToString
    zonedOffset zonedOffsetIso`,
  Differ: ":Differ",
  Duration: `:Duration :DurationValue :Unit Equivalence Order fromIso infinity isDuration isFinite isZero toHrTime
    toNanos zero`,
  Equal: ":Equal isEqual symbol",
  Equivalence: ":Equivalence :EquivalenceTypeLambda Date combine combineAll make mapInput",
  Function: `:FunctionN :FunctionTypeLambda :LazyArg SK absurd compose constFalse constNull constTrue constUndefined
    constVoid constant dual flip flow hole identity pipe satisfies tupled untupled`,
  Graph: `:AllPairsResult :AstarConfig :BellmanFordConfig :DijkstraConfig :DirectedGraph :Direction :Edge :EdgeIndex
    :EdgeWalker :ExternalsConfig :Graph :GraphError :GraphVizOptions :Kind :MermaidDiagramType :MermaidDirection
    :MermaidNodeShape :MermaidOptions :MutableDirectedGraph :MutableGraph :MutableUndirectedGraph :NodeIndex
    :NodeWalker :PathResult :SearchConfig :TopoConfig :UndirectedGraph :Walker GraphError Walker addEdge addNode
    astar beginMutation bellmanFord bfs connectedComponents dfs dfsPostOrder dijkstra directed edgeCount edges
    endMutation entries externals filterEdges filterMapEdges filterMapNodes filterNodes findEdge findEdges findNode
    findNodes floydWarshall getEdge getNode hasEdge hasNode indices isAcyclic isBipartite mapEdges mapNodes mutate
    neighbors neighborsDirected nodeCount nodes predecessors removeEdge removeNode reverse
    stronglyConnectedComponents successors toGraphViz toMermaid topo undirected updateEdge updateNode values`,
  Hash: ":Hash array combine hash isHash number optimize random string structure structureKeys symbol",
  HashMap: `:HashMap :HashMap.Entry :HashMap.Key :HashMap.UpdateFn :HashMap.Value beginMutation compact empty
    endMutation entries every filter findFirst flatMap forEach getHash hasBy hasHash isEmpty isHashMap keys map
    modify modifyHash mutate reduce removeMany size some toEntries toValues union values`,
  HashRing: ":HashRing add addMany get getShards has isHashRing make remove",
  HashSet: ":HashSet empty every filter isHashSet isSubset map reduce size some",
  HKT: ":Kind :TypeClass :TypeLambda URI",
  Inspectable: ":Class :Inspectable :NodeInspectSymbol BaseProto Class NodeInspectSymbol",
  Iterable: `append appendAll cartesian cartesianWith chunksOf containsWith countBy dedupeAdjacentWith drop empty
    filter findFirst findLast flatMap flatten forEach fromRecord getSomes groupBy groupWith head intersperse isEmpty
    makeBy map of prepend prependAll range reduce replicate scan size some take takeWhile unfold zip zipWith`,
  Match: `:Case :Matcher :Not :SafeRefinement :TypeMatcher :Types.AddOnly :Types.AddWithout :Types.ApplyFilters
    :Types.ArrayToIntersection :Types.BuiltInObjects :Types.ExtractAndNarrow :Types.ExtractMatch :Types.IsPlainObject
    :Types.MaybeReplace :Types.NonFailKeys :Types.NonLiteralsTo :Types.NotMatch :Types.Only :Types.PForExclude
    :Types.PForMatch :Types.PForNotMatch :Types.PatternBase :Types.PatternPrimitive :Types.PredicateA :Types.Replace
    :Types.ResolvePred :Types.SafeRefinementR :Types.Simplify :Types.Tags :Types.ToInvertedRefinement
    :Types.ToSafeRefinement :Types.WhenMatch :Types.Without :ValueMatcher :When any bigint boolean date defined
    discriminator discriminatorStartsWith discriminators discriminatorsExhaustive exhaustive instanceOf
    instanceOfUnsafe is nonEmptyString not null number option orElse orElseAbsurd record string symbol tag
    tagStartsWith tags tagsExhaustive type typeTags undefined value valueTags when whenAnd whenOr withReturnType`,
  MutableHashMap: ":MutableHashMap clear empty forEach isEmpty modify size",
  MutableHashSet: ":MutableHashSet clear empty size",
  MutableList: ":MutableList",
  MutableRef: `:MutableRef compareAndSet decrement decrementAndGet get getAndDecrement getAndIncrement getAndSet
    getAndUpdate increment incrementAndGet make set setAndGet toggle update updateAndGet`,
  NonEmptyIterable: ":NonEmptyIterable nonEmpty unprepend",
  Number: `Equivalence Order between clamp decrement divide increment isNumber max min multiply multiplyAll nextPow2
    parse remainder round sign subtract sum sumAll`,
  Option: `:None :Option :Option.Value :OptionTypeLambda :OptionUnify :OptionUnifyIgnore :Some Do all andThen as
    asVoid bind bindTo composeK containsWith exists filter firstSomeOf flatMap flatten fromIterable gen getOrElse
    getOrNull getOrThrow getOrThrowWith getOrUndefined isNone isOption isSome let lift2 liftPredicate liftThrowable
    map match none orElse orElseSome product productMany reduceCompact some tap toArray toRefinement void zipLeft
    zipRight zipWith`,
  Order: ":Order :OrderTypeLambda Date clamp combine combineAll make mapInput max min",
  Ordering: ":Ordering match reverse",
  Pipeable: ":Pipeable :PipeableConstructor Prototype pipeArguments",
  Predicate: `:Predicate :Predicate.Any :Predicate.In :PredicateTypeLambda :Refinement :Refinement.Any :Refinement.In
    :Refinement.Out and compose eqv every hasProperty implies isBigInt isBoolean isDate isError isFunction isIterable
    isMap isNever isNotNull isNotUndefined isNull isNumber isPromise isPromiseLike isRegExp isSet isString isSymbol
    isTagged isTruthy isTupleOf isTupleOfAtLeast isUint8Array isUndefined isUnknown mapInput nand nor not or some xor`,
  PrimaryKey: ":PrimaryKey symbol value",
  Record: `:ReadonlyRecord :ReadonlyRecord.IntersectKeys :ReadonlyRecord.IsFiniteString :ReadonlyRecord.NonLiteralKey
    :ReadonlyRecordTypeLambda collect difference empty every filter findFirst fromEntries fromIterableBy
    fromIterableWith get getSomes has intersection isEmptyReadonlyRecord isEmptyRecord isSubrecord isSubrecordBy keys
    map mapEntries mapKeys pop reduce remove set singleton size some toEntries union values`,
  Redacted: ":Redacted :Redacted.Value :Redacted.Variance isRedacted make value",
  RegExp: "escape isRegExp",
  String: `:Concat :Trim :TrimEnd :TrimStart Equivalence Order at camelToSnake capitalize charAt charCodeAt
    codePointAt concat empty endsWith includes indexOf isEmpty isNonEmpty isString kebabToSnake lastIndexOf length
    linesIterator linesWithSeparators localeCompare match matchAll normalize padEnd padStart pascalToSnake repeat
    replace replaceAll search slice snakeToCamel snakeToKebab snakeToPascal split startsWith stripMargin
    stripMarginWith substring takeLeft takeRight toLocaleLowerCase toLocaleUpperCase toLowerCase toUpperCase trim
    trimEnd trimStart uncapitalize`,
  Struct: "evolve get keys",
  Symbol: "isSymbol",
  Trie: `:Trie compact empty entries entriesWithPrefix filter forEach fromIterable get has insert insertMany isEmpty
    keys keysWithPrefix longestPrefixOf make map modify reduce remove removeMany size toEntries toEntriesWithPrefix
    values valuesWithPrefix`,
  Tuple: "appendElement isTupleOf isTupleOfAtLeast make",
  Types: `:Concurrency :Contravariant :Contravariant.Type :Covariant :Covariant.Type :DeepMutable :Equals :EqualsWith
    :ExcludeTag :ExtractTag :Has :Invariant :Invariant.Type :MergeLeft :MergeRight :Mutable :NoExcessProperties
    :NoInfer :NotFunction :Simplify :Tags :TupleOf :TupleOfAtLeast :UnionToIntersection :VoidIfEmpty`
}

export const unchanged: ReadonlyArray<string> = Object.entries(byModule).flatMap(([module, names]) =>
  names.split(/\s+/).map((name) => `${module}.${name}`)
)
