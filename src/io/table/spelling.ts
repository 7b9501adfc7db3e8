/** The value of a short whole number written the usual way, and otherwise -1. */
export function plainInteger(text: string): number {
  return /^(0|[1-9]\d{0,8})$/.test(text) ? Number(text) : -1;
}

/** One spelling for names that look the same: accents composed, and odd spaces plain or gone. */
export function canonical(name: string): string {
  return name
    .replace(/[\u200b\ufeff]/g, '')
    .normalize('NFC')
    .replaceAll('\u00a0', ' ')
    .trim();
}
