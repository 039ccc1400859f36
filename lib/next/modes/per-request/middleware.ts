import { withAccountChoice } from '../../account/middleware'
import { answerWithoutPage } from '../../middleware/answer'
import { continueToPage } from '../../middleware/to-page'
import { findTenant } from '../../middleware/visit'
import type { MiddlewareMode } from '../mode'

/** The default: every page is rendered for its visitor. */
export const perRequestMiddleware: MiddlewareMode = {
  async serve(incoming) {
    const visit = await findTenant(incoming)
    return (await answerWithoutPage(visit)) ?? withAccountChoice(visit, await continueToPage(visit))
  },
}
