import { ERRORS } from '../../http/error-codes'
import { SECTIONS } from '../../tenant/sections'
import { domainSchemas } from './domains'
import { described, fields, listOf, mapOf, ref, revisionNumber, text } from './parts'
import { previewSchemas } from './previews'

const count = { type: 'integer', minimum: 0 }
const pageOf = (name: string): object =>
  fields({ [name]: listOf(ref('Revision')), total: count, limit: count, offset: count })

const scheme = { enum: ['light', 'dark'] }
const id = described('A DNS label, which is also the subdomain.')
const name = { ...text, minLength: 1, maxLength: 200 }
const sections = (description: string): object => ({ ...listOf({ enum: SECTIONS }), description })
const tenant = {
  domains: listOf(described('A custom domain. It is stored in lower case and punycode.'), 100),
  primaryDomain: described("One of `domains`, to which the tenant's other hosts redirect."),
  defaultTheme: described("A theme's name, or `system`, which is the default."),
  brand: ref('Brand'),
  allow: sections('What the tenant may set. The rest is kept, and not shown. By default, all but `css`.'),
  parent: described('The id of the tenant whose brand this one starts from.'),
  locked: sections('What no tenant below this one may set.'),
}
const revisionFields = {
  revision: revisionNumber,
  savedAt: described('An ISO 8601 time in UTC.'),
  author: text,
}
const moved = fields({ domain: text, direction: { enum: ['in', 'out'] } })
const sharedBrandFields = {
  system: {
    description: 'The themes that `system` stands for, or `false` not to offer it.',
    anyOf: [fields({}, { light: text, dark: text }), { enum: [false, null] }],
  },
  logo: fields(
    { light: text },
    {
      dark: text,
      icon: described('A square image for the favicon and app icons.'),
      aspectRatio: { type: 'number', minimum: 0.01, maximum: 100, description: 'Width over height.' },
      plate: fields({}, { light: text, dark: text }),
    },
  ),
}
const fontFace = fields(
  { family: text, src: text },
  { weight: text, style: { enum: ['normal', 'italic'] }, unicodeRange: text },
)
const colorFields = {
  color: described('The CSS colour that the other colours are derived from.'),
  secondaryColor: text,
  neutral: described('A colour whose hue tints the greys.'),
  vivid: {
    type: 'boolean',
    description: 'Keeps `primary` near the brand colour, and prefers a white label.',
  },
  tokens: ref('Tokens'),
  themes: { ...mapOf(fields({}, { scheme, tokens: ref('Tokens') })), maxProperties: 32 },
}
const error = { error: { enum: Object.keys(ERRORS) }, message: text }

export const schemas = {
  Tokens: {
    type: 'object',
    description: 'CSS values by token name, flat or in groups.',
    examples: [{ radius: '0.75rem' }],
  },
  Brand: fields(
    {},
    {
      ...colorFields,
      palettes: { ...mapOf(fields({}, { label: text, ...colorFields })), maxProperties: 32 },
      fonts: listOf(fontFace, 16),
      css: described('Custom CSS of up to 32 KB, which shows only if `allow` names `css`.'),
      scheme: { enum: ['light', 'dark', 'both'], description: 'Makes the brand light-only or dark-only.' },
      ...sharedBrandFields,
    },
  ),
  TenantInput: {
    ...fields({ name }, { ...tenant, id, ...revisionFields, moved }),
    description:
      '`id` must equal the one in the path. `revision`, `savedAt`, `author` and `moved` are ignored.',
    examples: [{ name: 'Acme', domains: ['shop.acme.test'], brand: { color: '#e11d48' } }],
  },
  Tenant: fields({ id, name }, tenant),
  Revision: fields(
    { id, name, ...revisionFields },
    {
      ...tenant,
      moved,
      corrupt: { const: true, description: 'The row cannot be read, and `name` is a placeholder.' },
    },
  ),
  TenantPage: pageOf('tenants'),
  RevisionPage: pageOf('revisions'),
  PublicBrand: fields(
    {
      id,
      name,
      defaultTheme: text,
      themes: mapOf(fields({ scheme, tokens: mapOf(text), moreContrast: mapOf(text) })),
      css: described('The style sheet, with whole URLs.'),
    },
    { ...sharedBrandFields, scheme, fonts: listOf(fontFace) },
  ),
  ...domainSchemas,
  ...previewSchemas,
  Host: fields({ domain: text }),
  Healthy: fields({
    status: { const: 'ok' },
    database: fields({ kind: { enum: ['sqlite', 'postgres'] }, status: { const: 'ok' } }),
  }),
  Unhealthy: fields({
    ...error,
    status: { enum: ['unavailable', 'damaged'] },
    database: fields({ status: { enum: ['unavailable', 'damaged'] } }),
  }),
  Error: fields(error, {
    code: described('The exact cause, such as `tenant-deleted` for an editor whose tenant is gone.'),
    data: { type: 'object', description: 'The values that `message` names.' },
    issues: listOf(fields({ path: described('Dotted, like `brand.color` or `domains.0`.'), message: text })),
  }),
}
