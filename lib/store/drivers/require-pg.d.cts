import type pg from 'pg'

export function requirePg(toError: (cause: unknown) => Error): typeof pg
