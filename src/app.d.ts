import type { Language } from '$lib/core/phrase.js';
import type { Actor } from '$lib/core/roles.js';

declare global {
  namespace App {
    interface Locals {
      language: Language;
      actor: Actor;
    }
    interface PageData {
      language: Language;
      actor: Actor;
    }
  }
}
