'use client'

import { createContext } from 'react'
import type { BrandValues } from '../../client/brand-values'

/** A draft's values, which the editor's preview gives `useBrand()` in place of the page's. */
export const PreviewValuesContext = createContext<BrandValues | undefined>(undefined)
