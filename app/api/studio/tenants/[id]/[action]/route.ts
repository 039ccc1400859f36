import { guards } from '@/app/services'
import { createEditorActions } from '@/lib/editor/server/handler'
import { store } from '@/theme.config'

const runAction = createEditorActions(store)

export const POST = guards.forTenant<{ id: string; action: string }>((request, _caller, { id, action }) =>
  runAction(action, request, id),
)
