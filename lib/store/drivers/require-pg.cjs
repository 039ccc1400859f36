// import('pg') gets its ES module, for which Turbopack adds 450 bytes of loader to the script of every page, even in an
// app that uses SQLite. Importing its CommonJS file by path would leave it out of webpack's standalone build.
exports.requirePg = function requirePg() {
  try {
    return require(/* turbopackOptional: true */ 'pg')
  } catch {
    // The caller tries import() next, and reports why that fails.
  }
}
