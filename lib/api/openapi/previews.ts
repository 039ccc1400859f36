import { LIFETIME, MAX_LABEL_LENGTH } from '../../previews/server/routes'
import { described, fields, listOf, ref, text } from './parts'

const time = described('An ISO 8601 time in UTC.')
const label = { ...text, minLength: 1, maxLength: MAX_LABEL_LENGTH }

export const previewSchemas = {
  PreviewInput: fields(
    { brand: ref('Brand') },
    {
      defaultTheme: text,
      expiresIn: { type: 'integer', description: 'Seconds for which the link works.', ...LIFETIME },
      labels: { ...fields({ title: label, exit: label }), description: 'The words on the bar.' },
    },
  ),
  PreviewLink: fields({
    url: described('Anyone who has it sees the draft. It cannot be read again.'),
    expiresAt: time,
  }),
  Previews: fields({
    previews: listOf(fields({ id: text, author: text, createdAt: time, expiresAt: time })),
  }),
}
