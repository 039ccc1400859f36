import * as v from 'valibot'
import { PASSWORD } from './password'

// As strict as better-auth's sign-in, or an address could be invited that can never sign in.
const EMAIL = /^(?!\.)(?!.*\.\.)[\w'+.-]*[\w+-]@([a-z\d][a-z\d-]*\.)+[a-z]{2,}$/

export const emailSchema = v.pipe(
  v.string(),
  v.trim(),
  v.toLowerCase(),
  v.check(
    (text) => text.length <= 254 && EMAIL.test(text),
    'Expected an email address, such as name@example.com.',
  ),
)

export const newPasswordSchema = v.pipe(
  v.string('Expected a password.'),
  v.minLength(PASSWORD.min, `A password needs at least ${PASSWORD.min} characters.`),
  v.maxLength(PASSWORD.max, `A password may have at most ${PASSWORD.max} characters.`),
)
