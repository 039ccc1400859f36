create table previews (
  tenant text not null references companies (slug) on delete cascade,
  id text not null,
  draft text not null,
  author text not null,
  "createdAt" timestamptz not null,
  "expiresAt" timestamptz not null,
  primary key (tenant, id)
);
