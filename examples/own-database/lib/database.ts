import { mkdirSync } from 'node:fs'
import Database from 'libsql'
import { hashPassword } from './password'

const TABLES = `
  create table if not exists companies (slug text primary key, name text not null, color text, radius text);
  create table if not exists users (
    email text primary key, password text not null, company text not null references companies
  );
  create table if not exists sessions (token text primary key, email text not null references users);
  insert or ignore into companies values
    ('ember', 'Ember Roasters', '#c2410c', null),
    ('fern', 'Fern Tea House', '#047857', '1.25rem');
`

let connection: Database.Database | undefined

function open(): Database.Database {
  mkdirSync('data', { recursive: true })
  const opened = new Database('data/app.db')
  opened.exec(`pragma busy_timeout = 5000; ${TABLES}`)
  const addUser = opened.prepare('insert or ignore into users values (?, ?, ?)')
  addUser.run('ana@ember.test', hashPassword('ember-password'), 'ember')
  addUser.run('ben@fern.test', hashPassword('fern-password'), 'fern')
  return opened
}

/** Opens on first use, so that a build needs no database. */
export function database(): Database.Database {
  return (connection ??= open())
}
