export { exportBrand, type ExportFormat } from './export'
export { importBrand, type ImportOptions, type ImportReport } from './import'
export { ImportError, type ThemeFile } from './source'
