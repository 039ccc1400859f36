import { description } from '@/lib/api/openapi/description'
import { json } from '@/lib/http/respond'

export function GET(): Response {
  return json(description)
}
