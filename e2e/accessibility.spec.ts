import { expect, test } from '@playwright/test'
import { violationsOf } from './support/axe'
import { open } from './support/browser'
import { demo } from './support/sites'

for (const tenant of ['', 'acme', 'globex', 'initech']) {
  for (const colorScheme of ['light', 'dark']) {
    test(`axe finds nothing on any page of ${tenant || 'the root'} in ${colorScheme}`, async ({ page }) => {
      await page.emulateMedia({ colorScheme })
      for (const path of ['/', '/components', '/launch', '/nowhere']) {
        await open(page, demo(tenant, path))
        expect(await violationsOf(page), path).toEqual([])
      }
    })
  }
}
