import AxeBuilder from '@axe-core/playwright'

/** Each element that axe objects to, with the rule that it breaks. */
export async function violationsOf(page) {
  const { violations } = await new AxeBuilder({ page }).analyze()
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html}`))
}
