import { type CompiledQuery, PostgresQueryCompiler, type QueryId, type RootOperationNode } from 'kysely'
import { PLAIN_READ } from './postgres-pool'

/** Ids, domains, numbers and times. Nothing here can end a string, and any other value stays a parameter. */
const PLAIN_VALUE = /^[\w.:-]{0,253}$/

/**
 * Writes plain values into the store's own selects. PostgreSQL takes several statements in one message only if none
 * has a parameter, and a read with its time limits would otherwise take three round trips.
 */
export class StoreQueryCompiler extends PostgresQueryCompiler {
  private isSelect = false

  override compileQuery(node: RootOperationNode, queryId: QueryId): CompiledQuery {
    this.isSelect = node.kind === 'SelectQueryNode'
    const compiled = super.compileQuery(node, queryId)
    return this.isSelect && !compiled.parameters.length
      ? { ...compiled, sql: PLAIN_READ + compiled.sql }
      : compiled
  }

  protected override appendValue(value: unknown): void {
    const isPlain =
      (typeof value === 'string' || typeof value === 'number') && PLAIN_VALUE.test(String(value))
    if (this.isSelect && isPlain) this.append(`'${value}'`)
    else super.appendValue(value)
  }
}
