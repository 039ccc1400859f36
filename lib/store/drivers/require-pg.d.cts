import type pg from 'pg'

export function requirePg(): typeof pg | undefined
