import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'

/** Each element that axe objects to, with the rule that it breaks. */
export async function violationsOf(page) {
  // Next streams metadata, so the title can arrive after the content.
  await expect(page).toHaveTitle(/./)
  const { violations } = await new AxeBuilder({ page }).analyze()
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html}`))
}
