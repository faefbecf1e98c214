// The server makes messages.js from the catalogue's entries whose codes begin with `page`.
declare const messages: Record<string, { en: string; ja: string }>;
export default messages;
