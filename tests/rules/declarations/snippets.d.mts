export function readSnippets(): { rule: string; line: string; code: string }[];
