import { ValidationError } from 'next-tincture'
import * as v from 'valibot'
import { readJson } from '@/app/api/_lib/body'

// As strict as better-auth's sign-in, or an address could be invited that can never sign in.
const ADDRESS = /^(?!\.)(?!.*\.\.)[\w'+.-]*[\w+-]@([a-z\d][a-z\d-]*\.)+[a-z]{2,}$/

export const email = v.pipe(
  v.string(),
  v.trim(),
  v.toLowerCase(),
  v.check(
    (text) => text.length <= 254 && ADDRESS.test(text),
    'Expected an email address, such as name@example.com.',
  ),
)

/** A JSON body's fields. Throws a `ValidationError` with the path of each bad one. */
export async function readFields<Entries extends v.ObjectEntries>(
  request: Request,
  entries: Entries,
): Promise<v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const result = v.safeParse(v.object(entries), await readJson(request))
  if (result.success) return result.output
  const issues = result.issues.map((issue) => ({ path: v.getDotPath(issue) ?? '', message: issue.message }))
  throw new ValidationError('request', issues)
}
