// The members of the platform's modules that need no rule. Types are led by a colon, and a key may hold two modules.
import { memberApi } from "../../effect/versions/companions.js"

const byModule = {
  "@effect-atom/atom-react/": `RegistryContext RegistryProvider scheduleTask useAtom
    useAtomInitialValues useAtomMount useAtomRef useAtomRefProp useAtomRefPropValue useAtomRefresh useAtomSet
    useAtomSubscribe useAtomSuspense useAtomValue`,
  "@effect-atom/atom-react/Atom @effect-atom/atom/Atom": `:Atom :AtomResultFn :AtomRuntime :Failure :FnContext :Interrupt
    :PullResult :PullSuccess :Reset :RuntimeFactory :Serializable :SerializableTypeId :Success :Type
    :WithoutSerializable :Writable :WriteContext Interrupt Reset SerializableTypeId ServerValueTypeId autoDispose
    batch context debounce family fn fnSync get getResult getServerValue initialValue isAtom isSerializable
    isWritable keepAlive make makeRefreshOnSignal map mapResult modify optimistic optimisticFn pull readable refresh
    refreshOnWindowFocus runtime searchParam set setIdleTTL setLazy subscriptionRef toStream toStreamResult transform
    update windowFocusSignal withFallback withLabel withReactivity withServerValue withServerValueInitial writable`,
  "@effect-atom/atom-react/AtomRef @effect-atom/atom/AtomRef": ":AtomRef :Collection :ReadonlyRef collection make",
  "@effect-atom/atom-react/Hooks": `useAtom useAtomInitialValues useAtomMount useAtomRef useAtomRefProp
    useAtomRefPropValue useAtomRefresh useAtomSet useAtomSubscribe useAtomSuspense useAtomValue`,
  "@effect-atom/atom-react/Hydration @effect-atom/atom/Hydration":
    ":DehydratedAtom :DehydratedAtomValue dehydrate hydrate toValues",
  "@effect-atom/atom-react/ReactHydration": ":HydrationBoundaryProps HydrationBoundary",
  "@effect-atom/atom-react/Registry @effect-atom/atom/Registry": `:AtomRegistry AtomRegistry getResult layer layerOptions make toStream
    toStreamResult`,
  "@effect-atom/atom-react/RegistryContext": "RegistryContext RegistryProvider scheduleTask",
  "@effect-atom/atom-react/Result @effect-atom/atom/Result": `:Failure :Initial :Schema :Success :With all builder cause error fail
    failWithPrevious failure failureWithPrevious flatMap fromExit fromExitWithPrevious getOrElse getOrThrow initial
    isFailure isInitial isInterrupted isNotInitial isSuccess isWaiting map match matchWithError matchWithWaiting
    replacePrevious success toExit touch value waiting waitingFrom`,
  "@effect/opentelemetry/Logger": ":OtelLoggerProvider OtelLoggerProvider layerLoggerProvider make",
  "@effect/opentelemetry/Metrics": "layer registerProducer",
  "@effect/opentelemetry/NodeSdk": ":Configuration layer layerEmpty layerTracerProvider",
  "@effect/opentelemetry/OtlpLogger": "make",
  "@effect/opentelemetry/OtlpMetrics": "make",
  "@effect/opentelemetry/OtlpResource": `:AnyValue :ArrayValue :Fixed64 :KeyValue :KeyValueList :LongBits
    :Resource entriesToAttributes fromConfig make unknownToAttributeValue`,
  "@effect/opentelemetry/OtlpSerialization": ":OtlpSerialization OtlpSerialization layerJson layerProtobuf",
  "@effect/opentelemetry/Resource": ":Resource Resource configToAttributes layer layerEmpty layerFromEnv",
  "@effect/opentelemetry/Tracer": `:OtelTraceFlags :OtelTraceState :OtelTracer :OtelTracerProvider
    OtelTraceFlags OtelTraceState OtelTracer OtelTracerProvider currentOtelSpan layer layerGlobal layerGlobalTracer
    layerTracer layerWithoutOtelTracer make makeExternalSpan withSpanContext`,
  "@effect/opentelemetry/WebSdk": ":Configuration layer layerTracerProvider",
  "@effect/platform-browser/BrowserHttpClient": ":XMLHttpRequest XMLHttpRequest layerXMLHttpRequest withXHRArrayBuffer",
  "@effect/platform-browser/BrowserKeyValueStore": "layerLocalStorage layerSessionStorage",
  "@effect/platform-browser/BrowserSocket": "layerWebSocketConstructor",
  "@effect/platform-browser/BrowserStream": "fromEventListenerDocument fromEventListenerWindow",
  "@effect/platform-browser/Clipboard": ":Clipboard :ClipboardError Clipboard ClipboardError layer make",
  "@effect/platform-bun/BunCommandExecutor @effect/platform-node/NodeCommandExecutor": "layer",
  "@effect/platform-bun/BunContext @effect/platform-node/NodeContext": "layer",
  "@effect/platform-bun/BunFileSystem @effect/platform-node/NodeFileSystem": "layer",
  "@effect/platform-bun/BunPath @effect/platform-node/NodePath": "layer layerPosix layerWin32",
  "@effect/platform-bun/BunSocket @effect/platform-node/NodeSocket": ":NetSocket NetSocket layerWebSocketConstructor",
  "@effect/platform-bun/BunSocketServer @effect/platform-node/NodeSocketServer": `:IncomingMessage IncomingMessage layer layerWebSocket make
    makeWebSocket`,
  "@effect/platform-bun/BunStream @effect/platform-node/NodeStream": "toReadable toReadableNever",
  "@effect/platform-bun/BunTerminal @effect/platform-node/NodeTerminal": "layer make",
  "@effect/platform-node/NodeHttpClient": `:Dispatcher :HttpAgent Dispatcher HttpAgent dispatcherLayerGlobal
    layerUndici makeAgent makeDispatcher`,
  "@effect/platform/ChannelSchema": "decode decodeUnknown duplex duplexUnknown encode encodeUnknown",
  "@effect/platform/Command": `:Command :CommandInput :CommandOutput :PipedCommand :StandardCommand
    isCommand pipeTo`,
  "@effect/platform/CommandExecutor": ":ExitCode :ProcessId ExitCode ProcessId",
  "@effect/platform/Cookies": `:Cookie :Cookies :CookiesError empty fromIterable fromReadonlyRecord
    fromSetCookie get getValue isCookies isEmpty makeCookie merge parseHeader remove serializeCookie set setAll
    setAllCookie setCookie toCookieHeader toRecord toSetCookieHeaders`,
  "@effect/platform/Error": "isPlatformError",
  "@effect/platform/FetchHttpClient": ":RequestInit Fetch RequestInit layer",
  "@effect/platform/FileSystem": `:File :File.Info :File.Type :FileSystem :OpenFlag :SeekMode
    :WatchBackend :WatchEvent :WatchEvent.Create :WatchEvent.Remove :WatchEvent.Update :WatchOptions FileSystem
    FileTypeId WatchBackend isFile layerNoop makeNoop`,
  "@effect/platform/Headers": `:Headers :Input empty fromInput get has isHeaders merge redact set
    setAll`,
  "@effect/platform/HttpBody": `:Empty :ErrorReason :FormData :FormDataCoercible :FormDataInput
    :HttpBody :HttpBody.FileLike :HttpBody.Proto :HttpBodyError :Raw :Stream :Uint8Array empty file formData
    formDataRecord isHttpBody json raw stream text uint8Array urlParams`,
  "@effect/platform/HttpClient": `:HttpClient :HttpClient.Postprocess :HttpClient.Preprocess
    :HttpClient.With :Retry.Return HttpClient SpanNameGenerator catchTag catchTags del execute filterOrElse
    filterOrFail filterStatus filterStatusOk get head layerMergedContext make makeWith mapRequest
    mapRequestEffect mapRequestInput mapRequestInputEffect options patch post put retry tap tapError tapRequest
    transform transformResponse withScope`,
  "@effect/platform/HttpClientError": ":HttpClientError isHttpClientError",
  "@effect/platform/HttpClientRequest": `:HttpClientRequest :Options :Options.NoUrl accept acceptJson appendUrl
    appendUrlParam appendUrlParams basicAuth bearerToken bodyFile bodyFormData bodyFormDataRecord bodyJson bodyStream
    bodyText bodyUint8Array bodyUrlParams get head make modify options patch post put removeHash setBody setHash
    setHeader setHeaders setMethod setUrl setUrlParam setUrlParams toUrl updateUrl`,
  "@effect/platform/HttpClientResponse": `:HttpClientResponse TypeId filterStatus filterStatusOk fromWeb
    matchStatus schemaBodyUrlParams schemaHeaders schemaNoBody stream`,
  "@effect/platform/HttpIncomingMessage": ":HttpIncomingMessage TypeId inspect schemaBodyUrlParams schemaHeaders",
  "@effect/platform/HttpMethod": ":HttpMethod :HttpMethod.NoBody :HttpMethod.WithBody hasBody",
  "@effect/platform/HttpTraceContext": ":FromHeaders b3 fromHeaders toHeaders w3c xb3",
  "@effect/platform/KeyValueStore": ":KeyValueStore layerFileSystem layerMemory layerStorage",
  "@effect/platform/Ndjson": `:NdjsonError NdjsonError duplex duplexSchema duplexSchemaString
    duplexString`,
  "@effect/platform/Path": ":Path :Path.Parsed Path TypeId layer",
  "@effect/platform/Socket": `:CloseEvent :InputTransformStream :Socket :SocketError
    :SocketErrorTypeId :WebSocket :WebSocketConstructor CloseEvent Socket SocketErrorTypeId TypeId WebSocket
    WebSocketConstructor isCloseEvent isSocket isSocketError layerWebSocketConstructorGlobal`,
  "@effect/platform/Template": `:Interpolated :Interpolated.Context :Interpolated.Error
    :InterpolatedWithStream :Primitive :PrimitiveValue make stream`,
  "@effect/platform/Terminal": ":Key :Terminal :UserInput Terminal",
  "@effect/platform/Transferable": `:Collector Collector ImageData MessagePort Uint8Array addAll
    makeCollector schema`,
  "@effect/platform/Url": `fromString modifyUrlParams mutate setHash setHost setHostname setHref
    setPassword setPathname setPort setProtocol setSearch setUrlParams setUsername urlParams`,
  "@effect/platform/UrlParams": `:Coercible :CoercibleRecord :Input :UrlParams append appendAll empty
    fromInput getAll getFirst getLast remove set setAll toRecord toString`,
  "@effect/vitest/": `:API :Vitest.Arbitraries :Vitest.Methods :Vitest.MethodsNonLive
    :Vitest.Test :Vitest.TestFunction :Vitest.Tester describeWrapped effect flakyTest it layer live makeMethods prop`,
  "@effect/vitest/utils": `assertEquals assertFalse assertInclude assertInstanceOf assertMatch
    assertNone assertSome assertTrue deepStrictEqual doesNotThrow fail notDeepStrictEqual strictEqual throws
    throwsAsync`
}

export const unchanged: ReadonlyArray<string> = Object.entries(byModule).flatMap(([modules, names]) =>
  modules.split(" ").flatMap((module) => names.split(/\s+/).map((name) => memberApi(module, name)))
)
