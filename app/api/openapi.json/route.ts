import { description } from '@/app/api/_lib/openapi/description'
import { json } from '@/app/api/_lib/respond'

export function GET(): Response {
  return json(description)
}
