// A branded email, in light and dark. See docs/email.md.
import { exportBrand } from 'next-tincture/formats'
import { theming } from './theme.config'

const escape = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)

/** `origin` is the tenant's own, such as https://acme.example.com. */
export async function welcomeEmail(tenantId: string, origin: string): Promise<string> {
  const tenant = await theming.getTenant(tenantId)
  if (!tenant) throw new Error(`There is no tenant ${tenantId}.`)
  const { light, head, logo } = JSON.parse(exportBrand(tenant.brand, 'email'))
  const name = escape(tenant.name)
  const url = (path: string): string => escape(new URL(path, `${origin}/brand/`).href)

  const image = (src: string, className: string, display: string): string =>
    `<img src="${url(src)}" alt="${logo.isWordmark ? name : ''}" height="${logo.height}" class="${className}"
      style="display:${display};border:0">`
  let header = logo ? image(logo.light, logo.dark ? 'logo-light' : '', 'block') : ''
  // The comment hides the second image from Outlook on Windows, which ignores display:none on it.
  if (logo?.dark) header += `<!--[if !mso]><!-->${image(logo.dark, 'logo-dark', 'none')}<!--<![endif]-->`
  if (!logo?.isWordmark) header += `<strong style="font-size:20px">${name}</strong>`

  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Welcome to ${name}</title>
  ${head}
</head>
<body class="bg-muted" style="margin:0;background-color:${light.muted}">
  <table role="presentation" width="100%" cellspacing="0"><tr><td align="center" style="padding:32px 16px">
    <table role="presentation" width="100%" cellspacing="0" style="max-width:520px"><tr>
      <td class="bg-card text-card-foreground border-border" style="padding:32px;
        background-color:${light.card};color:${light['card-foreground']};
        border:1px solid ${light.border};border-radius:${light.radius};
        font:16px/1.5 ${escape(light['font-sans'])}">
        ${header}
        <h1 style="margin:24px 0 8px;font-size:24px">Welcome to ${name}</h1>
        <p style="margin:0 0 24px">Your account is ready. Sign in to invite your team.</p>
        <a href="${url('/sign-in')}" class="bg-primary text-primary-foreground" style="display:inline-block;
          padding:10px 20px;border-radius:${light.radius};font-weight:600;text-decoration:none;
          background-color:${light.primary};color:${light['primary-foreground']}">Sign in</a>
        <p class="text-muted-foreground" style="margin:24px 0 0;font-size:14px;color:${light['muted-foreground']}">
          Not expecting this? <a href="${url('/help')}" class="text-link" style="color:${light.link}">Tell us</a>.
        </p>
      </td>
    </tr></table>
  </td></tr></table>
</body>
</html>`
}
