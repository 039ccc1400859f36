import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { open } from './support/browser'
import { demo } from './support/sites'

for (const tenant of ['', 'acme', 'globex', 'initech']) {
  for (const colorScheme of ['light', 'dark']) {
    test(`axe finds nothing on any page of ${tenant || 'the root'} in ${colorScheme}`, async ({ page }) => {
      await page.emulateMedia({ colorScheme })
      for (const path of ['/', '/components', '/launch', '/nowhere']) {
        await open(page, demo(tenant, path))
        const { violations } = await new AxeBuilder({ page }).analyze()
        expect(
          violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${path} ${id} ${html}`)),
        ).toEqual([])
      }
    })
  }
}
