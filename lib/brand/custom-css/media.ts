/** No device is of this type. It marks the block that holds a tenant's own CSS, for the editor to switch off. */
export const CUSTOM_CSS_MARK = 'tincture-custom'
export const CUSTOM_CSS_MEDIA = `all,${CUSTOM_CSS_MARK}`
