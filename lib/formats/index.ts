export { exportBrand, type ExportFormat } from './export'
export { importBrand, type ImportOptions, type ImportReport } from './import'
export type { ImportErrorDetail, ImportNote } from './messages'
export { ImportError, type ThemeFile } from './source'
