import { membersOf } from "./rows.js"

const migrator =
  ":Loader :Migration :MigrationError :MigratorOptions :ResolvedMigration fromBabelGlob fromGlob fromRecord make"

export const unchangedInSql: ReadonlyArray<string> = membersOf({
  "sql/Model": `:Any :Date :DateTimeInsert :DateTimeInsertFromDate :DateTimeInsertFromNumber :DateTimeUpdate
    :DateTimeUpdateFromDate :DateTimeUpdateFromNumber :FieldOption :GeneratedByApp :JsonFromString :Sensitive
    :VariantsDatabase :VariantsJson Class Date Field GeneratedByApp Override Sensitive Struct extract fieldEvolve fields`,
  "experimental/VariantSchema": `:Class :Extract :ExtractFields :Field :Field.Any :Field.Config :Field.ConfigWithKeys
    :Field.Fields :Struct :Struct.Any :Struct.Fields :Struct.Validate :Union :Union.Variants Override TypeId fields
    isField isStruct`,
  "sql/SqlClient": ":SqlClient :SqlClient.MakeOptions :TransactionConnection SafeIntegers SqlClient",
  "sql/SqlConnection": ":Connection :Row Connection",
  "sql/SqlError": ":ResultLengthMismatch :SqlError ResultLengthMismatch",
  "sql/SqlSchema": "findAll void",
  "sql/Statement": `:ArrayHelper :Compiler :Constructor :Custom :Dialect :Fragment :Helper :Identifier :Literal :Parameter
    :PrimitiveKind :RecordInsertHelper :RecordUpdateHelper :RecordUpdateHelperSingle :Segment :Statement and csv
    defaultEscape defaultTransforms isCustom isFragment join make makeCompiler makeCompilerSqlite or primitiveKind`,
  "sql/Migrator": migrator,
  "sql-sqlite-do/SqliteMigrator sql-sqlite-wasm/SqliteMigrator": `${migrator} layer run`,
  [`sql-pg/PgMigrator sql-mysql2/MysqlMigrator sql-libsql/LibsqlMigrator sql-sqlite-node/SqliteMigrator
    sql-sqlite-bun/SqliteMigrator`]: `${migrator} fromFileSystem layer run`,
  "sql-pg/PgClient": ":PgClient :PgCustom :TypeId PgClient TypeId makeCompiler",
  "sql-mysql2/MysqlClient":
    ":MysqlClient :MysqlClientConfig :TypeId MysqlClient TypeId layer layerConfig make makeCompiler",
  "sql-d1/D1Client": ":D1Client :D1ClientConfig :TypeId D1Client TypeId layer layerConfig make",
  "sql-libsql/LibsqlClient": `:LibsqlClient :LibsqlClientConfig :LibsqlClientConfig.Base :LibsqlClientConfig.Full
    :LibsqlClientConfig.Live :TypeId LibsqlClient TypeId layer layerConfig make`,
  "sql-sqlite-node/SqliteClient": ":BackupMetadata :SqliteClient :SqliteClientConfig :TypeId SqliteClient TypeId",
  "sql-sqlite-bun/SqliteClient sql-sqlite-do/SqliteClient sql-sqlite-wasm/SqliteClient":
    ":SqliteClient :SqliteClientConfig :TypeId SqliteClient TypeId layer layerConfig make",
  "sql-sqlite-wasm/SqliteClient":
    ":SqliteClientMemoryConfig layerMemory layerMemoryConfig makeMemory withTransferables",
  "sql-sqlite-wasm/OpfsWorker": ":OpfsWorkerConfig run"
})
