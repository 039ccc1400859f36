create table domains (
  domain text primary key,
  tenant text references companies (slug) on delete set null,
  "isPrimary" boolean not null default false,
  claimants text[] not null default '{}',
  state text not null default '',
  version text not null default ''
);
create index on domains (tenant);
create index on domains using gin (claimants);
