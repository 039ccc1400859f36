import { described, fields, listOf, ref, text } from './parts'

const flag = (description: string): object => ({ type: 'boolean', description })
const finding = (...states: string[]): object =>
  fields({
    state: { enum: [...states, 'misplaced', 'missing', 'unknown'] },
    found: listOf(described('A name or an address. For `misplaced`, the name that has the record.')),
  })

export const domainSchemas = {
  DomainClaim: fields(
    {
      domain: described('In lower case and punycode.'),
      displayName: text,
      status: { enum: ['pending', 'verified', 'direct', 'removed'] },
      served: flag('Whether requests for the domain get this tenant.'),
      primary: { type: 'boolean' },
      records: listOf(
        fields({
          type: { enum: ['TXT', 'CNAME', 'A', 'AAAA', 'ALIAS', 'CAA'] },
          name: described('Fully qualified.'),
          host: described('The name as DNS panels want it.'),
          value: text,
        }),
      ),
      pointing: finding('here', 'elsewhere'),
    },
    {
      proof: finding('found', 'wrong'),
      www: finding('here', 'elsewhere'),
      certificate: finding('allowed', 'forbidden'),
      wasPrimary: flag('It was the primary domain until it stopped pointing here.'),
      servedFor: described("In an operator's list: the other tenant that has the domain."),
      heldBy: { enum: ['proof', 'operator'], description: 'Why another tenant keeps the domain.' },
      checkedAt: text,
      dnsFailed: flag('A lookup got no answer, so its finding is that of an earlier check.'),
      expiresAt: text,
      detached: flag('A write of the whole tenant left it out. A check brings it back.'),
      hostError: described("Why the app's host could not be told."),
    },
  ),
  DomainClaims: fields({ claims: listOf(ref('DomainClaim')), isOperator: { type: 'boolean' } }),
  ClaimInput: fields(
    { domain: described('A domain, or a pasted address.') },
    {
      move: flag(
        "With false, an operator's claim leaves a domain that was set on another tenant where it is.",
      ),
    },
  ),
  PrimaryDomain: fields({ domain: { type: ['string', 'null'] } }),
}
